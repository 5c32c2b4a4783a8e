package org.qteig.formats.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;

/** A complex number whose parts have errors of their own, so that a real one stays exactly real. */
record ComplexBall(Ball re, Ball im) {
  static final ComplexBall ZERO = of(Ball.ZERO);
  static final ComplexBall ONE = of(Ball.ONE);
  static final ComplexBall I = new ComplexBall(Ball.ZERO, Ball.ONE);

  /** The correct digits of a logarithm in double precision, whose modulus may be 10⁵. */
  private static final int FIRST_DIGITS = 9;

  static ComplexBall of(Ball re) {
    return new ComplexBall(re, Ball.ZERO);
  }

  boolean isZero() {
    return re.isZero() && im.isZero();
  }

  ComplexBall negate() {
    return new ComplexBall(re.negate(), im.negate());
  }

  ComplexBall conjugate() {
    return new ComplexBall(re, im.negate());
  }

  ComplexBall plus(ComplexBall w, BallArithmetic a) {
    return new ComplexBall(a.plus(re, w.re), a.plus(im, w.im));
  }

  ComplexBall times(ComplexBall w, BallArithmetic a) {
    return new ComplexBall(
        a.plus(a.times(re, w.re), a.times(im, w.im).negate()),
        a.plus(a.times(re, w.im), a.times(im, w.re)));
  }

  ComplexBall inverse(BallArithmetic a) {
    return im.isZero() ? of(a.inverse(re)) : conjugate().times(of(a.inverse(norm(a))), a);
  }

  private Ball norm(BallArithmetic a) {
    return a.plus(a.times(re, re), a.times(im, im));
  }

  /** Returns the principal root, by the formula in which nothing cancels. */
  ComplexBall sqrt(BallArithmetic a) {
    Ball size = re.signum() < 0 ? re.negate() : re;
    Ball large = a.sqrt(im.isZero() ? size : a.times(Ball.HALF, a.plus(a.sqrt(norm(a)), size)));
    Ball small = im.isZero() ? im : a.times(a.times(Ball.HALF, im), a.inverse(large));
    if (re.signum() >= 0) {
      return new ComplexBall(large, small);
    }
    return im.signum() < 0 ? new ComplexBall(small, large).negate() : new ComplexBall(small, large);
  }

  ComplexBall exp(BallArithmetic a) {
    return a.turn(im).times(of(a.exp(re)), a);
  }

  /** Returns cos(this + π/2) = -sin(this) if {@code shifted}, and otherwise cos(this). */
  ComplexBall cos(boolean shifted, BallArithmetic a) {
    ComplexBall turn = shifted ? a.turn(re).times(I, a) : a.turn(re);
    if (im.isZero()) {
      return of(turn.re);
    }
    Ball grown = a.exp(im);
    Ball up = a.times(Ball.HALF, grown);
    Ball down = a.times(Ball.HALF, a.inverse(grown));
    return new ComplexBall(
        a.times(turn.re, a.plus(up, down)), a.times(turn.im, a.plus(down, up.negate())));
  }

  /** Returns the principal logarithm, by Newton's method on exp(y) = this. */
  ComplexBall log(BallArithmetic a) {
    if (isZero()) {
      throw new IllegalArgumentException("0 has no logarithm");
    }
    if (equals(ONE)) {
      return ZERO;
    }
    double logSize = Math.max(re.logSize(), im.logSize());
    int shift = (int) logSize;
    double x = re.centre(a.digits()).scaleByPowerOfTen(-shift).doubleValue();
    double y = im.centre(a.digits()).scaleByPowerOfTen(-shift).doubleValue();
    ComplexBall log =
        new ComplexBall(
            Ball.of(BigDecimal.valueOf(Math.log(Math.hypot(x, y)) + shift * Math.log(10))),
            Ball.of(BigDecimal.valueOf(Math.atan2(Math.copySign(y, im.signum()), x))));
    for (int correct = FIRST_DIGITS; correct < a.digits(); correct *= 2) {
      ComplexBall step = times(log.negate().exp(a), a).plus(ONE.negate(), a);
      log = log.plus(step, a);
    }
    double error =
        BallArithmetic.logSum(
            FIRST_DIGITS - a.digits(), Math.max(a.error(re), a.error(im)) - logSize + 1);
    return new ComplexBall(
        new Ball(log.re.centre(a.digits()), BigInteger.ONE, error),
        log.im.isZero() ? log.im : new Ball(log.im.centre(a.digits()), BigInteger.ONE, error));
  }
}
