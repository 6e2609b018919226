package lkernel.primitives.procedures;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import lkernel.core.budget.Budget;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.number.BigIntegers;
import lkernel.core.value.Num;
import lkernel.platform.Platform;
import lkernel.syntax.Numerals;

/** Arithmetic over exact integers, exact fractions and doubles, with Racket's mixing rules. */
public final class Numbers {
  static final Num ZERO = new Num.Int(0);
  static final Num ONE = new Num.Int(1);

  /** Every integer of fewer bits has at most the platform's most digits, and none of more. */
  static final long MAX_BITS = (long) Math.ceil(Platform.CURRENT.mostDigits() / Math.log10(2));

  private static final int BITS_PER_UNIT_OF_WORK = 256;

  private Numbers() {}

  static boolean isInteger(Num n) {
    return n instanceof Num.Real real
        ? Double.isFinite(real.value()) && Math.rint(real.value()) == real.value()
        : !(n instanceof Num.Ratio);
  }

  public static boolean isNan(Num n) {
    return n instanceof Num.Real real && Double.isNaN(real.value());
  }

  public static boolean isFinite(Num n) {
    return !(n instanceof Num.Real real) || Double.isFinite(real.value());
  }

  static boolean eitherInexact(Num a, Num b) {
    return a instanceof Num.Real || b instanceof Num.Real;
  }

  /** -1, 0 or 1; 0 for NaN too. */
  public static int sign(Num n) {
    return n instanceof Num.Real real ? (int) Math.signum(real.value()) : numerator(n).signum();
  }

  static BigInteger numerator(Num exact) {
    if (exact instanceof Num.Int small) {
      return BigInteger.valueOf(small.value());
    }
    return exact instanceof Num.Big big ? big.value() : ((Num.Ratio) exact).numerator();
  }

  static BigInteger denominator(Num exact) {
    return exact instanceof Num.Ratio ratio ? ratio.denominator() : BigInteger.ONE;
  }

  static long bits(Num exact) {
    return Math.max(numerator(exact).bitLength(), denominator(exact).bitLength());
  }

  public static Num inexact(Num n) {
    return new Num.Real(n.toDouble());
  }

