package org.qteig.numerics;

import org.jspecify.annotations.Nullable;
import org.qteig.api.BlockSymbol;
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
 *
 * <p>There are three ways to its Schur form. {@link NormalModes} split it into d small pencils, if
 * the symbol has them. Otherwise the large pencil of a block symbol tries {@link MoebiusSchur}, and
 * {@link ComplexQz} takes the rest.
 */
final class CompanionPencil {

  /**
   * The backward error of QZ over {@code ε √N}, for rows of norm near 1. Tuned: the errors that it
   * predicts for known roots are about twice the largest that occur.
   */
  private static final double QZ_NOISE = 4;

  /** Tuned: below this order the faster ways save too little for the digit that they may cost. */
  private static final int LARGE = 12;

  /**
   * Only QZ may say on which side of the circle a root lies that is so near to it. Derived: the
   * square root of ε, the error of a double root at a band edge.
   */
  private static final double DOUBTFUL = 0x1p-26;

  private final BlockSymbol symbol;

  /** The size of the entries that no choice of units makes smaller. */
  private final double ownSize;

  private final int size;
  private final int order;
  private final @Nullable NormalModes modes;
  private final boolean triesMoebius;
  private BalancedBlocks blocks;

  /** What {@link #blocks} are balanced for, or infinity if no λ needs balancing. */
  private double floor;

  private @Nullable SchurPencil kept;
  private Complex keptAt = Complex.ZERO;

  CompanionPencil(BlockSymbol symbol) {
    this.symbol = symbol;
    blocks = new BalancedBlocks(symbol, 0);
    ownSize = blocks.unit();
    floor = blocks.isUnchanged() ? Double.POSITIVE_INFINITY : 0;
    size = blocks.size();
    order = (blocks.lower() + blocks.upper()) * size;
    boolean large = order >= LARGE && size > 1;
    modes = large && blocks.isUnchanged() ? NormalModes.of(blocks) : null;
    triesMoebius = large && modes == null;
  }

  /** Returns the blocks of the last Schur form. */
  BalancedBlocks blocks() {
    return blocks;
  }

  /** Returns {@code m d}, the index in a state of the cell that λ multiplies. */
  int centre() {
    return blocks.lower() * size;
  }

  /**
   * Returns a new Schur form at a finite λ, with its transformations if {@code vectors} is set. The
   * last such form is kept, since a point of the curve is asked for its roots and for both sides.
   */
  SchurPencil schurForm(Complex lambda, boolean vectors) {
    balanceFor(lambda);
    if (kept != null && lambda.equals(keptAt)) {
      return kept.copy();
    }
    SchurPencil pencil =
        modes == null ? coupled(lambda, vectors) : separate(modes, lambda, vectors);
    SchurPencil form = triesMoebius ? MoebiusSchur.of(pencil) : null;
    if (form == null) {
      ComplexQz.reduce(pencil);
      form = pencil;
    }
    if (vectors) {
      kept = form.copy();
      keptAt = lambda;
    }
    return form;
  }

  /** Returns a Schur form that tells inner roots from outer ones as well as any can. */
  SchurPencil dividedForm(Complex lambda, boolean vectors) {
    SchurPencil form = schurForm(lambda, vectors);
    if (triesMoebius && form.isNearCircle(DOUBTFUL)) {
      form = coupled(lambda, vectors);
      ComplexQz.reduce(form);
    }
    return form;
  }

  /**
   * Balances no more than brings the entries down to {@code |λ|} or to {@link #ownSize}. More would
   * gain nothing, and the way back would magnify the errors of a basis (Watkins).
   */
  private void balanceFor(Complex lambda) {
    double wanted = Math.scalb(1.0, Math.getExponent(Math.max(ownSize, lambda.abs())));
    if (floor != wanted && floor < Double.POSITIVE_INFINITY) {
      blocks = new BalancedBlocks(symbol, wanted);
      floor = wanted;
    }
  }

  private SchurPencil coupled(Complex lambda, boolean vectors) {
    SchurPencil pencil = empty(vectors, 0);
    int last = order - size;
    for (int i = 0; i < order; i++) {
      if (i < last) {
        pencil.a().re[i][i + size] = 1;
        pencil.b().re[i][i] = 1;
      }
      if (vectors) {
        pencil.adjoint().re[i][i] = 1;
      }
    }
    for (int i = 0; i < size; i++) {
      double[] row = new double[2 * (order + size)];
      for (int k = -blocks.lower(); k <= blocks.upper(); k++) {
        System.arraycopy(
            blocks.block(k).pairs(), 2 * i * size, row, 2 * (centre() + k * size), 2 * size);
      }
      subtract(lambda, row, centre() + i);
      double scale = setRecurrence(pencil, last + i, 0, size, row);
      if (vectors) {
        pencil.forcing().re[last + i][i] = scale;
      }
    }
    return pencil;
  }

  /** Returns the equivalent pencil that has the pencils of the modes on its diagonal. */
  private SchurPencil separate(NormalModes modes, Complex lambda, boolean vectors) {
    SchurPencil pencil = empty(vectors, modes.error());
    int cells = order / size;
    for (int mode = 0; mode < size; mode++) {
      int first = mode * cells;
      int last = first + cells - 1;
      for (int i = first; i < last; i++) {
        pencil.a().re[i][i + 1] = 1;
        pencil.b().re[i][i] = 1;
      }
      double[] row = modes.coefficients().rows(mode, 1).pairs();
      subtract(lambda, row, blocks.lower());
      double scale = setRecurrence(pencil, last, first, 1, row);
      if (vectors) {
        pencil.forcing().addRow(last, scale, 0, modes.adjoint(), mode, 0);
        for (int cell = 0; cell < cells; cell++) {
          pencil.adjoint().setPart(first + cell, cell * size, modes.adjoint(), mode);
        }
      }
    }
    return pencil;
  }

  private SchurPencil empty(boolean vectors, double error) {
    return new SchurPencil(
        new SplitRows(order, order),
        new SplitRows(order, order),
        new SplitRows(order, vectors ? order : 0),
        new SplitRows(order, vectors ? size : 0),
        error + QZ_NOISE * Pairs.EPS * Math.sqrt(order));
  }

  private static void subtract(Complex lambda, double[] row, int column) {
    row[2 * column] -= lambda.re();
    row[2 * column + 1] -= lambda.im();
  }

  /**
   * Scales a row of {@code [P0, P1, ...]}, writes it to row i from this column on, and returns the
   * scale. The last {@code width} entries go to B.
   */
  private static double setRecurrence(
      SchurPencil pencil, int i, int column, int width, double[] row) {
    double norm = Math.max(Pairs.euclideanNorm(row), Pairs.NEGLIGIBLE);
    double scale = Math.scalb(1.0, -Math.getExponent(norm));
    int length = row.length / 2 - width;
    for (int j = 0; j < length; j++) {
      pencil.a().re[i][column + j] = -scale * row[2 * j];
      pencil.a().im[i][column + j] = -scale * row[2 * j + 1];
    }
    for (int j = length; j < length + width; j++) {
      pencil.b().re[i][column + j - width] = scale * row[2 * j];
      pencil.b().im[i][column + j - width] = scale * row[2 * j + 1];
    }
    return scale;
  }
}
