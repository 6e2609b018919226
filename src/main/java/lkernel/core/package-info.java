/** Expressions and values. */
@NullMarked
package lkernel.core;

import org.jspecify.annotations.NullMarked;
