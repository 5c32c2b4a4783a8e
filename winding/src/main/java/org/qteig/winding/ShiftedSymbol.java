package org.qteig.winding;

import org.qteig.api.Symbol;
import org.qteig.numerics.Pairs;

/** The polynomial {@code b(z) = z^m (a(z) - λ)} for a λ that moves. */
final class ShiftedSymbol {
  /** The rounding error of a value of {@code b} on the circle, relative to the coefficients. */
  private static final double ROUNDING = 12 * Pairs.EPS;

  private final int m;
  private final int degree;
  private final double[] polynomial;
  private final double[] shifted;
  private final double offDiagonalNorm;
  private final double speed;
  private final double acceleration;
  private double diagonal;

  ShiftedSymbol(Symbol symbol) {
    m = symbol.lowerDegree();
    degree = m + symbol.upperDegree();
    polynomial = symbol.polynomial();
    shifted = polynomial.clone();
    double sum = 0;
    double first = 0;
    double second = 0;
    for (int k = 0; k <= degree; k++) {
      double modulus = k == m ? 0 : Pairs.abs(polynomial[2 * k], polynomial[2 * k + 1]);
      sum += modulus;
      first += modulus * Math.abs(k - m);
      second += modulus * (k - m) * (k - m);
    }
    offDiagonalNorm = sum;
    speed = first;
    acceleration = second;
  }

  void moveTo(double re, double im) {
    shifted[2 * m] = polynomial[2 * m] - re;
    shifted[2 * m + 1] = polynomial[2 * m + 1] - im;
    diagonal = Pairs.abs(shifted[2 * m], shifted[2 * m + 1]);
  }

  int lowerDegree() {
    return m;
  }

  int degree() {
    return degree;
  }

  /** Returns the live coefficients of {@code b}. */
  double[] coefficients() {
    return shifted;
  }

  /** Returns the sum of the moduli of the coefficients. */
  double norm() {
    return offDiagonalNorm + diagonal;
  }

  /** Returns a bound on the second derivative of {@code a(exp(it))}. */
  double acceleration() {
    return acceleration;
  }

  /**
   * Returns the distance from the curve within which λ counts as on it. The second term allows for
   * the rounding of the point on the circle.
   */
  double resolution() {
    return ROUNDING * norm() + 2 * Pairs.EPS * speed;
  }

  /** Returns whether λ lies clear of a disc around the curve, so that the winding number is 0. */
  boolean isRemote() {
    return diagonal == Double.POSITIVE_INFINITY || diagonal - offDiagonalNorm > resolution();
  }

  /** Returns whether the curve is a single point, or λ is not a number. */
  boolean isDegenerate() {
    return offDiagonalNorm == 0 || Double.isNaN(diagonal);
  }

  /** Writes {@code a(z) - λ} for {@code z = x + iy} on the unit circle to the first pair. */
  void valueAt(double x, double y, double[] out) {
    double upperRe = 0;
    double upperIm = 0;
    for (int k = degree; k > m; k--) {
      double re = upperRe + polynomial[2 * k];
      double im = upperIm + polynomial[2 * k + 1];
      upperRe = re * x - im * y;
      upperIm = re * y + im * x;
    }
    double lowerRe = 0;
    double lowerIm = 0;
    for (int k = 0; k < m; k++) {
      double re = lowerRe + polynomial[2 * k];
      double im = lowerIm + polynomial[2 * k + 1];
      lowerRe = re * x + im * y;
      lowerIm = im * x - re * y;
    }
    out[0] = upperRe + lowerRe + shifted[2 * m];
    out[1] = upperIm + lowerIm + shifted[2 * m + 1];
  }
}
