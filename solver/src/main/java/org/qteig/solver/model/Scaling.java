package org.qteig.solver.model;

import java.util.List;
import java.util.Locale;
import org.qteig.api.Complex;

/**
 * The map {@code λ = (z - origin) / 2^exponent} from the plane of A to the plane in which the
 * solver works. Every tolerance refers to that plane, so results do not depend on a shift or on
 * units.
 */
public record Scaling(Complex origin, int exponent) {
  /**
   * The limit on the ratio of the correction to the symbol, which keeps products from overflowing.
   */
  public static final double MAX_RATIO = 1e250;

  /**
   * Tuned: a matrix is graded if an entry exceeds this multiple of the scale. Below it, the error
   * estimates cover what large entries absorb of small ones.
   */
  public static final double GRADED = 0x1p8;

  /** The limit on the points that a message lists. */
  private static final int MAX_NAMED = 8;

  /**
   * Derived: messages print seven digits, in which an imaginary part below this fraction does not
   * show.
   */
  private static final double UNSEEN = 1e-7;

  /**
   * Returns {@code max(1, |λ|)}, to which the rounding errors of an evaluation at λ are relative.
   */
  public static double magnitude(Complex lambda) {
    return Math.max(1, lambda.abs());
  }

  /** Throws {@link IllegalArgumentException} if a scaled matrix of this size could overflow. */
  public void requireInRange(double size) {
    if (!(size <= MAX_RATIO && Double.isFinite(size * scale()))) {
      throw new IllegalArgumentException(
          "the correction is too large for double precision: the limit is "
              + MAX_RATIO
              + " times the off-diagonal coefficients of the symbol");
    }
  }

  /** Returns the unit of the solver's plane. */
  public double scale() {
    return Math.scalb(1.0, exponent);
  }

  /** Maps a point of A's plane to the solver's. */
  public Complex fromOriginal(Complex z) {
    return scaled(z.minus(origin));
  }

  /** Maps a point of the solver's plane to A's. */
  public Complex toOriginal(Complex lambda) {
    return lambda.times(scale()).plus(origin);
  }

  /** Divides by the scale. */
  public Complex scaled(Complex z) {
    return new Complex(Math.scalb(z.re(), -exponent), Math.scalb(z.im(), -exponent));
  }

  /** Formats a point of the solver's plane for a message, in the plane of A. */
  public String describe(Complex lambda) {
    Complex z = toOriginal(lambda);
    return Math.abs(lambda.im()) < UNSEEN * magnitude(lambda) && Math.abs(z.im()) < UNSEEN * scale()
        ? String.format(Locale.ROOT, "%.7g", z.re())
        : String.format(Locale.ROOT, "%.7g%+.7gi", z.re(), z.im());
  }

  /** Formats the first few of several points. */
  public String describe(List<Complex> points) {
    List<String> names =
        points.stream().map(this::describe).distinct().limit(MAX_NAMED + 1).toList();
    return String.join(", ", names.subList(0, Math.min(names.size(), MAX_NAMED)))
        + (names.size() > MAX_NAMED ? " and elsewhere" : "");
  }
}
