package org.qteig.solver.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;

/** Evaluates a {@link CharacteristicFunction}, for one thread. It owns its basis and workspace. */
public interface Evaluator {
  /** Returns f at a point of its regions, or null if the basis cannot be had there. */
  @Nullable LogValue at(Complex lambda);

  /** Returns the limit of f on the curve from the side that has these inner roots, or null. */
  @Nullable LogValue atBoundary(Complex lambda, List<Complex> innerRoots);

  /** Returns the frame at the last point that had a value, or null if f has no poles to cancel. */
  default @Nullable Frame frame() {
    return null;
  }
}
