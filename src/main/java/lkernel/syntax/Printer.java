package lkernel.syntax;

import lkernel.core.Exp;
import lkernel.core.Value;

/** Prints terms and values for results, views and messages alike. It stops at the given length. */
public interface Printer {
  /** The most characters in a printed value. */
  int MAX_LENGTH = 100_000;

  Printout print(Exp exp, int length);

  Printout print(Value value, int length);

  default String text(Exp exp) {
    return print(exp, MAX_LENGTH).text();
  }

  default String text(Value value) {
    return print(value, MAX_LENGTH).text();
  }
}
