package org.qteig.solver.scalar;

import java.util.List;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.api.spi.BasisProvider;
import org.qteig.numerics.Pairs;
import org.qteig.numerics.PolynomialRoots;
import org.qteig.numerics.PowerRows;
import org.qteig.numerics.WienerHopfFactor;
import org.qteig.solver.model.Lead;

/**
 * The solver's own basis, from the roots. Every result is checked with it, so that no strategy's
 * fault can become a wrong eigenvalue.
 */
final class ReferenceBasis implements BasisEvaluator {
  /** This basis as a strategy. */
  static final BasisProvider PROVIDER =
      new BasisProvider() {
        @Override
        public String id() {
          return "reference";
        }

        @Override
        public String description() {
          return "the solver's own basis";
        }

        @Override
        public BasisEvaluator evaluator(Symbol symbol) {
          return new ReferenceBasis(symbol);
        }
      };

  /** The budget of Newton steps on the inner factor. */
  private static final int NEWTON_STEPS = 8;

  /**
   * Tuned: the relative perturbation of a copied factor. It makes Newton's method take a step, so
   * that the copy gets rounding errors of its own.
   */
  private static final double SHAKE = 0x1p-44;

  private final Symbol symbol;
  private final int m;
  private final double[] shifted;
  private final double[] inner;
  private final PolynomialRoots rootFinder;
  private final WienerHopfFactor factor;
  private final PowerRows powers;

  /** Creates the basis of a symbol whose diagonal coefficient is 0. */
  public ReferenceBasis(Symbol symbol) {
    this.symbol = symbol;
    m = symbol.lowerDegree();
    shifted = symbol.polynomial();
    int degree = m + symbol.upperDegree();
    inner = new double[2 * degree];
    rootFinder = new PolynomialRoots(degree);
    factor = new WienerHopfFactor(symbol.polynomial(), m);
    powers = new PowerRows(degree);
  }

  @Override
  public Move moveTo(double re, double im, int p) {
    shifted[2 * m] = -re;
    shifted[2 * m + 1] = -im;
    if (rootFinder.refine(shifted) != PolynomialRoots.Convergence.CONVERGED) {
      return Move.UNRESOLVED;
    }
    double[] roots = rootFinder.roots();
    int count = 0;
    for (int k = 0; k < roots.length; k += 2) {
      if (roots[k] * roots[k] + roots[k + 1] * roots[k + 1] < 1) {
        System.arraycopy(roots, k, inner, 2 * count++, 2);
      }
    }
    if (count != p) {
      return Move.UNRESOLVED;
    }
    factor.guessRoots(p, inner);
    return factor.refine(re, im, NEWTON_STEPS) ? Move.READY : moveToBoundary(re, im, p, inner);
  }

  /** Returns whether a point clearly has this winding number. */
  boolean isInside(Complex lambda, int winding) {
    return moveTo(lambda.re(), lambda.im(), m + winding) == Move.READY
        && !isNearCurve(Lead.CLEAR_OF_CURVE);
  }

  /** Moves the factor along its tangent, by a change of λ that may be too small to represent. */
  public void slide(Complex change) {
    factor.predict(change.re(), change.im());
  }

  /** Moves to λ, starting from the factor that the basis of a nearly equal symbol has there. */
  Move follow(ReferenceBasis leader, Complex lambda) {
    int p = leader.factor.degree();
    for (int k = 0; k < 2 * p; k++) {
      inner[k] = leader.factor.inner()[k] * (1 + SHAKE * (1 + k % 3));
    }
    factor.guess(p, inner);
    return factor.refine(lambda.re(), lambda.im(), NEWTON_STEPS)
        ? Move.READY
        : moveTo(lambda.re(), lambda.im(), p);
  }

  @Override
  public Move moveToBoundary(double re, double im, int p, double[] innerRoots) {
    System.arraycopy(innerRoots, 0, inner, 0, 2 * p);
    factor.setRoots(re, im, p, innerRoots);
    return Move.READY;
  }

  @Override
  public void rows(int[] indices, double[] values, double[] derivatives) {
    powers.rows(
        factor.degree(), factor.inner(), factor.innerDerivative(), indices, values, derivatives);
  }

  @Override
  public boolean isNormalised() {
    return true;
  }

  /** Returns the inner roots at the last point. */
  public List<Complex> innerRoots() {
    return Pairs.toList(inner, factor.degree());
  }

  /** Returns the coefficients of the inner factor, below its leading 1. */
  public List<Complex> innerFactor() {
    return Pairs.toList(factor.inner(), factor.degree());
  }

  /** Returns whether the curve passes within this distance of the last point off the curve. */
  public boolean isNearCurve(double distance) {
    Complex lambda = new Complex(-shifted[2 * m], -shifted[2 * m + 1]);
    double[] roots = rootFinder.roots();
    for (int k = 0; k < roots.length; k += 2) {
      Complex root = new Complex(roots[k], roots[k + 1]);
      if (!root.isZero() && symbol.at(root.times(1 / root.abs())).minus(lambda).abs() <= distance) {
        return true;
      }
    }
    return roots.length == 0 && lambda.abs() <= distance;
  }
}
