package org.qteig.solver.search;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.qteig.api.Complex;
import org.qteig.numerics.DenseEigenvalues;
import org.qteig.solver.form.Pairs;
import org.qteig.solver.form.Problem;

/** Starts from a finite section. */
final class Sections {
  private Sections() {}

  /** Returns the eigenvalues of the leading block, in the problem's plane. */
  static List<Complex> eigenvalues(Problem problem, int size, Workers workers) {
    if (size == 0 || workers.shouldStop()) {
      return List.of();
    }
    try {
      double[] pairs = DenseEigenvalues.of(problem.matrix().section(size), size);
      return Pairs.toList(pairs, size).stream().map(problem::fromOriginal).toList();
    } catch (CancellationException interrupted) {
      return List.of();
    }
  }
}
