package org.qteig.solver.model;

import java.util.List;
import org.qteig.api.IterationListener;
import org.qteig.api.Settings;
import org.qteig.api.spi.NewtonStep;
import org.qteig.solver.precise.Refiner;
import org.qteig.solver.task.Workers;

/**
 * What every step of one computation is given.
 *
 * @param problem the matrix, as the pipeline sees it
 * @param step the configured Newton step
 * @param settings the tolerances and budgets
 * @param listener hears each step, in the problem's plane
 * @param workers the threads and the clock
 */
public record SolveContext(
    SpectralProblem problem,
    NewtonStep step,
    Settings settings,
    IterationListener listener,
    Workers workers) {
  /** Returns the same context for another problem. */
  public SolveContext with(SpectralProblem other) {
    return new SolveContext(other, step, settings, listener, workers);
  }

  /** Returns the digits to which a zero is located when it is found in high precision. */
  public int digits() {
    return Math.max(settings.digits().orElse(0), Refiner.CLUSTER_DIGITS);
  }

  /**
   * Turns the reasons why a winding number has no count into warnings; none if the computation was
   * stopped.
   */
  public List<String> noCount(int winding, List<String> reasons) {
    return reasons.stream()
        .filter(reason -> !workers.wasStopped())
        .map(
            reason ->
                "There is no certain count"
                    + (problem.lead().ranksRoots() ? "" : " for winding number " + winding)
                    + ": "
                    + reason
                    + ".")
        .toList();
  }
}
