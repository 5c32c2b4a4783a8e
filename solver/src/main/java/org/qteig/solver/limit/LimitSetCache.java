package org.qteig.solver.limit;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.qteig.solver.model.Boundary;

/**
 * Remembers the last limit set, since a sweep over corners has one symbol. It changes no result.
 * Safe for several threads.
 */
public final class LimitSetCache {
  private record Known(Boundary boundary, boolean real, LimitSet set) {}

  private final AtomicReference<@Nullable Known> last = new AtomicReference<>();

  /**
   * Traces the arcs; nothing if they do not account for all eigenvalues of a long matrix.
   *
   * @param real whether the symbol is real
   * @throws TiedRoots if the set is no system of arcs
   */
  public Optional<LimitSet> of(Boundary boundary, boolean real, BooleanSupplier stop) {
    Known known = last.get();
    if (known != null && known.real == real && known.boundary.equals(boundary)) {
      return Optional.of(known.set);
    }
    Optional<LimitSet> traced =
        ArcSearch.arcs(boundary, real, stop).map(arcs -> new LimitSet(boundary, real, arcs));
    last.set(
        traced
            .filter(set -> !stop.getAsBoolean())
            .map(set -> new Known(boundary, real, set))
            .orElse(null));
    return traced;
  }
}
