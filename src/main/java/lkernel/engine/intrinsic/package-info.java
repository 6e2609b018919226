/** The common cases of the busiest primitives, for the interpreter and for bytecode. */
@NullMarked
package lkernel.engine.intrinsic;

import org.jspecify.annotations.NullMarked;
