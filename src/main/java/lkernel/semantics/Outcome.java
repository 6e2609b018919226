package lkernel.semantics;

import lkernel.core.program.Calculus;
import lkernel.core.program.Order;

/**
 * What one order makes of an expression: a row of {@code %compare}.
 *
 * @param calls the calls of closures; a let is none
 */
public record Outcome(
    Order order, Calculus calculus, Ending ending, long calls, long primitives, String printed) {}
