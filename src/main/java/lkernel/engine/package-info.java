/**
 * The fast evaluator of plain runs. It never substitutes, yet agrees with {@code semantics} in all
 * that can be seen.
 */
@NullMarked
package lkernel.engine;

import org.jspecify.annotations.NullMarked;
