package org.qteig.benchmarks.check;

import java.util.List;
import org.qteig.api.Complex;

/** A square of the complex plane, by its centre and half its side. */
record Cell(Complex centre, double half) {
  /** Returns the corners, counterclockwise. */
  List<Complex> corners() {
    return List.of(
        centre.plus(Complex.of(-half, -half)),
        centre.plus(Complex.of(half, -half)),
        centre.plus(Complex.of(half, half)),
        centre.plus(Complex.of(-half, half)));
  }

  List<Cell> quarters() {
    return corners().stream().map(c -> new Cell(c.plus(centre).times(0.5), half / 2)).toList();
  }

  boolean contains(Complex z) {
    return Math.abs(z.re() - centre.re()) <= half && Math.abs(z.im() - centre.im()) <= half;
  }

  /** Returns the point of the cell that is nearest to z. */
  Complex clamp(Complex z) {
    return Complex.of(
        Math.max(centre.re() - half, Math.min(centre.re() + half, z.re())),
        Math.max(centre.im() - half, Math.min(centre.im() + half, z.im())));
  }
}
