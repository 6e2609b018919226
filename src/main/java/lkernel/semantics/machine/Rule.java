package lkernel.semantics.machine;

import lkernel.core.program.Order;
import lkernel.core.text.Labelled;

/** The rules of the big-step semantics. */
public enum Rule implements Labelled {
  CONSTANT,
  LAMBDA,
  LOOKUP,
  /** A copy of an operand that need order has evaluated already. */
  SHARED,
  PRIMITIVE,
  /** A whole call, with its inside left out. */
  OVER,
  BY_VALUE,
  BY_NAME,
  BY_NEED,
  IF_TRUE,
  IF_FALSE,
  COND,
  LET,
  LETREC,
  AND,
  OR,
  /** An abbreviation gives way to what it stands for. */
  EXPAND,
  SET,
  BEGIN,
  /** A free variable of the lambda calculus, or a bound one while its λ is reduced. */
  VARIABLE,
  UNDER_LAMBDA,
  ETA,
  /** A form that no rule applies to, which is part of a normal form. */
  NEUTRAL,
  STUCK,
  /** Another continuation takes the place of the present one. */
  JUMP;

  @Override
  public String label() {
    return switch (this) {
      case CONSTANT -> "const";
      case SET -> "set!";
      default -> Labelled.super.label();
    };
  }

  public static Rule ofCall(Order order) {
    return switch (order) {
      case APPLICATIVE -> BY_VALUE;
      case NORMAL -> BY_NAME;
      case NEED -> BY_NEED;
    };
  }

  public boolean isCall() {
    return this == BY_VALUE || this == BY_NAME || this == BY_NEED || this == OVER;
  }
}
