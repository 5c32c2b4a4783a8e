package org.qteig.formats.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.qteig.api.InputLimits;

/**
 * Operations on real balls at one precision, within a budget of work. Rational operations on exact
 * balls are exact. Errors are carried to first order, so a divisor or a radicand must have correct
 * digits.
 */
final class BallArithmetic {
  /** About a second of work, in products of two digits. */
  private static final long BUDGET = 50_000_000_000L;

  /** The cost of handling any number, as if it had this many more digits. */
  private static final long OVERHEAD = 200;

  /** The cost of a root or a series, whatever the precision that the user asked for. */
  private static final long FUNCTION = 2_000_000;

  private static final long MAX_WRITTEN_DIGITS = 4L * InputLimits.MAX_DIGITS;

  /** The exponential of this is far outside the range of any input. */
  private static final double MAX_EXPONENT = 10_000;

  private final int digits;
  private long left = BUDGET;

  /** A model tends to take the cosine and the sine of one angle several times. */
  private BigDecimal lastAngle = BigDecimal.ZERO;

  private Series.@Nullable Turn lastTurn;

  BallArithmetic(int digits) {
    this.digits = digits;
  }

  int digits() {
    return digits;
  }

  Ball plus(Ball x, Ball y) {
    if (x.isZero() || y.isZero()) {
      return x.isZero() ? y : x;
    }
    long shift = Math.abs((long) x.numerator().scale() - y.numerator().scale());
    spend((size(x) + size(y)) * (OVERHEAD / 10 + (x.isExact() && y.isExact() ? shift : 0)));
    if (!x.isExact() || !y.isExact()) {
      BigDecimal sum = x.centre(digits).add(y.centre(digits));
      return rounded(sum, logSum(error(x), error(y)));
    }
    if (x.denominator().equals(y.denominator())) {
      return new Ball(x.numerator().add(y.numerator()), x.denominator(), Ball.EXACT);
    }
    spend(4 * size(x) * size(y));
    BigInteger common = x.denominator().gcd(y.denominator());
    BigInteger forX = y.denominator().divide(common);
    BigDecimal forY = new BigDecimal(x.denominator().divide(common));
    return new Ball(
        x.numerator().multiply(new BigDecimal(forX)).add(y.numerator().multiply(forY)),
        x.denominator().multiply(forX),
        Ball.EXACT);
  }

  Ball times(Ball x, Ball y) {
    if (x.isZero() || y.isZero()) {
      return Ball.ZERO;
    }
    if (x.equals(Ball.ONE) || y.equals(Ball.ONE)) {
      return x.equals(Ball.ONE) ? y : x;
    }
    spend(size(x) * size(y));
    if (x.isExact() && y.isExact()) {
      return new Ball(
          x.numerator().multiply(y.numerator()),
          x.denominator().multiply(y.denominator()),
          Ball.EXACT);
    }
    return rounded(
        x.centre(digits).multiply(y.centre(digits)),
        logSum(error(x) + Math.max(y.logSize(), error(y)), error(y) + x.logSize()));
  }

  Ball inverse(Ball x) {
    if (x.signum() == 0) {
      throw new IllegalArgumentException("division by zero");
    }
    spend(size(x) * size(x));
    BigInteger sign = BigInteger.valueOf(x.signum());
    Ball inverse =
        new Ball(
            new BigDecimal(x.denominator().multiply(sign), -x.numerator().scale()),
            x.numerator().unscaledValue().abs(),
            Ball.EXACT);
    return x.isExact()
        ? inverse
        : rounded(inverse.centre(digits), logSum(error(inverse), error(x) + 2 * inverse.logSize()));
  }

