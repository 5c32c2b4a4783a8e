package org.qteig.solver.reduction;

import java.util.Arrays;
import org.qteig.api.Complex;
import org.qteig.numerics.Checkpoint;
import org.qteig.numerics.Pairs;
import org.qteig.numerics.ScaledProduct;

/**
 * Gaussian elimination, with partial pivoting and derivatives, on a matrix whose first columns are
 * banded and whose last few are dense. A dense matrix with few subdiagonals is a special case.
 */
final class BandSystem {
  /**
   * Tuned: the size of the perturbation that makes an exactly singular matrix regular, far below an
   * ulp. It replaces a zero pivot here, and is a step along the derivative in {@link DenseBlock}.
   */
  static final double NUDGE = 0x1p-70;

  private final int rows;
  private final int banded;
  private final int lower;
  private final int tailWidth;

  /** Entry (i, j) of the banded part is at {@code origin[i] + 2j}. */
  private final int[] origin;

  /** One past the last banded column of each row that may be nonzero. */
  private final int[] end;

  /** The row that was swapped with each pivot row. Its multipliers replace the entries below it. */
  private final int[] pivotRow;

  /** The reciprocals of the pivots. */
  private final double[] reciprocals;

  final DualMatrix band;
  final DualMatrix tail;
  private final DualMatrix corner;
  private final DenseBlock block;
  private boolean singular;
  private double[] keptBand = {};
  private int[] keptEnd = {};

  /**
   * Creates a system with {@code banded + tailWidth} rows and columns. The rows from {@code rows}
   * on are zero, which makes a wide matrix square.
   */
  BandSystem(int rows, int banded, int lower, int upper, int tailWidth) {
    this.rows = rows;
    this.banded = banded;
    this.lower = lower;
    this.tailWidth = tailWidth;
    origin = new int[rows];
    end = new int[rows];
    pivotRow = new int[banded];
    reciprocals = new double[2 * banded];
    int used = 0;
    for (int i = 0; i < rows; i++) {
      int first = Math.min(banded, Math.max(0, i - lower));
      origin[i] = 2 * (used - first);
      used += Math.min(banded, i + lower + upper + 1) - first;
    }
    band = new DualMatrix(used);
    tail = new DualMatrix((banded + tailWidth) * tailWidth);
    corner = new DualMatrix(tailWidth * tailWidth);
    block = new DenseBlock(tailWidth);
  }

  /** Notes the band as it is now, for {@link #reset}. */
  void keep() {
    keptBand = band.value.clone();
    keptEnd = end.clone();
  }

  /** Returns to the band that was kept, with the derivative 0 and empty last columns. */
  void reset() {
    System.arraycopy(keptBand, 0, band.value, 0, keptBand.length);
    System.arraycopy(keptEnd, 0, end, 0, keptEnd.length);
    Arrays.fill(band.slope, 0);
    tail.clear();
    singular = false;
  }

  /** Returns the offset of entry (i, j) in {@link #band}, and notes that it is in use. */
  int place(int i, int j) {
    end[i] = Math.max(end[i], j + 1);
    return origin[i] + 2 * j;
  }

  /** Multiplies a row by a power of two, before the system is factored. */
  void scaleRow(int i, int exponent) {
    int first = Math.min(banded, Math.max(0, i - lower));
    band.scale(origin[i] + 2 * first, exponent, 2 * (end[i] - first));
    tail.scale(2 * i * tailWidth, exponent, 2 * tailWidth);
  }

