package org.qteig.solver.curve;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.qteig.solver.form.Problem;

/**
 * Remembers the last curve that was scanned, since a sweep over corrections has one symbol and the
 * scan can be half of the work. It changes no result. Safe for several threads.
 */
public final class LastCurve {
  private final AtomicReference<@Nullable Curve> last = new AtomicReference<>();

  /** Returns the curve of a problem; nothing if rounding blurs it throughout or time ran out. */
  public Optional<Curve> of(Problem problem, BooleanSupplier stop) {
    Curve known = last.get();
    if (known != null && known.isOf(problem)) {
      return Optional.of(known);
    }
    Optional<Curve> scanned = Curve.of(problem, stop);
    last.set(scanned.orElse(null));
    return scanned;
  }
}
