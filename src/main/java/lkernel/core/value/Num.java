package lkernel.core.value;

import java.math.BigInteger;
import java.util.stream.IntStream;
import lkernel.core.type.Type;

/** A number. Each exact number has one form: the smallest of these records that holds it. */
public sealed interface Num extends Value.Atom {
  /** The most digits in an exact integer, numerator or denominator. */
  int MAX_DIGITS = 1_000_000;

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

    /** The commonest integers are made only once. */
    public static Int of(long value) {
      return value >= SMALLEST_KEPT && value < SMALLEST_KEPT + KEPT.length
          ? KEPT[(int) value - SMALLEST_KEPT]
          : new Int(value);
    }
  }

  /** An exact integer too large for {@link Int}. */
  record Big(BigInteger value) implements Num {
    @Override
    public double toDouble() {
      return value.doubleValue();
    }
  }

  /** An exact fraction in lowest terms, with a denominator above 1. */
  record Ratio(BigInteger numerator, BigInteger denominator) implements Num {
    private static final int QUOTIENT_BITS = 66;

    @Override
    public double toDouble() {
      BigInteger top = numerator.abs();
      int shift = QUOTIENT_BITS - top.bitLength() + denominator.bitLength();
      BigInteger[] parts =
          top.shiftLeft(Math.max(shift, 0))
              .divideAndRemainder(denominator.shiftLeft(Math.max(-shift, 0)));
      // A remainder sets the last bit, so that a value just past a tie rounds away from it.
      BigInteger quotient = parts[1].signum() == 0 ? parts[0] : parts[0].setBit(0);
      return numerator.signum() * Double.parseDouble("0x" + quotient.toString(16) + "p" + -shift);
    }
  }

  /** An inexact number. */
  record Real(double value) implements Num {
    @Override
    public double toDouble() {
      return value;
    }
  }
}
