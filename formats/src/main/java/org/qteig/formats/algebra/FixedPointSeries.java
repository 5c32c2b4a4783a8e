package org.qteig.formats.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * π, exp, cos and sin to any number of decimal places, in binary fixed point. The argument is
 * halved until Taylor's series is short, and the result is doubled back.
 *
 * <p>Libraries that work in {@link BigDecimal} divide by a power of ten after each product, which a
 * sweep cannot afford at every point.
 */
final class FixedPointSeries {
  /** These absorb the rounding of each term, of which there are far fewer than 2²⁰. */
  private static final int SPARE_BITS = 20;

  private record Pi(BigInteger fixed, int bits) {}

  private static volatile Pi longestPi = new Pi(BigInteger.valueOf(3), 0);

  /** The cosine and the sine of one angle. */
  record Turn(BigDecimal cos, BigDecimal sin) {}

  private FixedPointSeries() {}

  static BigDecimal pi(int places) {
    return toDecimal(fixedPi(bits(places)), bits(places), places);
  }

  /** Machin's formula. */
  private static BigInteger fixedPi(int bits) {
    Pi pi = longestPi;
    if (pi.bits() < bits) {
      int wide = bits + SPARE_BITS;
      BigInteger quarter = arcCotangent(5, wide).shiftLeft(2).subtract(arcCotangent(239, wide));
      pi = new Pi(quarter.shiftRight(SPARE_BITS - 2), bits);
      longestPi = pi;
    }
    return pi.fixed().shiftRight(pi.bits() - bits);
  }

  private static BigInteger arcCotangent(long x, int bits) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger power = BigInteger.ONE.shiftLeft(bits).divide(BigInteger.valueOf(x));
    for (long n = 1; power.signum() != 0; n += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(n)));
      power = power.divide(BigInteger.valueOf(-x * x));
    }
    return sum;
  }

  /** Returns exp(x) for x ≥ 0, with a relative error below 10^-places. */
  static BigDecimal exp(BigDecimal x, int places) {
    int halvings = halvings(places) + x.toBigInteger().bitLength();
    int bits = bits(places) + halvings;
    BigInteger[] sums = taylor(toFixed(x, bits - halvings), bits);
    BigInteger power = sums[0].add(sums[1]).add(sums[2]).add(sums[3]);
    for (int k = 0; k < halvings; k++) {
      power = power.multiply(power).shiftRight(bits);
    }
    return toDecimal(power, bits, places);
  }

  /** Returns cos(x) and sin(x), with absolute errors below 10^-places. */
  static Turn turn(BigDecimal x, int places) {
    int whole = x.toBigInteger().bitLength();
    int wide = bits(places) + whole;
    BigInteger[] quarters = toFixed(x.abs(), wide).divideAndRemainder(fixedPi(wide - 1));
    int halvings = halvings(places);
    int bits = bits(places) + halvings;
    BigInteger[] sums = taylor(quarters[1].shiftRight(whole), bits);
    BigInteger cos = sums[0].subtract(sums[2]);
    BigInteger sin = sums[1].subtract(sums[3]);
    for (int k = 0; k < halvings; k++) {
      BigInteger next = cos.add(sin).multiply(cos.subtract(sin)).shiftRight(bits);
      sin = sin.multiply(cos).shiftRight(bits - 1);
      cos = next;
    }
    for (int k = quarters[0].intValue() & 3; k > 0; k--) {
      BigInteger next = sin.negate();
      sin = cos;
      cos = next;
    }
    return new Turn(
        toDecimal(cos, bits, places), toDecimal(x.signum() < 0 ? sin.negate() : sin, bits, places));
  }

  /** Adds up xⁿ/n! for 0 ≤ x < 1, in four sums by n modulo 4. */
  private static BigInteger[] taylor(BigInteger x, int bits) {
    BigInteger[] sums = {BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO};
    BigInteger term = BigInteger.ONE.shiftLeft(bits);
    for (int n = 0; term.signum() != 0; n++) {
      sums[n % 4] = sums[n % 4].add(term);
      term = term.multiply(x).shiftRight(bits).divide(BigInteger.valueOf(n + 1L));
    }
    return sums;
  }

  /** Balances the number of terms against that of doublings. */
  private static int halvings(int places) {
    return (int) Math.sqrt(places);
  }

  private static int bits(int places) {
    return (int) (places / Ball.DIGITS_PER_BIT) + SPARE_BITS;
  }

  private static BigInteger toFixed(BigDecimal x, int bits) {
    return new BigDecimal(x.unscaledValue().shiftLeft(bits), x.scale()).toBigInteger();
  }

  private static BigDecimal toDecimal(BigInteger fixed, int bits, int places) {
    BigInteger shifted = new BigDecimal(fixed).setScale(places + 1).unscaledValue();
    return new BigDecimal(shifted.shiftRight(bits), places + 1);
  }
}
