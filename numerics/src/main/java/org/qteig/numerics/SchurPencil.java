package org.qteig.numerics;

import org.qteig.api.Complex;

/**
 * A generalised Schur form {@code L (A - z B) Z} of a {@link CompanionPencil}: Z is unitary, L is
 * invertible, and both matrices are upper triangular. So root k is {@code a[k, k] / b[k, k]}, and
 * the first columns of Z span the states of the first roots.
 *
 * @param a {@code L A Z}
 * @param b {@code L B Z}
 * @param adjoint {@code Z*}, or no columns of it if only the roots are wanted
 * @param forcing {@code L E}, through which λ enters, or again no columns
 * @param noise the norm of the backward error in a and in b
 */
record SchurPencil(SplitRows a, SplitRows b, SplitRows adjoint, SplitRows forcing, double noise) {

  /** The modulus that stands for infinity. Derived: its cube does not overflow. */
  static final double INFINITE = 1e100;

  int order() {
    return a.rows;
  }

  SchurPencil copy() {
    return new SchurPencil(a.copy(), b.copy(), adjoint.copy(), forcing.copy(), noise);
  }

  /** Returns whether root k is {@code 0 / 0}, so that the pencil is singular. */
  boolean isUndefined(int k) {
    return a.size(k, k) == 0 && b.size(k, k) == 0;
  }

  /** Returns root k, or {@link #INFINITE} if it is larger than that or undefined. */
  Complex root(int k) {
    return a.size(k, k) < INFINITE * b.size(k, k)
        ? a.get(k, k).dividedBy(b.get(k, k))
        : Complex.of(INFINITE);
  }

  /** Returns all roots, in the order of the diagonal. */
  Complex[] roots() {
    Complex[] roots = new Complex[order()];
    for (int k = 0; k < roots.length; k++) {
      roots[k] = root(k);
    }
    return roots;
  }

  /** Returns whether some root has {@code | |z| - 1 | <= distance}. */
  boolean isNearCircle(double distance) {
    for (int k = 0; k < order(); k++) {
      if (Math.abs(root(k).abs() - 1) <= distance) {
        return true;
      }
    }
    return false;
  }

  /** Makes root k exactly 0 or infinite, if a change of this size does so. */
  void roundRoot(int k, double rounding) {
    if (a.size(k, k) <= rounding) {
      a.clear(k, k);
    }
    if (b.size(k, k) <= rounding) {
      b.clear(k, k);
    }
  }

  /** Returns {@code a - z b}. */
  SplitRows shifted(Complex z) {
    return a.copy().add(z.times(-1), b);
  }

  /** Rotates rows k and k + 1, where those of a are 0 before this column. */
  void rotateRows(Rotation rotation, int k, int from) {
    rotation.rotateRows(a, k, from);
    rotation.rotateRows(b, k, k);
    rotation.rotateRows(forcing, k, 0);
  }

  /** Rotates columns k and k + 1, where those of a are 0 below this row. */
  void rotateColumns(Rotation rotation, int k, int last) {
    rotation.rotateColumns(a, k, last);
    rotation.rotateColumns(b, k, k + 1);
    rotation.rotateRows(adjoint, k, 0);
  }

  /** Brings the chosen roots to the front, and keeps their order. */
  void moveToFront(boolean[] chosen) {
    Rotation rotation = new Rotation();
    int front = 0;
    for (int k = 0; k < chosen.length; k++) {
      if (chosen[k]) {
        Checkpoint.pass();
        for (int j = k - 1; j >= front; j--) {
          if (a.size(j, j + 1) == 0 && b.size(j, j + 1) == 0) {
            permute(j);
          } else {
            swap(rotation, j);
          }
        }
        front++;
      }
    }
  }

  /** Exchanges roots k and k + 1, which are not coupled. */
  private void permute(int k) {
    a.swapRows(k);
    b.swapRows(k);
    forcing.swapRows(k);
    a.swapColumns(k, k + 1);
    b.swapColumns(k, k + 1);
    adjoint.swapRows(k);
  }

  /**
   * Exchanges roots k and k + 1 by Van Dooren's method. The first rotation turns column k into the
   * eigenvector of the second root. Then a and b have parallel columns there, and the second
   * rotation is aimed at the one that rounding errors have turned less.
   */
  private void swap(Rotation rotation, int k) {
    Complex alpha = a.get(k + 1, k + 1);
    Complex beta = b.get(k + 1, k + 1);
    Complex x = beta.times(a.get(k, k)).minus(alpha.times(b.get(k, k)));
    Complex y = beta.times(a.get(k, k + 1)).minus(alpha.times(b.get(k, k + 1)));
    boolean smallerRises =
        a.size(k, k) * b.size(k + 1, k + 1) >= a.size(k + 1, k + 1) * b.size(k, k);
    rotation.aimAlongRow(x.re(), x.im(), y.re(), y.im());
    rotateColumns(rotation, k, k + 1);
    rotation.aimDownColumn(smallerRises ? b : a, k, k);
    rotateRows(rotation, k, k);
    a.clear(k + 1, k);
    b.clear(k + 1, k);
  }
}
