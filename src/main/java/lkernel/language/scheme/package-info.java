/** L1 to L7, and Scheme. */
@NullMarked
package lkernel.language.scheme;

import org.jspecify.annotations.NullMarked;
