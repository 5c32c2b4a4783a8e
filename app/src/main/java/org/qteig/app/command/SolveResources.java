package org.qteig.app.command;

import java.time.Duration;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Chain;
import org.qteig.api.ProgressListener;
import org.qteig.plot.ChainCurve;
import org.qteig.solver.QtSolver;

/**
 * The solver, threads, progress listener and time limit for one problem. The clock starts when this
 * is constructed.
 */
final class SolveResources {
  private final QtSolver solver;
  private final Executor executor;
  private final ProgressListener progress;
  private final @Nullable Duration timeLimit;
  private final long began = System.nanoTime();

  SolveResources(
      QtSolver solver, Executor executor, ProgressListener progress, @Nullable Duration timeLimit) {
    this.solver = solver;
    this.executor = executor;
    this.progress = progress;
    this.timeLimit = timeLimit;
  }

  /** Returns the solver, limited to the time that is left. */
  QtSolver solver() {
    return timeLimit == null
        ? solver
        : solver.withTimeLimit(Duration.ofNanos(Math.max(1, nanosLeft())));
  }

  Executor executor() {
    return executor;
  }

  ProgressListener progress() {
    return progress;
  }

  long nanosLeft() {
    return timeLimit == null ? Long.MAX_VALUE : timeLimit.toNanos() - (System.nanoTime() - began);
  }

  /**
   * Returns the curve of the matrix that is really solved: transposed, and then weighted. It has no
   * time limit, so that a result that was cut short still gets its picture.
   */
  ChainCurve curve(Chain chain) {
    Chain solved =
        (solver.settings().transpose() ? chain.transpose() : chain)
            .weighted(solver.settings().weight().doubleValue());
    return new ChainCurve(solved, () -> solver.curve(chain));
  }
}
