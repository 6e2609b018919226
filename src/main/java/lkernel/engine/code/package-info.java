/**
 * The engine's form of a program and of its values, which the interpreter and the bytecode share.
 * The fields are open because both read them in their innermost loops.
 */
@NullMarked
package lkernel.engine.code;

import org.jspecify.annotations.NullMarked;
