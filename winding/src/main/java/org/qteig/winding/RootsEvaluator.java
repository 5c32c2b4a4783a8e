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
    if (symbol.isDegenerate()
        || finder.refine(symbol.coefficients()) != PolynomialRoots.Convergence.CONVERGED) {
      return OptionalInt.empty();
    }
    double[] roots = finder.roots();
    int inside = 0;
    for (int j = 0; j < symbol.degree(); j++) {
      double modulus = Pairs.abs(roots[2 * j], roots[2 * j + 1]);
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
}
