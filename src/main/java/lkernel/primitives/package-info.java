/** Numbers, and the table of built-in names. */
@NullMarked
package lkernel.primitives;

import org.jspecify.annotations.NullMarked;
