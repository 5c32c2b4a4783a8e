package org.qteig.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.qteig.api.Complex;
import org.qteig.numerics.DenseEigenvalues;
import org.qteig.solver.form.Problem;

/** Starts from a finite section. */
final class Sections {
  private Sections() {}

  /** Returns the eigenvalues of the leading block, in the problem's plane. */
  static List<Complex> eigenvalues(Problem problem, int size, Workers workers) {
    List<Complex> points = new ArrayList<>();
    if (size == 0 || workers.shouldStop()) {
      return points;
    }
    try {
      double[] pairs = DenseEigenvalues.of(problem.matrix().section(size), size);
      for (int k = 0; k < pairs.length; k += 2) {
        points.add(problem.fromOriginal(new Complex(pairs[k], pairs[k + 1])));
      }
    } catch (CancellationException interrupted) {
      return List.of();
    }
    return points;
  }
}
