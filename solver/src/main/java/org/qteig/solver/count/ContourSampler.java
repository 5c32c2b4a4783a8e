package org.qteig.solver.count;

import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.solver.curve.BoundaryPath;
import org.qteig.solver.curve.BoundaryPoint;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.CharacteristicFunction;
import org.qteig.solver.model.Evaluator;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.model.ReferenceEvaluator;
import org.qteig.solver.model.Transported;
import org.qteig.solver.task.Lazy;

/**
 * Evaluates a function along the boundary, and measures its rounding errors there. For one thread.
 */
public final class ContourSampler {
  private final Boundary.Tracker tracker;
  private final Evaluator evaluator;
  private final Lazy<ReferenceEvaluator> reference;

  /** Samples with an evaluator of this function, which the caller may use between samples. */
  public ContourSampler(Boundary boundary, CharacteristicFunction function, Evaluator evaluator) {
    this.evaluator = evaluator;
    tracker = boundary.tracker();
    reference = new Lazy<>(function::reference);
  }

  /** Returns f at t, or null if it has no finite logarithm there. */
  public @Nullable ContourSample at(BoundaryPath path, double t) {
    BoundaryPoint point = path.at(tracker, t);
    LogValue f = point == null ? null : evaluator.atBoundary(point.lambda(), point.inner());
    if (point == null || f == null || !hasLogarithm(f)) {
      return null;
    }
    // Poles matter only to a count, and so not on a path that has no weight in one.
    Transported value = Transported.of(f, path.weight() == 0 ? null : evaluator.frame());
    Complex rate = value.value().logDerivative().times(point.velocity());
    return rate.isFinite() ? new ContourSample(t, point.lambda(), value, rate) : null;
  }

  /** Returns whether every witness agrees with a sample to this fraction. */
  boolean isClear(BoundaryPath path, ContourSample sample, double fraction) {
    BoundaryPoint point = path.at(tracker, sample.t());
    return point != null && witnessesAgree(point, sample.plainValue(), fraction);
  }

  /** Returns whether the witnesses agree to this fraction with f at t in the solver's own basis. */
  boolean isClearInOwnBasis(BoundaryPath path, double t, double fraction) {
    BoundaryPoint point = path.at(tracker, t);
    LogValue f = point == null ? null : reference.get().atBoundary(point.lambda(), point.inner());
    return point != null && f != null && hasLogarithm(f) && witnessesAgree(point, f, fraction);
  }

  private boolean witnessesAgree(BoundaryPoint point, LogValue f, double fraction) {
    return reference
        .get()
        .witnessesPass(
            point.lambda(),
            point.inner(),
            other -> hasLogarithm(other) && other.over(f).minus(Complex.ONE).abs() < fraction);
  }

  private static boolean hasLogarithm(LogValue f) {
    return f.isFinite() && !f.singular();
  }
}
