package org.qteig.numerics;

import org.qteig.api.Complex;

/** The Schur form {@code T = Z* M Z}, by the implicit QR iteration with Wilkinson's shift. */
final class ComplexSchur extends ShiftedQr {
  private final SplitRows t;
  private final SplitRows adjoint;
  private final double negligible;
  private final Rotation rotation = new Rotation();

  private ComplexSchur(SplitRows m, SplitRows adjoint) {
    t = m;
    this.adjoint = adjoint;
    negligible = Pairs.EPS * m.norm() / Math.sqrt(m.rows) + Pairs.NEGLIGIBLE;
  }

  /**
   * Overwrites M with T, and multiplies the other by {@code Z*}. The largest entries must be near
   * 1.
   */
  static void reduce(SplitRows m, SplitRows adjoint) {
    Hessenberg.reduce(m, adjoint);
    new ComplexSchur(m, adjoint).iterate(m.rows, new double[0]);
  }

  /** Returns the eigenvalue of {@code [a, b; c, d]} that is nearer to d. */
  static Complex wilkinsonShift(Complex a, Complex b, Complex c, Complex d) {
    Complex half = a.minus(d).times(0.5);
    Complex product = b.times(c);
    Complex square = half.times(half).plus(product);
    double[] root = new double[2];
    Pairs.sqrt(square.re(), square.im(), root);
    double sign = half.re() * root[0] + half.im() * root[1] < 0 ? -1 : 1;
    Complex far = half.plus(Pairs.at(root, 0).times(sign));
    return far.isZero() ? d : d.minus(product.dividedBy(far));
  }

  /** Returns a shift that no symmetry of the last rows {@code [., .; c, d]} can lead to. */
  static Complex exceptionalShift(Complex c, Complex d) {
    return d.plus(Complex.polar(c.abs(), 1));
  }

  @Override
  double negligible() {
    return negligible;
  }

  @Override
  double size(int i, int j) {
    return t.size(i, j);
  }

  @Override
  void split(int i) {
    t.clear(i, i - 1);
  }

  /** The eigenvalues stay on the diagonal. */
  @Override
  boolean solveBlock(int low, int high, double[] values) {
    return low == high;
  }

  @Override
  void sweep(int low, int high, boolean exceptional) {
    Complex c = t.get(high, high - 1);
    Complex d = t.get(high, high);
    Complex shift =
        exceptional
            ? exceptionalShift(c, d)
            : wilkinsonShift(t.get(high - 1, high - 1), t.get(high - 1, high), c, d);
    Complex first = t.get(low, low).minus(shift);
    rotation.aim(first.re(), first.im(), t.re[low + 1][low], t.im[low + 1][low]);
    for (int k = low; k < high; k++) {
      if (k > low) {
        rotation.aimDownColumn(t, k, k - 1);
      }
      rotation.rotateRows(t, k, Math.max(low, k - 1));
      if (k > low) {
        t.clear(k + 1, k - 1);
      }
      rotation.rotateColumns(t, k, Math.min(high, k + 2));
      rotation.rotateRows(adjoint, k, 0);
    }
  }
}
