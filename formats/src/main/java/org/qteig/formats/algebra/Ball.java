package org.qteig.formats.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A real number: an exact quotient, or a decimal that lies within a known distance of the truth.
 *
 * @param denominator a positive number, which is 1 unless the ball is exact
 * @param logError the decimal logarithm of that distance, which is -∞ if the ball is exact
 */
record Ball(BigDecimal numerator, BigInteger denominator, double logError) {
  static final double EXACT = Double.NEGATIVE_INFINITY;
  static final double DIGITS_PER_BIT = Math.log10(2);
  static final Ball ZERO = of(BigDecimal.ZERO);
  static final Ball ONE = of(BigDecimal.ONE);
  static final Ball HALF = of(new BigDecimal("0.5"));

  static Ball of(BigDecimal exact) {
    return new Ball(exact, BigInteger.ONE, EXACT);
  }

  boolean isExact() {
    return logError == EXACT;
  }

  /** Returns whether this is known to be 0. */
  boolean isZero() {
    return signum() == 0 && isExact();
  }

  int signum() {
    return numerator.signum();
  }

  boolean isDecimal() {
    return denominator.equals(BigInteger.ONE);
  }

  Ball negate() {
    return isZero() ? this : new Ball(numerator.negate(), denominator, logError);
  }

  /** Bounds the decimal logarithm of the centre's modulus from above, by less than 1 too much. */
  double logSize() {
    int bits = numerator.unscaledValue().abs().bitLength() - denominator.bitLength() + 1;
    return signum() == 0 ? EXACT : bits * DIGITS_PER_BIT - numerator.scale();
  }

  boolean hasDigits(int digits) {
    return logError <= logSize() - digits;
  }

  /** Returns 0 if not even the sign is known, and otherwise this. */
  Ball orZero() {
    return hasDigits(2) ? this : ZERO;
  }

  /** Returns the centre with at least so many digits. */
  BigDecimal centre(int digits) {
    if (isDecimal() || signum() == 0) {
      return numerator;
    }
    int scale = digits + 2 - (int) Math.floor(logSize());
    return numerator.divide(new BigDecimal(denominator), scale, RoundingMode.HALF_EVEN);
  }

  /**
   * Returns the exact decimal if there is one, and otherwise rounds. A ball that has more correct
   * digits than these and holds a short decimal, such as cos(π/3), gives just that decimal.
   */
  BigDecimal toDecimal(int digits) {
    if (isExact() && isDecimal()) {
      return numerator;
    }
    if (isExact()) {
      // A quotient that ends has at most one more place for each bit of the denominator.
      BigDecimal divisor = new BigDecimal(denominator);
      BigDecimal quotient =
          numerator.divide(divisor, numerator.scale() + denominator.bitLength(), RoundingMode.DOWN);
      if (quotient.multiply(divisor).compareTo(numerator) == 0) {
        return quotient.stripTrailingZeros();
      }
    }
    MathContext rounding = new MathContext(digits, RoundingMode.HALF_EVEN);
    return centre(digits + Algebra.GUARD_DIGITS).round(rounding).stripTrailingZeros();
  }
}
