/** The S-expression notation of the L-languages. */
@NullMarked
package lkernel.syntax.scheme;

import org.jspecify.annotations.NullMarked;
