package org.qteig.numerics;

import org.qteig.api.Complex;

/**
 * The Sylvester equations that couple the first p roots of a {@link SchurPencil} to the others,
 * solved row by row as by Bartels and Stewart. The indices 1 and 2 name the two groups. Nothing is
 * divided by {@code B22}, which is singular if there are roots at infinity.
 */
final class GeneralisedSylvester {
  private final SchurPencil pencil;
  private final int p;
  private final int q;

  GeneralisedSylvester(SchurPencil pencil, int p) {
    this.pencil = pencil;
    this.p = p;
    q = pencil.order() - p;
  }

  /**
   * Solves {@code A [0; X] - B [0; X] S + G = [R; 0]} for X and R.
   *
   * @param s upper triangular, {@code p x p}
   * @param g G, which is overwritten with {@code [R; X]}
   */
  void solveRight(SplitRows s, SplitRows g) {
    SplitRows a = pencil.a();
    SplitRows b = pencil.b();
    SplitRows shifted = new SplitRows(q, p); // X S
    for (int i = p + q - 1; i >= 0; i--) {
      for (int k = Math.max(p, i + 1); k < p + q; k++) {
        g.addRow(i, a.re[i][k], a.im[i][k], g, k, 0);
        g.addRow(i, -b.re[i][k], -b.im[i][k], shifted, k - p, 0);
      }
      if (i >= p) {
        solveRightRow(s, g, shifted, i);
      }
    }
  }

  /** Solves {@code x (β S - α) = g} for row i of X, and forms {@code x S} on the way. */
  private void solveRightRow(SplitRows s, SplitRows g, SplitRows shifted, int i) {
    double aRe = pencil.a().re[i][i];
    double aIm = pencil.a().im[i][i];
    double bRe = pencil.b().re[i][i];
    double bIm = pencil.b().im[i][i];
    double least = Pairs.EPS * (pencil.a().size(i, i) + pencil.b().size(i, i));
    double[] sumRe = shifted.re[i - p];
    double[] sumIm = shifted.im[i - p];
    for (int j = 0; j < p; j++) {
      g.re[i][j] -= bRe * sumRe[j] - bIm * sumIm[j];
      g.im[i][j] -= bRe * sumIm[j] + bIm * sumRe[j];
      double sRe = s.re[j][j];
      double sIm = s.im[j][j];
      g.divide(i, j, bRe * sRe - bIm * sIm - aRe, bRe * sIm + bIm * sRe - aIm, least);
      shifted.addRow(i - p, g.re[i][j], g.im[i][j], s, j, j);
    }
  }

  /**
   * Returns the R of {@code A11 R - K A22 = A12} and {@code B11 R - K B22 = B12}. Then {@code [I,
   * R]} maps the deflating subspace of the second group to 0.
   */
  SplitRows solveLeft() {
    SplitRows a = pencil.a();
    SplitRows b = pencil.b();
    SplitRows a22 = a.part(p, p, q, q);
    SplitRows b22 = b.part(p, p, q, q);
    // Row i of these two ends as the row of R times the diagonal entry of A11, or of B11.
    SplitRows fromA = a.part(0, p, p, q);
    SplitRows r = b.part(0, p, p, q);
    SplitRows multiplier = new SplitRows(1, 1);
    for (int i = p - 1; i >= 0; i--) {
      for (int k = i + 1; k < p; k++) {
        fromA.addRow(i, -a.re[i][k], -a.im[i][k], r, k, 0);
        r.addRow(i, -b.re[i][k], -b.im[i][k], r, k, 0);
      }
      Complex root = pencil.root(i);
      double zRe = root.re();
      double zIm = root.im();
      for (int j = 0; j < q; j++) {
        // The entry of K that makes fromA equal to root times r in this column.
        multiplier.re[0][0] = zRe * r.re[i][j] - zIm * r.im[i][j] - fromA.re[i][j];
        multiplier.im[0][0] = zRe * r.im[i][j] + zIm * r.re[i][j] - fromA.im[i][j];
        multiplier.divide(
            0,
            0,
            a22.re[j][j] - (zRe * b22.re[j][j] - zIm * b22.im[j][j]),
            a22.im[j][j] - (zRe * b22.im[j][j] + zIm * b22.re[j][j]),
            Pairs.EPS * (a22.size(j, j) + b22.size(j, j)));
        fromA.addRow(i, multiplier.re[0][0], multiplier.im[0][0], a22, j, j);
        r.addRow(i, multiplier.re[0][0], multiplier.im[0][0], b22, j, j);
      }
      r.scaleRow(i, Complex.ONE.dividedBy(b.get(i, i)));
    }
    return r;
  }
}
