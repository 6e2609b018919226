/** The lambda calculus. */
@NullMarked
package lkernel.language.lambda;

import org.jspecify.annotations.NullMarked;
