package org.qteig.solver.curve;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.task.Workers;

/**
 * Remembers the last curve that was scanned, since a sweep over corrections has one symbol and the
 * scan can be half of the work. It changes no result. Safe for several threads.
 */
public final class CurveCache {
  private final AtomicReference<@Nullable Curve> last = new AtomicReference<>();

  /** Returns the arcs of a boundary; nothing if rounding blurs it throughout or time ran out. */
  public Optional<Curve> of(Boundary boundary, Workers workers) {
    Curve known = last.get();
    if (known != null && known.boundary.equals(boundary)) {
      return Optional.of(known);
    }
    Optional<Curve> scanned = Curve.of(boundary, workers);
    last.set(scanned.orElse(null));
    return scanned;
  }
}
