package lkernel.syntax.scheme.datum;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.number.BigIntegers;
import lkernel.core.text.Words;
import lkernel.core.value.Num;
import lkernel.syntax.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numerals that Racket has beyond the course's, such as {@code #xff}, {@code #e1.5} and
 * {@code 1d3}.
 */
public final class RacketNumerals {
  private static final Pattern PREFIX = Pattern.compile("(#[ei])?(#[xbod])?(#[ei])?");
  private static final Map<String, Integer> RADIXES = Map.of("#x", 16, "#b", 2, "#o", 8, "#d", 10);
  private static final String PART =
      "(?:(?:\\d++\\.?\\d*+|\\.\\d++)(?:/\\d++)?(?:e[+-]?\\d++)?|inf\\.0|nan\\.0)";
  private static final Pattern COMPLEX =
      Pattern.compile("(?:[+-]?R)?[+-]R?i|[+-]?R@[+-]?R".replace("R", PART));
  private static final String REAL =
      "([+-]?)(?=\\.?D)(D*+)(?:/(D++)|(\\.)(D*+))?(?:[edfsl]([+-]?D++))?";
  private static final int MOST_DIGITS = 10_000;

  private RacketNumerals() {}

  /** The number that the word spells, or null if it spells none. A complex one is refused. */
  public static @Nullable Num parse(String word, int defaultRadix, Budget budget) {
    if (word.isEmpty() || (defaultRadix <= 10 && "0123456789+-.#".indexOf(word.charAt(0)) < 0)) {
      return null;
    }
    Num common = defaultRadix == 10 ? Numerals.parse(word, budget) : null;
    Matcher prefix = PREFIX.matcher(word.toLowerCase(Locale.ROOT));
    if (common != null
        || !prefix.lookingAt()
        || (prefix.group(1) != null && prefix.group(3) != null)) {
      return common;
    }
    String exactness = requireNonNullElse(prefix.group(1), requireNonNullElse(prefix.group(3), ""));
    String rest = word.substring(prefix.end()).toLowerCase(Locale.ROOT);
    if (COMPLEX.matcher(rest).matches()) {
      throw Failure.syntax("{} is a complex number, and this kernel has none.", word);
    }
    if (rest.matches("[+-](inf|nan)\\.[0f]")) {
      return exactness.equals("#e") ? null : Numerals.parse(rest.substring(0, 5) + "0", budget);
    }
    int radix =
        prefix.group(2) == null ? defaultRadix : requireNonNull(RADIXES.get(prefix.group(2)));
    Matcher real =
        Pattern.compile(REAL.replace("D", "[" + "0123456789abcdef".substring(0, radix) + "]"))
            .matcher(rest);
    return real.matches() ? value(real, radix, exactness, budget) : null;
  }

  private static @Nullable Num value(Matcher real, int radix, String exactness, Budget budget) {
    String fraction = requireNonNullElse(real.group(5), "");
    String exponent = requireNonNullElse(real.group(6), "0");
    if (real.group().length() > MOST_DIGITS
        || new BigInteger(exponent, radix).abs().compareTo(BigInteger.valueOf(MOST_DIGITS)) > 0) {
      throw Failure.limit(
              "A numeral of this kind may have at most {} digits.", Words.number(MOST_DIGITS))
          .hint("This limit is fixed.");
    }
    int scale = Integer.parseInt(exponent, radix) - fraction.length();
    BigInteger unit = BigInteger.valueOf(radix).pow(Math.abs(scale));
    BigInteger top = new BigInteger(real.group(2) + fraction, radix);
    BigInteger bottom = new BigInteger(requireNonNullElse(real.group(3), "1"), radix);
    if (bottom.signum() == 0) {
      return null;
    }
    int sign = real.group(1).equals("-") ? -1 : 1;
    top = top.multiply(BigInteger.valueOf(sign));
    Num exact =
        scale < 0
            ? BigIntegers.fraction(top, bottom.multiply(unit), budget)
            : BigIntegers.fraction(top.multiply(unit), bottom, budget);
    boolean isExact =
        exactness.isEmpty()
            ? real.group(4) == null && real.group(6) == null
            : exactness.equals("#e");
    return isExact ? exact : new Num.Real(Math.copySign(exact.toDouble(), sign));
  }
}