  /** The exact number that a finite one equals. */
  static Num exact(Num n) {
    if (!(n instanceof Num.Real real)) {
      return n;
    }
    BigDecimal decimal = new BigDecimal(real.value());
    return BigIntegers.fraction(
        decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()), Budget.unlimited());
  }

  /** Whether it is exact, and would be zero or infinite as a double, which it is not. */
  static boolean isBeyondDoubles(Num n) {
    return (n instanceof Num.Big || n instanceof Num.Ratio)
        && (n.toDouble() == 0 || Double.isInfinite(n.toDouble()));
  }

  /** A double that is zero or infinite only if the number is. */
  static double toDoubleInRange(Num n) {
    return isBeyondDoubles(n)
        ? sign(n) * Math.min(Math.max(Math.abs(n.toDouble()), Double.MIN_VALUE), Double.MAX_VALUE)
        : n.toDouble();
  }

  /**
   * An operation with an inexact operand. If no double is near the other, only the result is
   * rounded.
   */
  private static Num mixed(
      Num a, Num b, DoubleBinaryOperator onDoubles, BinaryOperator<Num> exactly) {
    if ((isBeyondDoubles(a) || isBeyondDoubles(b))
        && isFinite(a)
        && isFinite(b)
        && sign(a) * sign(b) != 0) {
      return inexact(exactly.apply(exact(a), exact(b)));
    }
    double result = onDoubles.applyAsDouble(a.toDouble(), b.toDouble());
    return new Num.Real(
        Double.isNaN(result)
            ? onDoubles.applyAsDouble(toDoubleInRange(a), toDoubleInRange(b))
            : result);
  }

  public static Num add(Num a, Num b, Budget budget) {
    if (a instanceof Num.Int x && b instanceof Num.Int y) {
      long sum = x.value() + y.value();
      if (((x.value() ^ sum) & (y.value() ^ sum)) >= 0) {
        return new Num.Int(sum);
      }
    }
    if (eitherInexact(a, b)) {
      if (a.equals(ZERO) || b.equals(ZERO)) {
        return a.equals(ZERO) ? b : a;
      }
      return mixed(a, b, Double::sum, (x, y) -> add(x, y, budget));
    }
    if (isInteger(a) && isInteger(b)) {
      return checked(Num.of(numerator(a).add(numerator(b))), budget);
    }
    // Taking the common factor out first keeps the products, and the second gcd, small.
    BigInteger common = BigIntegers.gcd(denominator(a), denominator(b), budget);
    BigInteger left = quotient(denominator(a), common, budget);
    BigInteger right = quotient(denominator(b), common, budget);
    BigInteger top = product(numerator(a), right, budget).add(product(numerator(b), left, budget));
    BigInteger more = BigIntegers.gcd(top, common, budget);
    return checked(
        Num.ofCoprime(
            quotient(top, more, budget),
            product(left, quotient(denominator(b), more, budget), budget)),
        budget);
  }

  static Num negate(Num n) {
    if (n instanceof Num.Int small && small.value() != Long.MIN_VALUE) {
      return new Num.Int(-small.value());
    }
    return n instanceof Num.Real real
        ? new Num.Real(Num.Real.negate(real.value()))
        : Num.ofCoprime(numerator(n).negate(), denominator(n));
  }

  static Num multiply(Num a, Num b, Budget budget) {
    if (a instanceof Num.Int x && b instanceof Num.Int y) {
      long product = x.value() * y.value();
      if (Math.multiplyHigh(x.value(), y.value()) == product >> (Long.SIZE - 1)) {
        return new Num.Int(product);
      }
    }
    if (a.equals(ZERO) || b.equals(ZERO)) {
      return ZERO;
    }
    if (eitherInexact(a, b)) {
      return mixed(a, b, (x, y) -> x * y, (x, y) -> multiply(x, y, budget));
    }
    if (isInteger(a) && isInteger(b)) {
      return checked(Num.of(boundedProduct(numerator(a), numerator(b), budget)), budget);
    }
    Num left = BigIntegers.fraction(numerator(a), denominator(b), budget);
    Num right = BigIntegers.fraction(numerator(b), denominator(a), budget);
    return checked(
        Num.ofCoprime(
            boundedProduct(numerator(left), numerator(right), budget),
            boundedProduct(denominator(left), denominator(right), budget)),
        budget);
  }

  static Num divide(Num a, Num b, Budget budget) {
    if (b.equals(ZERO)) {
      throw divisionByZero("/");
    }
    if (eitherInexact(a, b)) {
      return a.equals(ZERO) ? ZERO : mixed(a, b, (x, y) -> x / y, (x, y) -> divide(x, y, budget));
    }
    return multiply(
        a, Num.ofCoprime(/* numerator= */ denominator(b), /* denominator= */ numerator(b)), budget);
  }

  /** Compares without rounding. Neither number is NaN. */
  public static int compare(Num a, Num b, Budget budget) {
    if (a instanceof Num.Int x && b instanceof Num.Int y) {
      return Long.compare(x.value(), y.value());
    }
    if (a instanceof Num.Real x && b instanceof Num.Real y) {
      return x.value() == y.value() ? 0 : Double.compare(x.value(), y.value());
    }
    if (!isFinite(a) || !isFinite(b)) {
      return isFinite(a) ? -sign(b) : sign(a);
    }
    Num x = exact(a);
    Num y = exact(b);
    return product(numerator(x), denominator(y), budget)
        .compareTo(product(numerator(y), denominator(x), budget));
  }

  static BigInteger quotient(BigInteger a, BigInteger b, Budget budget) {
    return BigIntegers.compute(
        b.bitLength() < Long.SIZE ? 0 : a.bitLength(), budget, () -> a.divide(b));
  }

  static BigInteger product(BigInteger a, BigInteger b, Budget budget) {
    return BigIntegers.compute(Math.min(a.bitLength(), b.bitLength()), budget, () -> a.multiply(b));
  }

  private static BigInteger boundedProduct(BigInteger a, BigInteger b, Budget budget) {
    if (a.bitLength() + b.bitLength() - 1L > MAX_BITS) {
      throw Numerals.tooManyDigits();
    }
    return product(a, b, budget);
  }

  /** The exact number itself, unless it has too many digits. */
  static Num checked(Num exact, Budget budget) {
    budget.spend(bits(exact) / BITS_PER_UNIT_OF_WORK);
    if (bits(exact) >= MAX_BITS) {
      BigInteger tooLarge =
          BigIntegers.compute(
              MAX_BITS, budget, () -> BigInteger.TEN.pow(Platform.CURRENT.mostDigits()));
      if (numerator(exact).abs().max(denominator(exact)).compareTo(tooLarge) >= 0) {
        throw Numerals.tooManyDigits();
      }
    }
    return exact;
  }

  static Failure divisionByZero(String primitive) {
    return Failure.of(ErrorKind.DIVISION_BY_ZERO, "Division by zero in {}.", primitive);
  }
}
