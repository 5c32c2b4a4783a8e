package org.qteig.vandermonde;

import org.qteig.api.spi.BasisEvaluator;
import org.qteig.numerics.InnerRoots;
import org.qteig.numerics.LejaOrder;
import org.qteig.numerics.Pairs;

/**
 * Finds the inner roots and takes them as the nodes of divided differences. Column {@code c} is a
 * combination of the first {@code c + 1} columns of the Vandermonde matrix, and tends to the
 * confluent column as roots meet. The first {@code p} rows are unit lower triangular.
 */
final class VandermondeEvaluator implements BasisEvaluator {
  /** A polished root that lies farther than this outside the circle has become an outer one. */
  private static final double OVERSHOOT = 8 * Pairs.EPS;

  private final int m;
  private final InnerRoots roots;
  private final LejaOrder order;
  private final Deflation deflation;
  private final DividedPowers powers;

  VandermondeEvaluator(double[] polynomial, int m) {
    this.m = m;
    int d = polynomial.length / 2 - 1;
    roots = new InnerRoots(polynomial, m);
    order = new LejaOrder(d);
    deflation = new Deflation(polynomial, m);
    powers = new DividedPowers(d);
  }

  @Override
  public Move moveTo(double re, double im, int p) {
    if (p > 0 && !roots.find(re, im, p)) {
      return Move.UNRESOLVED;
    }
    double[] nodes = begin(re, im, p, roots.roots());
    for (int k = 0; k < p; k++) {
      if (!deflation.polish(nodes, k)
          || Pairs.abs(nodes[2 * k], nodes[2 * k + 1]) > 1 + OVERSHOOT) {
        return Move.UNRESOLVED;
      }
      deflation.divide(nodes, k);
    }
    return finish(p);
  }

  @Override
  public Move moveToBoundary(double re, double im, int p, double[] innerRoots) {
    double[] nodes = begin(re, im, p, innerRoots);
    for (int k = 0; k < p; k++) {
      deflation.divide(nodes, k);
    }
    return finish(p);
  }

  private double[] begin(double re, double im, int p, double[] innerRoots) {
    double[] nodes = powers.nodes();
    System.arraycopy(innerRoots, 0, nodes, 0, 2 * p);
    order.sort(nodes, p);
    deflation.start(re, im);
    return nodes;
  }

  private Move finish(int p) {
    return powers.differentiate(p, m, deflation.coefficients()) ? Move.READY : Move.UNRESOLVED;
  }

  @Override
  public void rows(int[] indices, double[] values, double[] derivatives) {
    powers.rows(indices, values, derivatives);
  }
}
