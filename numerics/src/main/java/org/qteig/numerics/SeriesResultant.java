package org.qteig.numerics;

/**
 * Solves the resultant system {@code x u + s y = c} for x of degree below p, through the q
 * coefficients of y. For a short u that takes about {@code p q} operations in place of {@code p³}.
 *
 * <p>As power series, {@code x = c/u - y s/u}. It is a polynomial of degree below p if its next q
 * coefficients vanish, which is a {@code q x q} Toeplitz system for y.
 */
final class SeriesResultant {
  /**
   * Tuned: the highest degree of u. Where its roots cluster near the unit circle, the series grow
   * like {@code k^(q-1)}, and x loses that factor in accuracy.
   */
  private static final int SHORT = 3;

  /** Derived: the size of such a u, over that of its constant term, if it has no inner root. */
  private static final double OUTER = 2 << SHORT;

  /** The coefficients of {@code -u / u(0)}, and the series of {@code s / u} and {@code c / u}. */
  private final double[] recurrence = new double[2 * SHORT + 2];

  private final double[] ofS;
  private final double[] ofC;
  private final double[] inverse = new double[2];
  private final double[] small = new double[2 * SHORT * SHORT];
  private final ComplexLu lu = new ComplexLu(SHORT);
  private int p;
  private int q;

  /** Creates the workspace for {@code p + q = degree}. */
  SeriesResultant(int degree) {
    ofS = new double[2 * degree + 2];
    ofC = new double[2 * degree + 2];
  }

  /**
   * Prepares for {@link #solve}, or returns false if this way does not pay or is not safe.
   *
   * @param s the p coefficients below the leading 1
   * @param u holds the {@code q + 1} coefficients from pair p on
   */
  boolean factor(double[] s, int p, double[] u, int q) {
    if (q > SHORT || 2 * q >= p) {
      return false;
    }
    this.p = p;
    this.q = q;
    Pairs.divide(1, 0, u[2 * p], u[2 * p + 1], inverse, 0);
    System.arraycopy(u, 2 * p, recurrence, 0, 2 * q + 2);
    Pairs.scale(-inverse[0], -inverse[1], recurrence, 0, q + 1);
    if (!(Pairs.size(recurrence, q + 1) <= OUTER)) {
      return false;
    }
    expand(s, 1, ofS);
    for (int i = 0; i < q; i++) {
      for (int j = 0; j < q; j++) {
        small[2 * (i * q + j)] = ofS[2 * (p + i - j)];
        small[2 * (i * q + j) + 1] = ofS[2 * (p + i - j) + 1];
      }
    }
    lu.factor(small, q);
    return !lu.wasSingular();
  }

  /** Overwrites the p coefficients of c with those of x. */
  void solve(double[] c) {
    expand(c, 0, ofC);
    System.arraycopy(ofC, 2 * p, small, 0, 2 * q);
    lu.solve(small, 1);
    System.arraycopy(ofC, 0, c, 0, 2 * p);
    for (int j = 0; j < q; j++) {
      Pairs.addMultiple(-small[2 * j], -small[2 * j + 1], ofS, 0, c, 2 * j, p - j);
    }
  }

  /** Writes {@code p + q} terms of the series of {@code (c + leading z^p) / u}. */
  private void expand(double[] c, double leading, double[] series) {
    double[] r = recurrence;
    for (int k = 0; k < 2 * (p + q); k += 2) {
      double x = k < 2 * p ? c[k] : k == 2 * p ? leading : 0;
      double y = k < 2 * p ? c[k + 1] : 0;
      double re = x * inverse[0] - y * inverse[1];
      double im = x * inverse[1] + y * inverse[0];
      for (int j = 2; j <= 2 * q && j <= k; j += 2) {
        re += r[j] * series[k - j] - r[j + 1] * series[k - j + 1];
        im += r[j] * series[k - j + 1] + r[j + 1] * series[k - j];
      }
      series[k] = re;
      series[k + 1] = im;
    }
  }
}
