package org.qteig.winding;

import java.util.OptionalInt;
import org.qteig.api.spi.WindingEvaluator;
import org.qteig.numerics.Pairs;
import org.qteig.numerics.PolynomialRoots;

/**
 * Counts the computed roots inside the unit circle. Each is a root of a polynomial within rounding
 * of {@code b}, so it can lie on the wrong side only if {@code b} is as small as rounding errors on
 * the circle next to it. That test, unlike an error radius, also holds for a multiple root.
 */
final class RootsEvaluator implements WindingEvaluator {
  private final ShiftedSymbol symbol;
  private final PolynomialRoots finder;
  private final double[] value = new double[2];

  RootsEvaluator(ShiftedSymbol symbol) {
    this.symbol = symbol;
    finder = new PolynomialRoots(symbol.degree());
  }

  @Override
  public OptionalInt windingNumber(double re, double im) {
    symbol.moveTo(re, im);
    if (symbol.isRemote()) {
      return OptionalInt.of(0);
    }
    if (symbol.isDegenerate()) {
      return OptionalInt.empty();
    }
    boolean converged =
        finder.refine(symbol.coefficients()) == PolynomialRoots.Convergence.CONVERGED;
    double[] roots = finder.roots();
    int inside = 0;
    for (int j = 0; j < symbol.degree(); j++) {
      double modulus = Pairs.abs(roots[2 * j], roots[2 * j + 1]);
      if (!converged && !isRoot(roots[2 * j], roots[2 * j + 1], modulus)) {
        return OptionalInt.empty();
      }
      if (modulus > 0) {
        symbol.valueAt(roots[2 * j] / modulus, roots[2 * j + 1] / modulus, value);
        if (Pairs.abs(value[0], value[1]) <= symbol.resolution()) {
          return OptionalInt.empty();
        }
      }
      inside += modulus < 1 ? 1 : 0;
    }
    return OptionalInt.of(inside - symbol.lowerDegree());
  }

  /** Returns whether a point is a root for our purpose, which asks less than the finder does. */
  private boolean isRoot(double x, double y, double modulus) {
    boolean reversed = modulus > 1;
    Pairs.divide(reversed ? 1 : x, reversed ? 0 : y, reversed ? x : 1, reversed ? y : 0, value, 0);
    double[] b = symbol.coefficients();
    double re = 0;
    double im = 0;
    for (int j = 0; j <= symbol.degree(); j++) {
      int k = reversed ? j : symbol.degree() - j;
      double next = re * value[0] - im * value[1] + b[2 * k];
      im = re * value[1] + im * value[0] + b[2 * k + 1];
      re = next;
    }
    return Pairs.abs(re, im) <= symbol.resolution() + symbol.degree() * Pairs.EPS * symbol.norm();
  }
}
