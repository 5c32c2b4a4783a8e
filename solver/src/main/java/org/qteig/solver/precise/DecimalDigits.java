package org.qteig.solver.precise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Stream;
import org.qteig.api.ExactComplex;
import org.qteig.api.PreciseValue;

/** Turns binary results into decimals that show only what is known. */
public final class DecimalDigits {
  /**
   * Derived: a number with at most this many digits is taken as exact. Half a unit of its last
   * digit is at least 5e-13 of it, well above the 3e-14 that the rank test puts down to rounding.
   */
  private static final int SHORT_DIGITS = 12;

  private static final MathContext UP = new MathContext(2, RoundingMode.UP);
  private static final MathContext DOWN = new MathContext(17, RoundingMode.DOWN);

  /** Tuned: a result keeps this many decimal places past its error. */
  private static final int SPARE_PLACES = 20;

  /**
   * Derived: above the relative error, under three ulps, of {@code sqrt(1 + ratio²)} in double
   * precision.
   */
  private static final double MODULUS_ERROR = 1e-15;

  private DecimalDigits() {}

  /**
   * Returns whether a number has the digits of a rounded one: it is no integer or short decimal.
   */
  public static boolean looksRounded(ExactComplex z) {
    return Stream.of(z.re(), z.im())
        .map(BigDecimal::stripTrailingZeros)
        .anyMatch(
            x ->
                x.precision() > SHORT_DIGITS
                    && (x.scale() > 0 || Math.abs(x.doubleValue()) > 0x1p53));
  }

  /** Returns the zero of a disc of offsets from {@code a0}. */
  static PreciseZero zero(Disc disc, ExactComplex a0) {
    double logError = disc.logRadius() * Math.log10(2);
    int place = (int) Math.floor(logError);
    ExactComplex offset = disc.centre().toDecimal(SPARE_PLACES - place);
    ExactComplex value = new ExactComplex(a0.re().add(offset.re()), a0.im().add(offset.im()));
    BigDecimal error = BigDecimal.valueOf((long) Math.pow(10, logError - place + 1) + 1, 1 - place);
    return new PreciseZero(value, offset.toComplex(), error, disc.count());
  }

  static PreciseValue present(ExactComplex value, BigDecimal error, int digits, double scale) {
    BigDecimal size = modulus(value.re(), value.im(), DOWN).max(new BigDecimal(scale, DOWN));
    if (size.signum() == 0) {
      return new PreciseValue(ExactComplex.ZERO, error.signum() == 0 ? digits : 0, error);
    }
    // Rounding both parts costs up to 0.71 of the last place, and the error may add half of it.
    int place = leadingPlace(size.multiply(new BigDecimal("0.8"))) - digits;
    if (error.signum() > 0) {
      place = Math.max(place, leadingPlace(error.add(error)) + 1);
    }
    BigDecimal re = rounded(value.re(), place);
    BigDecimal im = rounded(value.im(), place);
    BigDecimal total = error.add(modulus(re.subtract(value.re()), im.subtract(value.im()), UP), UP);
    int reached = digits;
    if (total.signum() > 0) {
      int known = leadingPlace(size.divide(total, DOWN));
      known -= total.scaleByPowerOfTen(known).compareTo(size) < 0 ? 0 : 1;
      reached = Math.max(0, Math.min(digits, known));
    }
    return new PreciseValue(new ExactComplex(re, im), reached, total);
  }

  private static BigDecimal rounded(BigDecimal x, int place) {
    BigDecimal result = x.setScale(-place, RoundingMode.HALF_EVEN);
    return result.signum() == 0 ? BigDecimal.ZERO : result;
  }

  /** Returns {@code floor(log10 x)}. */
  private static int leadingPlace(BigDecimal x) {
    return x.precision() - x.scale() - 1;
  }

  /** Returns a bound on the modulus, from above or below as the context rounds. */
  private static BigDecimal modulus(BigDecimal re, BigDecimal im, MathContext context) {
    BigDecimal larger = re.abs().max(im.abs()).round(context);
    if (re.signum() == 0 || im.signum() == 0) {
      return larger;
    }
    double ratio = re.abs().min(im.abs()).round(context).divide(larger, context).doubleValue();
    double safety =
        context.getRoundingMode() == RoundingMode.UP ? 1 + MODULUS_ERROR : 1 - MODULUS_ERROR;
    return larger.multiply(new BigDecimal(Math.sqrt(1 + ratio * ratio) * safety), context);
  }
}
