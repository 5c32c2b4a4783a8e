package org.qteig.numerics;

import org.qteig.api.Complex;

/**
 * Moler and Stewart's QZ algorithm with a single complex shift. It only rotates, so it is backward
 * stable however singular A, B or the pencil may be. The rows of the pencil must have norms near 1.
 */
final class ComplexQz extends ShiftedQr {

  /** Derived: an entry up to this size is no more than a rounding error of its row. */
  private static final double ROUNDING = Pairs.EPS;

  private final SchurPencil pencil;
  private final SplitRows a;
  private final SplitRows b;
  private final Rotation rotation = new Rotation();

  private ComplexQz(SchurPencil pencil) {
    this.pencil = pencil;
    a = pencil.a();
    b = pencil.b();
  }

  /** Makes both matrices of the pencil triangular. */
  static void reduce(SchurPencil pencil) {
    ComplexQz qz = new ComplexQz(pencil);
    qz.makeBTriangular();
    qz.makeAHessenberg();
    qz.iterate(pencil.order(), new double[0]);
  }

  private void makeBTriangular() {
    for (int j = 0; j < b.rows; j++) {
      for (int k = b.rows - 2; k >= j; k--) {
        if (b.size(k + 1, j) != 0) {
          rotation.aimDownColumn(b, k, j);
          rotation.rotateRows(a, k, 0);
          rotation.rotateRows(b, k, j);
          rotation.rotateRows(pencil.forcing(), k, 0);
          b.clear(k + 1, j);
        }
      }
    }
  }

  private void makeAHessenberg() {
    for (int j = 0; j < a.rows; j++) {
      Checkpoint.pass();
      for (int k = a.rows - 2; k > j; k--) {
        if (a.size(k + 1, j) != 0) {
          clearInA(k, j);
          restoreB(k, a.rows - 1);
        }
      }
    }
  }

  /** Clears {@code a[k + 1, column]} against the row above. */
  private void clearInA(int k, int column) {
    rotation.aimDownColumn(a, k, column);
    pencil.rotateRows(rotation, k, column);
    a.clear(k + 1, column);
  }

  /** Clears {@code b[k + 1, k]} against the next column. */
  private void restoreB(int k, int lastRow) {
    rotation.aimAlongRow(b, k + 1, k);
    pencil.rotateColumns(rotation, k, lastRow);
    b.clear(k + 1, k);
  }

  @Override
  double negligible() {
    return ROUNDING;
  }

  @Override
  double size(int i, int j) {
    return a.size(i, j);
  }

  @Override
  void split(int i) {
    a.clear(i, i - 1);
  }

  /** The roots stay on the diagonals. Those at 0 or infinity to within rounding become exact. */
  @Override
  boolean solveBlock(int low, int high, double[] values) {
    if (low == high) {
      pencil.roundRoot(low, ROUNDING);
    }
    return low == high;
  }

  @Override
  void sweep(int low, int high, boolean exceptional) {
    for (int k = high; k >= low; k--) {
      if (b.size(k, k) <= ROUNDING) {
        deflateInfinity(low, k, high);
        return;
      }
    }
    Complex first = a.get(low, low).minus(shift(high, exceptional).times(b.get(low, low)));
    rotation.aim(first.re(), first.im(), a.re[low + 1][low], a.im[low + 1][low]);
    pencil.rotateRows(rotation, low, low);
    restoreB(low, Math.min(high, low + 2));
    for (int k = low + 1; k < high; k++) {
      clearInA(k, k - 1);
      restoreB(k, Math.min(high, k + 2));
    }
  }

  /** Returns the shift for {@code A B⁻¹}, from the last 2 x 2 blocks of both. */
  private Complex shift(int j, boolean exceptional) {
    int i = j - 1;
    Complex upperLeft = a.get(i, i).dividedBy(b.get(i, i));
    Complex lowerLeft = a.get(j, i).dividedBy(b.get(i, i));
    Complex upperRight = a.get(i, j).minus(upperLeft.times(b.get(i, j))).dividedBy(b.get(j, j));
    Complex lowerRight = a.get(j, j).minus(lowerLeft.times(b.get(i, j))).dividedBy(b.get(j, j));
    return exceptional
        ? ComplexSchur.exceptionalShift(lowerLeft, lowerRight)
        : ComplexSchur.wilkinsonShift(upperLeft, upperRight, lowerLeft, lowerRight);
  }

  /** Chases a zero down the diagonal of b to the end of the block, and splits it off there. */
  private void deflateInfinity(int low, int zero, int high) {
    b.clear(zero, zero);
    for (int k = zero; k <= high; k++) {
      int row = Math.min(k + 1, high);
      if (k < high) {
        rotation.aimDownColumn(b, k, k + 1);
        pencil.rotateRows(rotation, k, Math.max(low, k - 1));
        b.clear(k + 1, k + 1);
      }
      if (k > low) {
        rotation.aimAlongRow(a, row, k - 1);
        pencil.rotateColumns(rotation, k - 1, row);
        a.clear(row, k - 1);
      }
    }
  }
}