  /** Returns the root of a ball that is 0 or positive. */
  Ball sqrt(Ball x) {
    if (x.isZero()) {
      return x;
    }
    spend(FUNCTION);
    int scale = digits + 1 - (int) Math.floor(x.logSize() / 2);
    BigInteger square = x.centre(digits).setScale(2 * scale, RoundingMode.DOWN).unscaledValue();
    return rounded(
        new BigDecimal(square.sqrt(), scale), logSum(-scale, error(x) - x.logSize() / 2 + 1));
  }

  Ball exp(Ball x) {
    if (x.isZero()) {
      return Ball.ONE;
    }
    spend(FUNCTION);
    BigDecimal size = x.centre(digits).abs();
    if (size.compareTo(BigDecimal.valueOf(MAX_EXPONENT)) > 0) {
      throw new IllegalArgumentException("the power is far past the limits of a number");
    }
    BigDecimal power = Series.exp(size, digits);
    Ball result = rounded(power, Ball.of(power).logSize() + logSum(-digits, error(x)));
    return x.signum() < 0 ? inverse(result) : result;
  }

  /** Returns cos(x) + i sin(x). */
  ComplexBall turn(Ball x) {
    if (x.isZero()) {
      return ComplexBall.ONE;
    }
    if (x.logSize() > Math.log10(InputLimits.MAX_MAGNITUDE) + 1) {
      throw new IllegalArgumentException(
          "the angle is larger than the limit of " + InputLimits.MAX_MAGNITUDE);
    }
    BigDecimal angle = x.centre(digits);
    if (lastTurn == null || angle.compareTo(lastAngle) != 0) {
      spend(FUNCTION);
      lastTurn = Series.turn(angle, digits);
      lastAngle = angle;
    }
    double error = logSum(-digits, error(x));
    return new ComplexBall(
        new Ball(lastTurn.cos(), BigInteger.ONE, error),
        new Ball(lastTurn.sin(), BigInteger.ONE, error));
  }

  Ball pi() {
    return new Ball(Series.pi(digits), BigInteger.ONE, -digits);
  }

  /** Returns the error of a ball's centre at this precision. */
  double error(Ball x) {
    return x.isDecimal() ? x.logError() : x.logSize() - digits;
  }

  /** Returns a ball, cut short if the centre has grown far longer than the precision. */
  private Ball rounded(BigDecimal centre, double logError) {
    int excess = (int) (centre.unscaledValue().bitLength() * Ball.DIGITS_PER_BIT) - digits - 1;
    if (excess < Algebra.GUARD_DIGITS) {
      return new Ball(centre, BigInteger.ONE, logError);
    }
    int scale = centre.scale() - excess;
    return new Ball(
        centre.setScale(scale, RoundingMode.DOWN), BigInteger.ONE, logSum(logError, -scale));
  }

  /** Returns log(10^a + 10^b). */
  static double logSum(double a, double b) {
    double most = Math.max(a, b);
    double least = Math.min(a, b);
    return least == Ball.EXACT ? most : most + Math.log10(1 + Math.pow(10, least - most));
  }

  /**
   * Bounds the digits that a number has when it is written with no exponent. Those that the
   * precision brings are not counted, so that the budget does not depend on it.
   */
  private long size(Ball x) {
    BigDecimal n = x.numerator();
    long bits = (long) n.unscaledValue().bitLength() + x.denominator().bitLength();
    long written = Math.max(bits * 3 / 10, Math.abs((long) n.scale()));
    written = x.isExact() ? written : Math.max(0, written - digits);
    if (written > MAX_WRITTEN_DIGITS) {
      throw tooMuchWork();
    }
    return written + OVERHEAD;
  }

  /** Adds what an ordinary expression needs to the budget, which a whole file shares. */
  void extendBudget() {
    left = Math.min(BUDGET, left + 10 * FUNCTION);
  }

  void spend(long cost) {
    left -= cost;
    if (left < 0) {
      throw tooMuchWork();
    }
  }

  private static IllegalArgumentException tooMuchWork() {
    return new IllegalArgumentException(
        "expanding this exactly passes the limit on work; give the coefficients instead");
  }
}
