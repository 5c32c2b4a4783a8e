package org.qteig.schur;

import java.util.Arrays;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.numerics.BlockRoots;
import org.qteig.numerics.Pairs;
import org.qteig.numerics.PowerRows;
import org.qteig.numerics.WienerHopfFactor;

/**
 * The basis of a scalar symbol. Its inner roots determine their subspace, so only the diagonal of
 * the Schur form is needed. The rows are {@code z^j mod s(z)} for the polynomial s of those roots,
 * which is accurate even where close roots are not.
 */
final class ScalarSchurEvaluator implements BasisEvaluator {
  /** Tuned: Newton's method starts from rounding errors, and seldom takes more than two steps. */
  private static final int NEWTON_BUDGET = 8;

  private final BlockRoots roots;

  /** The pencil takes m as at least 1, which adds a root at 0 to an upper triangular symbol. */
  private final int addedZeros;

  private final WienerHopfFactor factor;
  private final PowerRows powers;

  ScalarSchurEvaluator(Symbol symbol) {
    roots = new BlockRoots(BlockSymbol.of(symbol));
    addedZeros = symbol.lowerDegree() == 0 ? 1 : 0;
    factor = new WienerHopfFactor(symbol.polynomial(), symbol.lowerDegree());
    powers = new PowerRows(symbol.lowerDegree() + symbol.upperDegree());
  }

  @Override
  public Move moveTo(double re, double im, int p) {
    Complex lambda = Complex.of(re, im);
    if (!lambda.isFinite()) {
      return Move.UNRESOLVED;
    }
    double[] rising = roots.all(lambda);
    int inside = 0;
    while (2 * inside < rising.length && Pairs.at(rising, 2 * inside).abs() < 1) {
      inside++;
    }
    if (inside != addedZeros + p) {
      return Move.UNRESOLVED;
    }
    factor.guessRoots(p, Arrays.copyOfRange(rising, 2 * addedZeros, 2 * inside));
    return factor.refine(re, im, NEWTON_BUDGET) ? arrive() : Move.UNRESOLVED;
  }

  @Override
  public Move moveToBoundary(double re, double im, int p, double[] innerRoots) {
    factor.setRoots(re, im, p, innerRoots);
    return arrive();
  }

  private Move arrive() {
    double slope = Pairs.size(factor.innerDerivative(), factor.degree());
    return Double.isFinite(slope) ? Move.READY : Move.UNRESOLVED;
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
}
