package lkernel.core.working;

import lkernel.core.text.Span;

/**
 * A named exercise in the notation of the checker Elsa.
 *
 * @param mustFinish true for eval, which ends in a normal form, and false for conf
 * @param span where its name stands
 */
public record Block(String name, boolean mustFinish, Working working, Span span) {}
