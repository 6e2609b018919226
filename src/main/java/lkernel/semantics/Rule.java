package lkernel.semantics;

import java.util.Locale;
import lkernel.core.Order;

/** The rules of the big-step semantics. */
public enum Rule {
  LITERAL,
  LAMBDA,
  LOOKUP,
  /** A copy of an operand that need order has evaluated already. */
  SHARED,
  PRIMITIVE,
  BY_VALUE,
  BY_NAME,
  BY_NEED,
  IF_TRUE,
  IF_FALSE,
  COND,
  LET,
  BEGIN;

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  static Rule ofCall(Order order) {
    return switch (order) {
      case APPLICATIVE -> BY_VALUE;
      case NORMAL -> BY_NAME;
      case NEED -> BY_NEED;
    };
  }
}
