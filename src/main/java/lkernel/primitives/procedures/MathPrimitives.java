package lkernel.primitives.procedures;

import java.math.BigInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.number.BigIntegers;
import lkernel.core.value.Num;
import lkernel.syntax.Numerals;

/** Powers, roots, logarithms and rounding. As in Racket, they stay exact where that is sure. */
final class MathPrimitives {
  private static final Num HALF = new Num.Ratio(BigInteger.ONE, BigInteger.TWO);

  /** An integer of up to this many bits is a finite double. */
  private static final int DOUBLE_BITS = 1_000;

  private MathPrimitives() {}

  static void addTo(PrimitiveTable table) {
    table.add("(expt x y)", "x to the power y.", MathPrimitives::expt);
    table.add("(sqrt x)", "The square root; exact for an exact square.", MathPrimitives::sqrt);
    table.add(
        "(exp x)", "e to the power x.", args -> function(args, MathPrimitives::exp, Numbers.ONE));
    table.add(
        "(log x [base])",
        "The logarithm, natural unless a base is given.",
        args ->
            args.count() == 1
                ? log(args, 0)
                : Numbers.divide(log(args, 0), log(args, 1), args.budget()));
    table.add("(sin x)", "The sine of x radians.", args -> function(args, Math::sin, Numbers.ZERO));
    table.add(
        "(cos x)", "The cosine of x radians.", args -> function(args, Math::cos, Numbers.ONE));
    table.add(
        "(floor x)",
        "The largest integer that is not above x.",
        args -> floor(args.number(0), args.budget()));
    table.add(
        "(round x)",
        "The nearest integer; a tie goes to the even one.",
        args -> round(args.number(0), args.budget()));
    table.add("(exact->inexact x)", "The nearest double.", args -> Numbers.inexact(args.number(0)));
  }

  static void addSchemesTo(PrimitiveTable table) {
    table.add(
        "(ceiling x)",
        "The smallest integer that is not below x.",
        args -> ceiling(args.number(0), args.budget()));
    table.add(
        "(truncate x)",
        "x without its fraction.",
        args ->
            Numbers.sign(args.number(0)) < 0
                ? ceiling(args.number(0), args.budget())
                : floor(args.number(0), args.budget()));
    table.add(
        "(tan x)", "The tangent of x radians.", args -> function(args, Math::tan, Numbers.ZERO));
    table.add(
        "(atan y [x])",
        "The angle whose tangent is y, or that of the point (x, y).",
        args -> args.count() == 1 ? function(args, Math::atan, Numbers.ZERO) : angle(args));
  }

  private static Num ceiling(Num x, Budget budget) {
    return Numbers.negate(floor(Numbers.negate(x), budget));
  }

  private static Num angle(Arguments args) {
    Num y = args.number(0);
    Num x = args.number(1);
    if (y.equals(Numbers.ZERO) && x.equals(Numbers.ZERO)) {
      throw args.divisionByZero();
    }
    if (y.equals(Numbers.ZERO) && (Numbers.sign(x) > 0 || x.equals(new Num.Real(0)))) {
      return Numbers.ZERO;
    }
    if (!Numbers.eitherInexact(y, x)
        && (Numbers.isBeyondDoubles(y) || Numbers.isBeyondDoubles(x))) {
      // Scaling both keeps the angle.
      Num scale =
          Stream.of(y, x, Numbers.negate(y), Numbers.negate(x))
              .max((a, b) -> Numbers.compare(a, b, args.budget()))
              .orElseThrow();
      y = Numbers.divide(y, scale, args.budget());
      x = Numbers.divide(x, scale, args.budget());
    }
    return new Num.Real(Math.atan2(y.toDouble(), x.toDouble()));
  }

  private static Num function(Arguments args, DoubleUnaryOperator function, Num atExactZero) {
    Num x = args.number(0);
    return x.equals(Numbers.ZERO)
        ? atExactZero
        : new Num.Real(function.applyAsDouble(x.toDouble()));
  }

  /** On some processors Math.exp(1) is one bit off, and it is the first thing anyone tries. */
  private static double exp(double x) {
    return x == 1 ? Math.E : Math.exp(x);
  }

  private static Num floor(Num x, Budget budget) {
    if (x instanceof Num.Ratio ratio) {
      BigInteger towardZero = Numbers.quotient(ratio.numerator(), ratio.denominator(), budget);
      return Num.of(Numbers.sign(x) < 0 ? towardZero.subtract(BigInteger.ONE) : towardZero);
    }
    return x instanceof Num.Real real ? new Num.Real(Math.floor(real.value())) : x;
  }

  private static Num round(Num x, Budget budget) {
    if (x instanceof Num.Ratio ratio) {
      BigInteger up = Numbers.numerator(floor(Numbers.add(x, HALF, budget), budget));
      boolean tie = ratio.denominator().equals(BigInteger.TWO);
      return Num.of(tie && up.testBit(0) ? up.subtract(BigInteger.ONE) : up);
    }
    return x instanceof Num.Real real ? new Num.Real(Math.rint(real.value())) : x;
  }

