package org.qteig.numerics;

import org.qteig.api.Complex;

/**
 * The companion pencil {@code A(λ) - z B} of {@code z^m (a(z) - λ) = Σ P[k] z^k}. A state x is
 * followed by the state y with {@code B y = A x}. For {@code m = n = 1}:
 *
 * <pre>
 *   A = [  0     I  ]     B = [ I  0  ]     E = [ 0 ]
 *       [ -P0  -P1  ]         [ 0  P2 ]         [ I ]
 * </pre>
 *
 * <p>The product {@code dA/dλ x} is E times cell m of x. Each of the last d rows is scaled to the
 * size of the others, which changes neither roots nor states.
 */
final class CompanionPencil {

  /**
   * The backward error of QZ over {@code ε √N}, for rows of norm near 1. Tuned: the errors that it
   * predicts for known roots are a few times the largest that occur.
   */
  private static final double QZ_NOISE = 2;

  private final BalancedBlocks blocks;
  private final int size;
  private final int order;

  CompanionPencil(BalancedBlocks blocks) {
    this.blocks = blocks;
    size = blocks.size();
    order = (blocks.lower() + blocks.upper()) * size;
  }

  /** Returns {@code m d}, the index in a state of the cell that λ multiplies. */
  int centre() {
    return blocks.lower() * size;
  }

  /** Returns the Schur form at a finite λ, with its transformations if {@code vectors} is set. */
  SchurPencil schurForm(Complex lambda, boolean vectors) {
    SplitRows a = new SplitRows(order, order);
    SplitRows b = new SplitRows(order, order);
    SplitRows forcing = new SplitRows(order, vectors ? size : 0);
    int last = order - size;
    for (int i = 0; i < last; i++) {
      a.re[i][i + size] = 1;
      b.re[i][i] = 1;
    }
    for (int i = 0; i < size; i++) {
      double[] row = coefficientRow(i, lambda);
      double norm = Math.max(Pairs.euclideanNorm(row), Pairs.NEGLIGIBLE);
      double scale = Math.scalb(1.0, -Math.getExponent(norm));
      for (int j = 0; j < order; j++) {
        a.re[last + i][j] = -scale * row[2 * j];
        a.im[last + i][j] = -scale * row[2 * j + 1];
      }
      for (int j = 0; j < size; j++) {
        b.re[last + i][last + j] = scale * row[2 * (order + j)];
        b.im[last + i][last + j] = scale * row[2 * (order + j) + 1];
      }
      if (vectors) {
        forcing.re[last + i][i] = scale;
      }
    }
    SplitRows adjoint = vectors ? SplitRows.identity(order) : new SplitRows(order, 0);
    SchurPencil pencil =
        new SchurPencil(a, b, adjoint, forcing, QZ_NOISE * Pairs.EPS * Math.sqrt(order));
    ComplexQz.reduce(pencil);
    return pencil;
  }

  /** Returns row i of {@code [P0, P1, ...]}, as pairs. */
  private double[] coefficientRow(int i, Complex lambda) {
    double[] row = new double[2 * (order + size)];
    for (int k = -blocks.lower(); k <= blocks.upper(); k++) {
      System.arraycopy(
          blocks.block(k).pairs(), 2 * i * size, row, 2 * (centre() + k * size), 2 * size);
    }
    row[2 * (centre() + i)] -= lambda.re();
    row[2 * (centre() + i) + 1] -= lambda.im();
    return row;
  }
}
