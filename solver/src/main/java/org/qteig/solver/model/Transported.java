package org.qteig.solver.model;

import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;

/**
 * A value of f times the gauge factor of a path that led to it. Without a {@link Frame} that factor
 * is 1.
 *
 * @param value the product
 * @param logGauge the logarithm of the factor
 * @param frame the basis there, unless f needs none or the path has gone on
 */
public record Transported(LogValue value, Complex logGauge, @Nullable Frame frame) {
  /** Begins a path, with the factor 1. */
  public static Transported of(LogValue f, @Nullable Frame frame) {
    return new Transported(
        frame == null ? f : f.times(Complex.ZERO, frame.connection()), Complex.ZERO, frame);
  }

  /** Returns this value as reached from an earlier one, or null if the step is too long. */
  public @Nullable Transported after(Transported earlier) {
    if (frame == null || earlier.frame == null) {
      return this;
    }
    Complex change = frame.transportFrom(earlier.frame);
    return change == null ? null : times(earlier.logGauge.plus(change).minus(logGauge));
  }

  /** Multiplies the gauge factor by a constant with this logarithm. */
  public Transported times(Complex logFactor) {
    return new Transported(value.times(logFactor, Complex.ZERO), logGauge.plus(logFactor), frame);
  }

  /** Drops the frame, which is large. */
  public Transported withoutFrame() {
    return frame == null ? this : new Transported(value, logGauge, null);
  }
}