  /** Factors in place, multiplies the determinant in, and returns its logarithmic derivative. */
  Complex factor(ScaledProduct determinant) {
    double[] a = band.value;
    double[] da = band.slope;
    int line = 2 * tailWidth;
    Checkpoint.pass(banded);
    double traceRe = 0;
    double traceIm = 0;
    for (int j = 0; j < banded; j++) {
      int last = Math.min(rows - 1, j + lower);
      pivot(j, last, determinant);
      int at = origin[j] + 2 * j;
      determinant.multiply(a[at], a[at + 1]);
      Pairs.divide(1, 0, a[at], a[at + 1], reciprocals, 2 * j);
      double ir = reciprocals[2 * j];
      double ii = reciprocals[2 * j + 1];
      double gr = da[at] * ir - da[at + 1] * ii;
      double gi = da[at] * ii + da[at + 1] * ir;
      traceRe += gr;
      traceIm += gi;
      int length = 2 * (end[j] - j - 1);
      for (int i = j + 1; i <= last; i++) {
        int to = origin[i] + 2 * j;
        if (Math.abs(a[to]) + Math.abs(a[to + 1]) + Math.abs(da[to]) + Math.abs(da[to + 1])
            < Pairs.NEGLIGIBLE) {
          continue;
        }
        double lr = -(a[to] * ir - a[to + 1] * ii);
        double li = -(a[to] * ii + a[to + 1] * ir);
        double dr = -(da[to] * ir - da[to + 1] * ii) - (lr * gr - li * gi);
        double di = -(da[to] * ii + da[to + 1] * ir) - (lr * gi + li * gr);
        a[to] = lr;
        a[to + 1] = li;
        band.add(to + 2, lr, li, dr, di, band, at + 2, length);
        tail.add(i * line, lr, li, dr, di, tail, j * line, line);
        end[i] = Math.max(end[i], end[j]);
      }
    }
    System.arraycopy(tail.value, banded * line, corner.value, 0, corner.value.length);
    System.arraycopy(tail.slope, banded * line, corner.slope, 0, corner.slope.length);
    return block.factor(corner, determinant).plus(new Complex(traceRe, traceIm));
  }

  boolean wasSingular() {
    return singular || block.wasSingular();
  }

  private void pivot(int j, int last, ScaledProduct determinant) {
    double[] a = band.value;
    int best = j;
    double largest = 0;
    for (int i = j; i <= last; i++) {
      double size = Math.abs(a[origin[i] + 2 * j]) + Math.abs(a[origin[i] + 2 * j + 1]);
      if (size > largest) {
        largest = size;
        best = i;
      }
    }
    if (largest < Pairs.NEGLIGIBLE) {
      a[origin[j] + 2 * j] = NUDGE;
      singular = true;
    }
    pivotRow[j] = best;
    if (best != j) {
      int reach = end[best];
      band.swap(origin[j] + 2 * j, origin[best] + 2 * j, 2 * (Math.max(reach, end[j]) - j));
      tail.swap(2 * j * tailWidth, 2 * best * tailWidth, 2 * tailWidth);
      end[best] = end[j];
      end[j] = reach;
      determinant.negate();
    }
    end[j] = Math.max(end[j], j + 1);
  }

  /** Solves with the factored matrix in place. */
  void solve(double[] x) {
    for (int j = 0; j < banded; j++) {
      double re = x[2 * pivotRow[j]];
      double im = x[2 * pivotRow[j] + 1];
      x[2 * pivotRow[j]] = x[2 * j];
      x[2 * pivotRow[j] + 1] = x[2 * j + 1];
      x[2 * j] = re;
      x[2 * j + 1] = im;
      for (int i = j + 1; i <= Math.min(rows - 1, j + lower); i++) {
        Pairs.addMultiple(re, im, band.value, origin[i] + 2 * j, x, 2 * i, 1);
      }
    }
    double[] last = Arrays.copyOfRange(x, 2 * banded, x.length);
    block.solve(last);
    System.arraycopy(last, 0, x, 2 * banded, last.length);
    for (int i = banded - 1; i >= 0; i--) {
      Pairs.subtractProduct(x, i, band.value, origin[i], i + 1, end[i]);
      Pairs.subtractProduct(
          x, i, tail.value, 2 * (i * tailWidth - banded), banded, banded + tailWidth);
      Pairs.scale(reciprocals[2 * i], reciprocals[2 * i + 1], x, 2 * i, 1);
    }
  }
}
