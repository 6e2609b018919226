/** Expressions, and the values that hold one. */
@NullMarked
package lkernel.core.exp;

import org.jspecify.annotations.NullMarked;
