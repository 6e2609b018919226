package lkernel.syntax.scheme.print;

import java.math.BigDecimal;
import java.math.BigInteger;
import lkernel.core.budget.Budget;
import lkernel.core.value.Num;
import lkernel.syntax.Numerals;
import lkernel.syntax.Printer;

/** Numbers as the languages of How to Design Programs write them. */
final class BeginnerNumerals {
  private BeginnerNumerals() {}

  /** A fraction is a decimal if that ends, and an inexact number has #i before it. */
  static String of(Num number) {
    if (number instanceof Num.Ratio ratio
        && BigInteger.TEN.pow(ratio.denominator().bitLength()).mod(ratio.denominator()).signum()
            == 0) {
      return new BigDecimal(ratio.numerator())
          .divide(new BigDecimal(ratio.denominator()))
          .toPlainString();
    }
    return (number instanceof Num.Real ? "#i" : "")
        + Numerals.write(number, Printer.MAX_LENGTH, Budget.unlimited());
  }
}
