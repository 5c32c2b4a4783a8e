package org.qteig.vandermonde;

import java.util.Arrays;
import org.qteig.numerics.Pairs;

/**
 * The divided differences of the powers of {@code z} at the nodes {@code x[0..p-1]}, and their
 * derivatives with respect to λ.
 *
 * <p>The divided differences of a polynomial are the coefficients of its remainder modulo {@code s
 * = Π (z - x[k])} in the Newton basis {@code 1, z - x[0], ...}. Products need no subtraction of
 * nodes in that basis, so equal nodes are no special case. The derivative is taken with the Newton
 * basis held fixed while {@code s} moves. It stays finite where the roots' own derivatives do not.
 */
final class DividedPowers {
  private final double[] nodes;

  /** The derivative of {@code s}, in the Newton basis. */
  private final double[] ds;

  private final double[] row;
  private final double[] dRow;
  private final double[] factor;
  private final double[] dFactor;
  private int p;

  DividedPowers(int capacity) {
    nodes = new double[2 * capacity];
    ds = new double[2 * capacity];
    row = new double[2 * capacity];
    dRow = new double[2 * capacity];
    factor = new double[2 * capacity];
    dFactor = new double[2 * capacity];
  }

  /** Returns the live array of nodes, to be filled before {@link #differentiate}. */
  double[] nodes() {
    return nodes;
  }

  /**
   * Solves {@code s' u = -z^m} modulo {@code s}, which is triangular in the Newton basis.
   *
   * @param outer the coefficients of {@code u}, from pair {@code p} to the end
   * @return whether the derivative is finite
   */
  boolean differentiate(int p, int m, double[] outer) {
    this.p = p;
    if (p == 0) {
      return true;
    }
    Arrays.fill(ds, 0, 2 * p, 0);
    ds[0] = -1;
    for (int k = 0; k < m; k++) {
      multiplyByLinear(ds, 0, 0);
    }
    Arrays.fill(row, 0, 2 * p, 0);
    for (int k = outer.length - 2; k >= 2 * p; k -= 2) {
      multiplyByLinear(row, 0, 0);
      row[0] += outer[k];
      row[1] += outer[k + 1];
    }
    for (int k = 0; k < 2 * p; k += 2) {
      // The row is u times a Newton polynomial, and begins with u at this node.
      if (row[k] == 0 && row[k + 1] == 0) {
        // At a cusp the derivative is infinite, but the basis is sound.
        row[k] = Pairs.EPS * Pairs.EPS * Pairs.size(outer, outer.length / 2);
      }
      Pairs.divide(ds[k], ds[k + 1], row[k], row[k + 1], ds, k);
      Pairs.addMultiple(-ds[k], -ds[k + 1], row, k + 2, ds, k + 2, p - k / 2 - 1);
      multiplyByLinear(row, nodes[k], nodes[k + 1]);
    }
    return Double.isFinite(Pairs.size(ds, p));
  }

  /** Writes the rows in the layout of {@code BasisEvaluator.rows}. */
  void rows(int[] indices, double[] values, double[] derivatives) {
    if (p == 0) {
      return;
    }
    int reached = -1;
    for (int k = 0; k < indices.length; k++) {
      int index = indices[k];
      // A squaring costs about as much as 2p steps.
      int squarings = 32 - Integer.numberOfLeadingZeros(index / (4 * p));
      if (reached < 0 || index - reached > 2 * p * (squarings + 2)) {
        power(index, squarings);
      } else {
        advance(reached, index);
      }
      reached = index;
      System.arraycopy(row, 0, values, 2 * k * p, 2 * p);
      System.arraycopy(dRow, 0, derivatives, 2 * k * p, 2 * p);
    }
  }

  private void power(int index, int squarings) {
    Arrays.fill(row, 0, 2 * p, 0);
    Arrays.fill(dRow, 0, 2 * p, 0);
    row[0] = 1;
    advance(0, index >> squarings);
    for (int bit = squarings - 1; bit >= 0; bit--) {
      square();
      advance((index >> bit) & ~1, index >> bit);
    }
  }

  private void advance(int from, int to) {
    for (int j = from; j < to; j++) {
      step(0, 0);
      if (j % 16 == 15) {
        flush();
      }
    }
  }

  /** Squares the row, by Horner's rule in the Newton basis. */
  private void square() {
    System.arraycopy(row, 0, factor, 0, 2 * p);
    System.arraycopy(dRow, 0, dFactor, 0, 2 * p);
    Arrays.fill(row, 0, 2 * p, 0);
    Arrays.fill(dRow, 0, 2 * p, 0);
    for (int k = 2 * p - 2; k >= 0; k -= 2) {
      step(nodes[k], nodes[k + 1]);
      Pairs.addMultiple(factor[k], factor[k + 1], factor, 0, row, 0, p);
      Pairs.addMultiple(2 * factor[k], 2 * factor[k + 1], dFactor, 0, dRow, 0, p);
    }
    flush();
  }

  private void flush() {
    Pairs.flush(row, 0, p);
    Pairs.flush(dRow, 0, p);
  }

  /** Multiplies the row by {@code z - (re + i im)}, and carries its derivative along. */
  private void step(double re, double im) {
    multiplyByLinear(dRow, re, im);
    Pairs.addMultiple(-row[2 * p - 2], -row[2 * p - 1], ds, 0, dRow, 0, p);
    multiplyByLinear(row, re, im);
  }

  private void multiplyByLinear(double[] c, double re, double im) {
    double belowRe = 0;
    double belowIm = 0;
    for (int k = 0; k < 2 * p; k += 2) {
      double x = nodes[k] - re;
      double y = nodes[k + 1] - im;
      double cRe = c[k];
      double cIm = c[k + 1];
      c[k] = belowRe + (x * cRe - y * cIm);
      c[k + 1] = belowIm + (x * cIm + y * cRe);
      belowRe = cRe;
      belowIm = cIm;
    }
  }
}
