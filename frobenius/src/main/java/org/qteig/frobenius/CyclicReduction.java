package org.qteig.frobenius;

import java.util.Arrays;
import org.qteig.numerics.ComplexLu;
import org.qteig.numerics.Pairs;

/**
 * Finds the inner factor of {@code b(z) = z^m (a(z) - λ)} by cyclic reduction.
 *
 * <p>In blocks of order {@code max(p, d - p)} the Toeplitz matrix of {@code z^-p b(z)} is
 * tridiagonal, with blocks {@code L}, {@code D} and {@code U}. The solution {@code G} of {@code L +
 * D G + U G² = 0} of least spectral radius carries a decaying sequence from one block to the next,
 * so its first row ends with {@code -s[0..p-1]}.
 */
final class CyclicReduction {
  /**
   * Each step doubles the length of the section that has been eliminated. Where this many do not
   * suffice, the inner and outer roots nearly meet, and finding the roots is cheaper than going on.
   */
  private static final int BUDGET = 12;

  /** The error left is about the square of the last change, and Newton's method removes it. */
  private static final double LAST_CHANGE = 1e-4;

  private final double[] polynomial;
  private final int m;
  private final int d;
  private final ComplexLu lu;
  private final double[] lower;
  private final double[] diagonal;
  private final double[] upper;
  private final double[] corner;
  private final double[] solvedLower;
  private final double[] solvedUpper;
  private final double[] product;
  private int n;

  /** Creates the workspace for blocks of order up to {@code capacity}. */
  CyclicReduction(double[] polynomial, int m, int capacity) {
    this.polynomial = polynomial;
    this.m = m;
    d = polynomial.length / 2 - 1;
    lu = new ComplexLu(capacity);
    lower = new double[2 * capacity * capacity];
    diagonal = new double[lower.length];
    upper = new double[lower.length];
    corner = new double[lower.length];
    solvedLower = new double[lower.length];
    solvedUpper = new double[lower.length];
    product = new double[lower.length];
  }

  /** Returns the live array that begins with the {@code s[0..p-1]} that {@link #run} found. */
  double[] inner() {
    return product;
  }

  /** Returns whether the iteration settled without meeting a singular block. */
  boolean run(double re, double im, int p) {
    n = Math.max(p, d - p);
    fill(lower, p - n, re, im);
    fill(diagonal, p, re, im);
    fill(upper, p + n, re, im);
    copy(diagonal, corner);
    for (int step = 0; step < BUDGET; step++) {
      lu.factor(diagonal, n);
      if (lu.wasSingular()) {
        return false;
      }
      solve(lower, solvedLower);
      multiplyNegated(upper, solvedLower);
      addProductTo(corner);
      if (Pairs.size(product, n * n) <= LAST_CHANGE * Pairs.size(corner, n * n)) {
        return readFactor(re, im, p);
      }
      addProductTo(diagonal);
      solve(upper, solvedUpper);
      multiplyNegated(lower, solvedUpper);
      addProductTo(diagonal);
      multiplyNegated(lower, solvedLower);
      copy(product, lower);
      multiplyNegated(upper, solvedUpper);
      copy(product, upper);
    }
    return false;
  }

  /** Reads {@code s} from {@code -G = corner⁻¹ L}. */
  private boolean readFactor(double re, double im, int p) {
    lu.factor(corner, n);
    fill(lower, p - n, re, im);
    lu.solve(lower, n);
    System.arraycopy(lower, 2 * (n - p), product, 0, 2 * p);
    return !lu.wasSingular();
  }

  /** Writes the Toeplitz block that has {@code b[middle]} on its diagonal. */
  private void fill(double[] block, int middle, double re, double im) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        int k = middle + j - i;
        boolean inBand = k >= 0 && k <= d;
        block[2 * (i * n + j)] = inBand ? polynomial[2 * k] - (k == m ? re : 0) : 0;
        block[2 * (i * n + j) + 1] = inBand ? polynomial[2 * k + 1] - (k == m ? im : 0) : 0;
      }
    }
  }

  private void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, 2 * n * n);
  }

  private void solve(double[] block, double[] solution) {
    copy(block, solution);
    lu.solve(solution, n);
  }

  private void multiplyNegated(double[] left, double[] right) {
    Arrays.fill(product, 0, 2 * n * n, 0);
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        double re = left[2 * (i * n + k)];
        double im = left[2 * (i * n + k) + 1];
        if (re != 0 || im != 0) {
          Pairs.addMultiple(-re, -im, right, 2 * k * n, product, 2 * i * n, n);
        }
      }
    }
  }

  private void addProductTo(double[] block) {
    for (int k = 0; k < 2 * n * n; k++) {
      block[k] += product[k];
    }
  }
}
