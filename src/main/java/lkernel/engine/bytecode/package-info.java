/** Compiles hot procedures to JVM bytecode. */
@NullMarked
package lkernel.engine.bytecode;

import org.jspecify.annotations.NullMarked;
