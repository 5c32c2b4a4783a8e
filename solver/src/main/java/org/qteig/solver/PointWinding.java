package org.qteig.solver;

import java.util.OptionalInt;
import org.qteig.api.Complex;
import org.qteig.api.QtMatrix;
import org.qteig.api.spi.WindingCounter;
import org.qteig.solver.form.Problem;

/** Asks a counter about one point, in the shifted and scaled terms that it is promised. */
final class PointWinding {
  private PointWinding() {}

  static OptionalInt of(WindingCounter counter, QtMatrix toeplitz, Complex at) {
    Problem problem = Problem.of(toeplitz);
    double radius = problem.symbol().norm();
    Complex point = problem.fromOriginal(at);
    // The curve lies within the radius of 0. A far point may have overflowed when it was scaled.
    if (point.abs() > 2 * radius) {
      return OptionalInt.of(0);
    }
    return radius == 0
        ? OptionalInt.empty()
        : counter.evaluator(problem.symbol()).windingNumber(point.re(), point.im());
  }
}
