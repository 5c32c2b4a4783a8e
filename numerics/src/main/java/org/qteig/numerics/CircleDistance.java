package org.qteig.numerics;

import org.qteig.api.Complex;

/**
 * Tells whether rounding errors could put a root of a Schur form on the unit circle. They could put
 * one at z if the least singular value of {@code A - z B} is within their norm. That test, unlike
 * an error radius, also holds for a multiple root and for a singular pencil.
 */
final class CircleDistance {

  /** Derived: A and B each have the error, and the estimate may be too large by a factor 2. */
  private static final double MARGIN = 4;

  private CircleDistance() {}

  /** Tests the point of the circle that is nearest to each root. */
  static boolean isClear(SchurPencil pencil) {
    int n = pencil.order();
    SplitRows start = SplitRows.of(new ComplexMatrix(1, n, Pairs.generic(n, 1)));
    Complex last = Complex.ZERO;
    for (Complex root : pencil.roots()) {
      Checkpoint.pass();
      Complex z = Complex.polar(1, root.arg());
      if (!z.equals(last) && !(leastSingularValue(pencil, z, start) > MARGIN * pencil.noise())) {
        return false;
      }
      last = z;
    }
    return true;
  }

  /** Takes one step of inverse iteration, which suffices if the value is far below the next. */
  private static double leastSingularValue(SchurPencil pencil, Complex z, SplitRows start) {
    SplitRows shifted = pencil.shifted(z);
    SplitRows left = start.copy().divideFromRight(shifted);
    return left.norm() / left.adjoint().divideFromLeft(shifted).norm();
  }
}