  private static Num notNegative(Arguments args, int index) {
    if (Numbers.sign(args.number(index)) < 0) {
      throw args.wrong(index, "a number that is not negative")
          .hint("There are no complex numbers.");
    }
    return args.number(index);
  }

  private static Num log(Arguments args, int index) {
    Num x = notNegative(args, index);
    if (x.equals(Numbers.ZERO)) {
      throw args.divisionByZero();
    }
    if (!Numbers.isBeyondDoubles(x)) {
      return x.equals(Numbers.ONE) ? Numbers.ZERO : new Num.Real(Math.log(x.toDouble()));
    }
    return new Num.Real(log(Numbers.numerator(x)) - log(Numbers.denominator(x)));
  }

  private static double log(BigInteger positive) {
    int excess = Math.max(0, positive.bitLength() - DOUBLE_BITS);
    return Math.log(positive.shiftRight(excess).doubleValue()) + excess * Math.log(2);
  }

  private static Num sqrt(Arguments args) {
    Num x = notNegative(args, 0);
    if (x instanceof Num.Real real) {
      return new Num.Real(Math.sqrt(real.value()));
    }
    BigInteger top = Numbers.numerator(x);
    BigInteger bottom = Numbers.denominator(x);
    return BigIntegers.compute(
        Numbers.bits(x),
        args.budget(),
        () -> {
          BigInteger topRoot = floorRoot(top);
          BigInteger bottomRoot = floorRoot(bottom);
          if (topRoot.pow(2).equals(top) && bottomRoot.pow(2).equals(bottom)) {
            return Num.ofCoprime(topRoot, bottomRoot);
          }
          if (Numbers.bits(x) <= DOUBLE_BITS) {
            return new Num.Real(Math.sqrt(x.toDouble()));
          }
          // Only the value matters here, so the fraction need not be in lowest terms.
          return Numbers.inexact(
              new Num.Ratio(
                  floorRoot(top.shiftLeft(DOUBLE_BITS)), floorRoot(bottom.shiftLeft(DOUBLE_BITS))));
        });
  }

  /** Newton's method from the root of the upper half; BigInteger's starts afresh, and is slow. */
  private static BigInteger floorRoot(BigInteger n) {
    if (n.bitLength() <= DOUBLE_BITS) {
      return n.sqrt();
    }
    int shift = n.bitLength() / 4 - 1;
    BigInteger guess = floorRoot(n.shiftRight(2 * shift)).shiftLeft(shift);
    BigInteger root = guess.add(n.divide(guess)).shiftRight(1);
    while (root.pow(2).compareTo(n) > 0) {
      root = root.subtract(BigInteger.ONE);
    }
    return root;
  }

  private static Num expt(Arguments args) {
    Num base = args.number(0);
    Num power = args.number(1);
    if (power.equals(Numbers.ZERO) || base.equals(Numbers.ONE)) {
      return Numbers.ONE;
    }
    if (base.equals(Numbers.ZERO) && Numbers.sign(power) != 0) {
      if (Numbers.sign(power) < 0) {
        throw args.divisionByZero();
      }
      return Numbers.ZERO;
    }
    if (power.equals(HALF)) {
      return sqrt(args);
    }
    if (!Numbers.eitherInexact(base, power) && Numbers.isInteger(power)) {
      return exactPower(base, Numbers.numerator(power), args.budget());
    }
    if (!Numbers.isInteger(power)) {
      notNegative(args, 0);
    }
    double x = base.toDouble();
    double y = Numbers.toDoubleInRange(power);
    if (Numbers.isBeyondDoubles(base)) {
      return new Num.Real(exp(y * log(args, 0).toDouble()));
    }
    if (power instanceof Num.Int || power instanceof Num.Big) {
      // As a double, a large odd power would be even.
      double size = Math.pow(Math.abs(x), y);
      return new Num.Real(Numbers.numerator(power).testBit(0) ? Math.copySign(size, x) : size);
    }
    return new Num.Real(x == 1 ? 1 : Math.pow(x, y));
  }

  private static Num exactPower(Num base, BigInteger power, Budget budget) {
    BigInteger top = Numbers.numerator(base);
    BigInteger bottom = Numbers.denominator(base);
    BigInteger larger = top.abs().max(bottom);
    if (larger.equals(BigInteger.ONE)) {
      return power.testBit(0) ? base : Numbers.ONE;
    }
    double bits = log(larger) / Math.log(2) * power.abs().doubleValue();
    if (bits > Numbers.MAX_BITS) {
      throw Numerals.tooManyDigits();
    }
    int times = power.abs().intValueExact();
    Num result =
        BigIntegers.compute(
            (long) bits,
            budget,
            () ->
                power.signum() > 0
                    ? Num.ofCoprime(top.pow(times), bottom.pow(times))
                    : Num.ofCoprime(bottom.pow(times), top.pow(times)));
    return Numbers.checked(result, budget);
  }
}
