package lkernel.core;

import java.math.BigInteger;

/** A number. Each exact number has one form: the smallest of these records that holds it. */
public sealed interface Num extends Value {
  /** The most digits in an exact integer, numerator or denominator. */
  int MAX_DIGITS = 1_000_000;

  static Num of(BigInteger integer) {
    return integer.bitLength() < Long.SIZE ? new Int(integer.longValue()) : new Big(integer);
  }

  /** The fraction of two integers that have no common factor. */
  static Num ofCoprime(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() < 0) {
      return ofCoprime(numerator.negate(), denominator.negate());
    }
    return denominator.equals(BigInteger.ONE) ? of(numerator) : new Ratio(numerator, denominator);
  }

  /** An exact integer of up to 64 bits. */
  record Int(long value) implements Num {}

  /** An exact integer too large for {@link Int}. */
  record Big(BigInteger value) implements Num {}

  /** An exact fraction in lowest terms, with a denominator above 1. */
  record Ratio(BigInteger numerator, BigInteger denominator) implements Num {}

  /** An inexact number. */
  record Real(double value) implements Num {}
}
