package org.qteig.solver.curve;

import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;
import org.qteig.numerics.PolynomialRoots;
import org.qteig.solver.form.Problem;

/**
 * The roots of {@code a(x) = a(z)} other than {@code z = e^{it}}, as t moves. Dividing by {@code x
 * - z} needs no λ, so they stay accurate at a cusp, where one of them meets z. For one thread.
 */
final class CurveRoots {
  final int degree;
  private final int m;
  private final double[] b;
  private final double[] quotient;
  private final PolynomialRoots finder;
  private final double speedBound;
  private Complex z = Complex.ONE;
  private Complex lambda = Complex.ZERO;
  private Complex velocity = Complex.ZERO;

  CurveRoots(Symbol symbol) {
    m = symbol.lowerDegree();
    degree = m + symbol.upperDegree() - 1;
    b = symbol.polynomial();
    quotient = new double[2 * degree + 2];
    finder = new PolynomialRoots(degree);
    double sum = 0;
    for (int k = -m; k <= symbol.upperDegree(); k++) {
      sum += Math.abs(k) * symbol.coefficient(k).abs();
    }
    speedBound = sum;
  }

  /** Moves to t, from the roots of a knot nearby if there is one, and says if they converged. */
  boolean moveTo(double t, @Nullable Knot near) {
    z = Complex.polar(1, t);
    Complex above = Complex.ZERO;
    Complex aboveSlope = Complex.ZERO;
    for (int k = degree + 1; k > m; k--) {
      Complex entry = above.plus(new Complex(b[2 * k], b[2 * k + 1]));
      quotient[2 * k - 2] = entry.re();
      quotient[2 * k - 1] = entry.im();
      above = entry.times(z);
      aboveSlope = aboveSlope.times(z).plus(above);
    }
    Complex inverse = z.conjugate();
    Complex below = Complex.ZERO;
    Complex belowSlope = Complex.ZERO;
    for (int k = 0; k < m; k++) {
      below = below.plus(new Complex(b[2 * k], b[2 * k + 1])).times(inverse);
      quotient[2 * k] = -below.re();
      quotient[2 * k + 1] = -below.im();
      belowSlope = belowSlope.times(inverse).plus(below);
    }
    lambda = above.plus(below);
    velocity = new Complex(0, 1).times(aboveSlope.minus(belowSlope));
    if (near == null) {
      return finder.solve(quotient) == PolynomialRoots.Convergence.CONVERGED;
    }
    near.predict(t, finder.roots());
    return finder.refine(quotient) == PolynomialRoots.Convergence.CONVERGED;
  }

  Complex z() {
    return z;
  }

  Complex lambda() {
    return lambda;
  }

  /** Returns {@code dλ/dt}. */
  Complex velocity() {
    return velocity;
  }

  /** Returns the relative rounding error of the velocity, which grows towards a cusp. */
  double velocityNoise() {
    return Problem.EPSILON * speedBound / velocity.abs();
  }

  Complex root(int j) {
    return new Complex(finder.roots()[2 * j], finder.roots()[2 * j + 1]);
  }

  /** Returns the distance from root j to the nearest other root or z. */
  double room(int j) {
    double[] roots = finder.roots();
    double least = Knot.squaredDistance(root(j), z);
    for (int k = 0; k < roots.length; k += 2) {
      double re = roots[k] - roots[2 * j];
      double im = roots[k + 1] - roots[2 * j + 1];
      least = k != 2 * j && re * re + im * im < least ? re * re + im * im : least;
    }
    return Math.sqrt(least);
  }

  double errorRadius(int j) {
    return finder.errorRadius(j);
  }

  /** Returns {@code d log x / dt = λ' / (x a'(x))} for a root x, without overflow. */
  Complex rate(Complex x) {
    boolean outside = x.re() * x.re() + x.im() * x.im() > 1;
    Complex small = outside ? Complex.ONE.dividedBy(x) : x;
    double xr = small.re();
    double xi = small.im();
    double sumRe = 0;
    double sumIm = 0;
    for (int step = 0; step <= degree + 1; step++) {
      int k = outside ? step : degree + 1 - step;
      double re = sumRe * xr - sumIm * xi + (k - m) * b[2 * k];
      sumIm = sumRe * xi + sumIm * xr + (k - m) * b[2 * k + 1];
      sumRe = re;
    }
    Complex numerator = velocity;
    for (int power = outside ? degree + 1 - m : m; power > 0; power /= 2) {
      numerator = power % 2 == 1 ? numerator.times(small) : numerator;
      small = small.times(small);
    }
    return numerator.dividedBy(new Complex(sumRe, sumIm));
  }
}
