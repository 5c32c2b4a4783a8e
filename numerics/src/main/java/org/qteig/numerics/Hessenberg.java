package org.qteig.numerics;

/** Householder's reduction to upper Hessenberg form, which keeps the transformation. */
final class Hessenberg {
  private Hessenberg() {}

  /**
   * Overwrites M with {@code Z* M Z}, and multiplies the other by {@code Z*}. Squares must not
   * overflow.
   */
  static void reduce(SplitRows m, SplitRows adjoint) {
    int n = m.rows;
    SplitRows reflector = new SplitRows(1, n);
    for (int k = 0; k < n - 2; k++) {
      Checkpoint.pass();
      if (chooseReflector(m, k, reflector)) {
        reflectRows(m, reflector, k + 1, k);
        reflectColumns(m, reflector, k + 1);
        reflectRows(adjoint, reflector, k + 1, 0);
      }
      for (int i = k + 2; i < n; i++) {
        m.clear(i, k);
      }
    }
  }

  /** Writes the row r for which {@code I - r* r} is unitary and clears column k, if need be. */
  private static boolean chooseReflector(SplitRows m, int k, SplitRows reflector) {
    double below = 0;
    for (int i = k + 2; i < m.rows; i++) {
      below += m.re[i][k] * m.re[i][k] + m.im[i][k] * m.im[i][k];
    }
    if (below < Pairs.NEGLIGIBLE) {
      return false;
    }
    double first = Pairs.abs(m.re[k + 1][k], m.im[k + 1][k]);
    double norm = Math.sqrt(below + first * first);
    double scale = 1 / Math.sqrt(norm * (norm + first));
    double[] re = reflector.re[0];
    double[] im = reflector.im[0];
    for (int i = k + 1; i < m.rows; i++) {
      re[i] = scale * m.re[i][k];
      im[i] = -scale * m.im[i][k];
    }
    boolean noPhase = first < Double.MIN_NORMAL;
    re[k + 1] += scale * norm * (noPhase ? 1 : m.re[k + 1][k] / first);
    im[k + 1] -= scale * norm * (noPhase ? 0 : m.im[k + 1][k] / first);
    return true;
  }

  private static void reflectRows(SplitRows m, SplitRows reflector, int first, int from) {
    double[] re = reflector.re[0];
    double[] im = reflector.im[0];
    SplitRows sum = new SplitRows(1, m.columns);
    for (int i = first; i < m.rows; i++) {
      sum.addRow(0, re[i], im[i], m, i, from);
    }
    for (int i = first; i < m.rows; i++) {
      m.addRow(i, -re[i], im[i], sum, 0, from);
    }
  }

  private static void reflectColumns(SplitRows m, SplitRows reflector, int first) {
    double[] re = reflector.re[0];
    double[] im = reflector.im[0];
    for (int i = 0; i < m.rows; i++) {
      double[] rowRe = m.re[i];
      double[] rowIm = m.im[i];
      double sumRe = 0;
      double sumIm = 0;
      for (int j = first; j < re.length; j++) {
        sumRe += rowRe[j] * re[j] + rowIm[j] * im[j];
        sumIm += rowIm[j] * re[j] - rowRe[j] * im[j];
      }
      m.addRow(i, -sumRe, -sumIm, reflector, 0, first);
    }
  }
}
