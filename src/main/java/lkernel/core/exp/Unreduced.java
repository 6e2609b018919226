package lkernel.core.exp;

import lkernel.core.value.Value;

/**
 * A term of the lambda calculus that stands where a value would, and is none: one that is stuck, or
 * the right side of an abbreviation.
 */
public record Unreduced(Exp term) implements TermValue {
  public static Value of(Exp term) {
    Value value = term.asValue();
    return value != null ? value : new Unreduced(term);
  }

  @Override
  public boolean isProcedure() {
    return false;
  }
}
