package lkernel.semantics.machine;

import java.util.Locale;
import lkernel.core.program.Order;

/** The rules of the big-step semantics. */
public enum Rule {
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
  STUCK;

  public String label() {
    return this == CONSTANT
        ? "const"
        : this == SET ? "set!" : name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  public static Rule ofCall(Order order) {
    return switch (order) {
      case APPLICATIVE -> BY_VALUE;
      case NORMAL -> BY_NAME;
      case NEED -> BY_NEED;
    };
  }

  boolean isCall() {
    return this == BY_VALUE || this == BY_NAME || this == BY_NEED || this == OVER;
  }
}
