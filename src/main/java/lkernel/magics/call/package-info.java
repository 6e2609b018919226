/** One use of a magic, and what it may do with its cell. */
@NullMarked
package lkernel.magics.call;

import org.jspecify.annotations.NullMarked;
