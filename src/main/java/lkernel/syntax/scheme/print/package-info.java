/** Prints expressions and values in the S-expression notation. */
@NullMarked
package lkernel.syntax.scheme.print;

import org.jspecify.annotations.NullMarked;
