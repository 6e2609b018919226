package lkernel.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.number.BigIntegers;
import lkernel.core.text.Words;
import lkernel.core.value.Num;
import lkernel.platform.Platform;
import org.jspecify.annotations.Nullable;

/** Reads and writes numbers as Racket does. */
public final class Numerals {
  private static final Pattern EXACT = Pattern.compile("([+-]?)(\\d++)(?:/(\\d++))?");
  private static final Pattern INEXACT =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final double DIGITS_PER_BIT = Math.log10(2);

  private Numerals() {}

  /** The number that the word spells, or null if it spells none. */
  public static @Nullable Num parse(String word, Budget budget) {
    if ("0123456789+-.".indexOf(word.charAt(0)) < 0) {
      return null;
    }
    Matcher exact = EXACT.matcher(word);
    if (exact.matches()) {
      BigInteger size = digits(exact.group(2), budget);
      BigInteger numerator = exact.group(1).equals("-") ? size.negate() : size;
      if (exact.group(3) == null) {
        return Num.of(numerator);
      }
      BigInteger denominator = digits(exact.group(3), budget);
      if (denominator.signum() == 0) {
        throw Failure.syntax("{} is no number: its denominator is zero.", word);
      }
      return BigIntegers.fraction(numerator, denominator, budget);
    }
    return switch (word) {
      case "+inf.0" -> new Num.Real(Double.POSITIVE_INFINITY);
      case "-inf.0" -> new Num.Real(Double.NEGATIVE_INFINITY);
      case "+nan.0", "-nan.0" -> new Num.Real(Double.NaN);
      default -> INEXACT.matcher(word).matches() ? new Num.Real(Double.parseDouble(word)) : null;
    };
  }

  private static BigInteger digits(String digits, Budget budget) {
    if (digits.length() > Platform.CURRENT.mostDigits()) {
      throw tooManyDigits();
    }
    return BigIntegers.parse(digits, budget);
  }

  public static Failure tooManyDigits() {
    return Failure.limit(
            "An exact number may have at most {} digits.",
            Words.number(Platform.CURRENT.mostDigits()))
        .hint(
            "This limit is fixed. An inexact number, such as 2.0, takes no more room as it grows.");
  }

  /** The numeral, right in its first {@code wanted} characters and longer if there are more. */
  public static String write(Num number, int wanted, Budget budget) {
    if (number instanceof Num.Int small) {
      return Long.toString(small.value());
    }
    if (number instanceof Num.Big big) {
      return leadingDigits(big.value(), wanted, budget);
    }
    if (number instanceof Num.Ratio ratio) {
      return leadingDigits(ratio.numerator(), wanted, budget)
          + "/"
          + leadingDigits(ratio.denominator(), wanted, budget);
    }
    return write(((Num.Real) number).value());
  }

  private static String leadingDigits(BigInteger integer, int wanted, Budget budget) {
    int spare = (int) Math.max(0, integer.bitLength() * DIGITS_PER_BIT - wanted - 3);
    return BigIntegers.compute(
        integer.bitLength(), budget, () -> integer.divide(BigInteger.TEN.pow(spare)).toString());
  }

  private static String write(double real) {
    if (Double.isNaN(real)) {
      return "+nan.0";
    }
    if (Double.isInfinite(real)) {
      return real > 0 ? "+inf.0" : "-inf.0";
    }
    if (real == 0) {
      return Double.toString(real);
    }
    BigDecimal shortest = shortest(Math.abs(real)).stripTrailingZeros();
    String sign = real < 0 ? "-" : "";
    int exponent = shortest.precision() - shortest.scale() - 1;
    if (exponent >= -4 && (exponent <= 13 || shortest.scale() >= -3)) {
      return sign + shortest.toPlainString() + (shortest.scale() > 0 ? "" : ".0");
    }
    return sign
        + shortest.movePointLeft(exponent).stripTrailingZeros().toPlainString()
        + (exponent < 0 ? "e" : "e+")
        + exponent;
  }

  /** The decimal with the fewest digits that reads back as this positive double. */
  private static BigDecimal shortest(double real) {
    BigDecimal exact = new BigDecimal(real);
    for (int digits = 1; ; digits++) {
      // At a power of two the gap above is the wider, so the nearest decimal may not be the one.
      for (RoundingMode mode : List.of(RoundingMode.HALF_UP, RoundingMode.UP)) {
        BigDecimal candidate = exact.round(new MathContext(digits, mode));
        if (Double.parseDouble(candidate.toString()) == real) {
          return candidate;
        }
      }
    }
  }
}
