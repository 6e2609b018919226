package lkernel.core.number;

import java.math.BigInteger;
import java.util.function.Supplier;
import lkernel.core.budget.Budget;
import lkernel.core.value.Num;
import lkernel.platform.Platform;

/**
 * Work on huge integers that an interrupt can cut short. {@link BigInteger} itself looks at no
 * flag, and its gcd and its parser take minutes on a million digits.
 */
public final class BigIntegers {
  private static final int QUICK_BITS = 100_000;
  private static final int QUICK_GCD_BITS = 2_000;
  private static final int QUICK_DIGITS = 2_000;
  private static final int WORK_PER_BIT = 24;
  private static final int LEADING_BITS = 61;

  private BigIntegers() {}

  /** Does work on numbers of the given size. An interrupt abandons it if they are large. */
  public static <T> T compute(long bits, Budget budget, Supplier<T> work) {
    budget.spend(bits < QUICK_BITS ? bits / Long.SIZE : bits * WORK_PER_BIT);
    return bits < QUICK_BITS ? work.get() : Platform.CURRENT.whilePolling(work, budget::poll);
  }

  /** Reads decimal digits, with no sign. */
  public static BigInteger parse(String digits, Budget budget) {
    return compute(digits.length() * 3L, budget, () -> parseHalves(digits));
  }

  private static BigInteger parseHalves(String digits) {
    if (digits.length() <= QUICK_DIGITS) {
      return new BigInteger(digits);
    }
    int half = digits.length() / 2;
    return parseHalves(digits.substring(0, half))
        .multiply(BigInteger.TEN.pow(digits.length() - half))
        .add(parseHalves(digits.substring(half)));
  }

  /** Lehmer's algorithm: runs of Euclid's steps are worked out on the leading bits alone. */
  public static BigInteger gcd(BigInteger first, BigInteger second, Budget budget) {
    BigInteger large = first.abs().max(second.abs());
    BigInteger small = first.abs().min(second.abs());
    while (small.bitLength() > QUICK_GCD_BITS) {
      budget.poll();
      int shift = large.bitLength() - LEADING_BITS;
      Cofactors run =
          Cofactors.of(large.shiftRight(shift).longValue(), small.shiftRight(shift).longValue());
      BigInteger x = large;
      BigInteger y = small;
      large = run.b() == 0 ? y : combine(run.a(), x, run.b(), y);
      small =
          run.b() == 0
              ? compute(x.bitLength(), budget, () -> x.mod(y))
              : combine(run.c(), x, run.d(), y);
    }
    return small.signum() == 0 ? large : small.gcd(large.mod(small));
  }

  private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
    return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
  }

  /** The exact fraction, in lowest terms. The denominator is not zero. */
  public static Num fraction(BigInteger numerator, BigInteger denominator, Budget budget) {
    BigInteger common = gcd(numerator, denominator, budget);
    return compute(
        common.bitLength(),
        budget,
        () -> Num.ofCoprime(numerator.divide(common), denominator.divide(common)));
  }

  /** The matrix of as many of Euclid's steps as the leading bits decide. */
  private record Cofactors(long a, long b, long c, long d) {
    static Cofactors of(long large, long small) {
      Cofactors m = new Cofactors(1, 0, 0, 1);
      long x = large;
      long y = small;
      while (y + m.c != 0 && y + m.d != 0 && (x + m.a) / (y + m.c) == (x + m.b) / (y + m.d)) {
        long quotient = (x + m.a) / (y + m.c);
        m = new Cofactors(m.c, m.d, m.a - quotient * m.c, m.b - quotient * m.d);
        long remainder = x - quotient * y;
        x = y;
        y = remainder;
      }
      return m;
    }
  }
}
