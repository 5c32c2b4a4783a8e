package org.qteig.api;

import java.math.BigDecimal;

/**
 * A complex number with decimal parts of any length. Input in this form is taken exactly as given
 * when results are refined past double precision.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record ExactComplex(BigDecimal re, BigDecimal im) {
  /** The number 0. */
  public static final ExactComplex ZERO = new ExactComplex(BigDecimal.ZERO, BigDecimal.ZERO);

  /** Returns the real number {@code re}. */
  public static ExactComplex of(BigDecimal re) {
    return new ExactComplex(re, BigDecimal.ZERO);
  }

  /**
   * Returns the exact binary value of {@code z}.
   *
   * @throws IllegalArgumentException if {@code z} is not finite
   */
  public static ExactComplex of(Complex z) {
    if (!z.isFinite()) {
      throw new IllegalArgumentException(z + " is not a finite number");
    }
    return new ExactComplex(new BigDecimal(z.re()), new BigDecimal(z.im()));
  }

  /** Returns the nearest number in double precision. */
  public Complex toComplex() {
    return new Complex(re.doubleValue(), im.doubleValue());
  }

  /** Returns whether this is exactly 0. */
  public boolean isZero() {
    return re.signum() == 0 && im.signum() == 0;
  }
}
