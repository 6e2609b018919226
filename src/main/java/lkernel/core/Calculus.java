package lkernel.core;

/** Whether the terms are L's or the lambda calculus's, and how far they are reduced. */
public enum Calculus {
  /** L: a term that no rule applies to is an error. */
  SCHEME,
  /** The lambda calculus, with nothing reduced under a λ. Such a term is stuck. */
  WEAK,
  /** The lambda calculus, reduced to normal form. */
  FULL;

  /**
   * Whether a child of a form, evaluated as far as it goes, keeps the form's rule from applying.
   *
   * @param operator the value of the first child, which for that child is the value itself
   */
  public boolean blocks(Exp form, int index, Value operator, Value value) {
    if (this == SCHEME) {
      return false;
    }
    if (form instanceof Exp.If) {
      return !(value instanceof Value.Bool);
    }
    if (form instanceof Exp.App && index == 0) {
      return !value.isProcedure();
    }
    if (form instanceof Exp.App && operator instanceof Primitive) {
      return !(value instanceof Num);
    }
    // On the way to normal form, a variable is as good an argument as a value.
    return value instanceof Unreduced && (this == WEAK || form instanceof Exp.Begin);
  }
}
