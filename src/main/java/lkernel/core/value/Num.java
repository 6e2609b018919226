package lkernel.core.value;

import java.math.BigInteger;
import java.util.stream.IntStream;
import lkernel.core.type.Type;
import lkernel.platform.Platform;
import org.jspecify.annotations.Nullable;

/** A number. Each exact number has one form: the smallest of these records that holds it. */
public sealed interface Num extends Value.Atom {

  static Num of(BigInteger integer) {
    return integer.bitLength() < Long.SIZE ? Int.of(integer.longValue()) : new Big(integer);
  }

  /** The fraction of two integers that have no common factor. */
  static Num ofCoprime(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() < 0) {
      return ofCoprime(numerator.negate(), denominator.negate());
    }
    return denominator.equals(BigInteger.ONE) ? of(numerator) : new Ratio(numerator, denominator);
  }

  @Override
  default String typeName() {
    return Type.NUMBER;
  }

  @Override
  default void print(ValueWriter out) {
    out.number(this);
  }

  /** The nearest double. */
  double toDouble();

  /** An exact integer of up to 64 bits. */
  record Int(long value) implements Num {
    private static final int SMALLEST_KEPT = -128;
    private static final Int[] KEPT =
        IntStream.range(SMALLEST_KEPT, 1024).mapToObj(Int::new).toArray(Int[]::new);

    @Override
    public double toDouble() {
      return (double) value;
    }

    /**
     * A record's own equality is slow until it has been compiled, and these are keys of hash
     * tables.
     */
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Int small && small.value == value;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(value);
    }

    /** The commonest integers are made only once. */
    public static Int of(long value) {
      return value >= SMALLEST_KEPT && value < SMALLEST_KEPT + KEPT.length
          ? KEPT[(int) value - SMALLEST_KEPT]
          : new Int(value);
    }
  }

  /** An exact integer too large for {@link Int}. */
  record Big(BigInteger value) implements Num {
    public Big {
      Platform.CURRENT.allocated(value.bitLength() / Byte.SIZE);
    }

    @Override
    public double toDouble() {
      return value.doubleValue();
    }
  }

  /** An exact fraction in lowest terms, with a denominator above 1. */
  record Ratio(BigInteger numerator, BigInteger denominator) implements Num {
    private static final int QUOTIENT_BITS = 66;
    private static final int FRACTION_BITS = 52;
    private static final int LEAST_POWER = Double.MIN_EXPONENT - FRACTION_BITS;

    public Ratio {
      Platform.CURRENT.allocated((numerator.bitLength() + denominator.bitLength()) / Byte.SIZE);
    }

    @Override
    public double toDouble() {
      BigInteger top = numerator.abs();
      int shift = QUOTIENT_BITS - top.bitLength() + denominator.bitLength();
      BigInteger[] parts =
          top.shiftLeft(Math.max(shift, 0))
              .divideAndRemainder(denominator.shiftLeft(Math.max(-shift, 0)));
      // A remainder sets the last bit, so that a value just past a tie rounds away from it.
      BigInteger quotient = parts[1].signum() == 0 ? parts[0] : parts[0].setBit(0);
      return numerator.signum() * nearest(quotient, -shift);
    }

    /**
     * The double that is nearest to {@code digits} times 2 to the {@code power}. A tie goes to the
     * even one.
     */
    private static double nearest(BigInteger digits, int power) {
      int dropped = Math.max(digits.bitLength() - FRACTION_BITS - 1, LEAST_POWER - power);
      long kept = digits.shiftRight(dropped).longValue();
      boolean roundsUp =
          digits.testBit(dropped - 1) && (kept % 2 == 1 || digits.getLowestSetBit() < dropped - 1);
      long exponent = (long) dropped + power - LEAST_POWER;
      return exponent >= 2 * Double.MAX_EXPONENT
          ? Double.POSITIVE_INFINITY
          : Double.longBitsToDouble((exponent << FRACTION_BITS) + kept + (roundsUp ? 1 : 0));
    }
  }

  /** An inexact number. */
  record Real(double value) implements Num {
    /** TeaVM compiles {@code -x} as {@code 0 - x}, which loses the sign of a zero. */
    public static double negate(double x) {
      return x * -1;
    }

    @Override
    public double toDouble() {
      return value;
    }

    /** By the bits, which TeaVM's own equality of records does not compare. */
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Real real
          && Double.doubleToLongBits(real.value) == Double.doubleToLongBits(value);
    }

    @Override
    public int hashCode() {
      return Double.hashCode(value);
    }
  }
}
