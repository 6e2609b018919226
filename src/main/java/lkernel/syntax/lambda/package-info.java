/** The notation of the lambda calculus. */
@NullMarked
package lkernel.syntax.lambda;

import org.jspecify.annotations.NullMarked;
