/** Compiles hot procedures to JVM bytecode. */
@NullMarked
package lkernel.jvm.bytecode;

import org.jspecify.annotations.NullMarked;
