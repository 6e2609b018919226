/** Expressions, values, the environment chain and errors. */
@NullMarked
package lkernel.core;

import org.jspecify.annotations.NullMarked;
