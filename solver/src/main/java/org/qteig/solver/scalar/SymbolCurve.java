package org.qteig.solver.scalar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;
import org.qteig.numerics.Pairs;
import org.qteig.numerics.PolynomialRoots;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.CurveRoots;
import org.qteig.solver.model.MovingRoot;

/** The curve {@code λ = a(e^{it})} of a scalar symbol that is not constant. */
public final class SymbolCurve implements Boundary {
  private final Symbol symbol;
  private final boolean mirrored;
  private final int m;

  /** The number of roots other than {@code e^{it}}. */
  private final int degree;

  /** The coefficients of {@code z^m a(z)}, as pairs. */
  private final double[] b;

  private final double speedBound;

  /** Takes a symbol, and whether the whole problem is real. */
  public SymbolCurve(Symbol symbol, boolean mirrored) {
    this.symbol = symbol;
    this.mirrored = mirrored;
    m = symbol.lowerDegree();
    degree = m + symbol.upperDegree() - 1;
    b = symbol.polynomial();
    double sum = 0;
    for (int k = -m; k <= symbol.upperDegree(); k++) {
      sum += Math.abs(k) * symbol.coefficient(k).abs();
    }
    speedBound = sum;
  }

  @Override
  public boolean isMirrored() {
    return mirrored;
  }

  @Override
  public int innerCount() {
    return m;
  }

  @Override
  public int degree() {
    return degree + 1;
  }

  @Override
  public int branches() {
    return 1;
  }

  @Override
  public List<Complex> points(double t) {
    return List.of(symbol.at(Complex.polar(1, t)));
  }

  @Override
  public List<Complex> flatBands() {
    return List.of();
  }

  @Override
  public List<Complex> roots(Complex lambda) {
    return sortedRoots(lambda, new PolynomialRoots(degree()));
  }

  private List<Complex> sortedRoots(Complex lambda, PolynomialRoots rootFinder) {
    rootFinder.refine(shifted(lambda));
    List<Complex> roots = Pairs.toList(rootFinder.roots(), degree());
    roots.sort(Comparator.comparingDouble(Complex::abs));
    return roots;
  }

  @Override
  public Tracker tracker() {
    PolynomialRoots rootFinder = new PolynomialRoots(degree);
    double[] quotient = new double[2 * degree + 2];
    return new Tracker() {
      private final PolynomialRoots allFinder = new PolynomialRoots(degree());

      @Override
      public CurveRoots at(int branch, double t, double @Nullable [] predicted) {
        return rootsAt(Complex.polar(1, t), predicted, null, rootFinder, quotient);
      }

      @Override
      public CurveRoots at(int branch, double t, double[] predicted, BitSet fixed) {
        return rootsAt(Complex.polar(1, t), predicted, fixed, rootFinder, quotient);
      }

      @Override
      public List<MovingRoot> at(Complex lambda, List<Complex> predicted) {
        return movingRoots(lambda, predicted, allFinder);
      }

      @Override
      public List<Complex> roots(Complex lambda) {
        return sortedRoots(lambda, allFinder);
      }
    };
  }

  private double[] shifted(Complex lambda) {
    double[] shifted = b.clone();
    shifted[2 * m] -= lambda.re();
    shifted[2 * m + 1] -= lambda.im();
    return shifted;
  }

  private List<MovingRoot> movingRoots(
      Complex lambda, List<Complex> predicted, PolynomialRoots rootFinder) {
    if (!predicted.isEmpty()) {
      System.arraycopy(Pairs.of(predicted), 0, rootFinder.roots(), 0, 2 * predicted.size());
    }
    boolean converged = rootFinder.refine(shifted(lambda)) == PolynomialRoots.Convergence.CONVERGED;
    List<MovingRoot> roots = new ArrayList<>(degree());
    for (int k = 0; k < degree(); k++) {
      Complex x = Pairs.at(rootFinder.roots(), 2 * k);
      double error = rootFinder.errorRadius(k) / x.abs();
      roots.add(new MovingRoot(x, rate(x, Complex.ONE), converged && error < 1 ? error : 1));
    }
    return roots;
  }

  /**
   * Solves {@code (a(x) - a(z)) / (x - z) = 0}. That quotient needs no λ, so its roots stay
   * accurate at a cusp, where one of them meets z.
   */
  private CurveRoots rootsAt(
      Complex z,
      double @Nullable [] predicted,
      @Nullable BitSet fixed,
      PolynomialRoots rootFinder,
      double[] quotient) {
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
    Complex velocity = new Complex(0, 1).times(aboveSlope.minus(belowSlope));
    if (predicted != null) {
      System.arraycopy(predicted, 0, rootFinder.roots(), 0, predicted.length);
    }
    PolynomialRoots.Convergence convergence =
        predicted == null
            ? rootFinder.solve(quotient)
            : fixed == null ? rootFinder.refine(quotient) : rootFinder.refine(quotient, fixed);
    double[] errorRadii = new double[degree];
    Arrays.setAll(errorRadii, rootFinder::errorRadius);
    return new CurveRoots(
        above.plus(below),
        velocity,
        Pairs.EPS * speedBound / velocity.abs(),
        z,
        Pairs.toList(rootFinder.roots(), degree),
        errorRadii,
        convergence == PolynomialRoots.Convergence.CONVERGED,
        /* merged= */ false,
        x -> rate(x, velocity));
  }

  /** Returns {@code d log x / dt = λ' / (x a'(x))} for a root x, without overflow. */
  private Complex rate(Complex x, Complex velocity) {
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SymbolCurve curve
        && mirrored == curve.mirrored
        && m == curve.m
        && Arrays.equals(b, curve.b);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(b);
  }
}
