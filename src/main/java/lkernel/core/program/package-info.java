/**
 * A program around its expressions: its top-level forms, the rules that it runs by, and its pending
 * calls.
 */
@NullMarked
package lkernel.core.program;

import org.jspecify.annotations.NullMarked;
