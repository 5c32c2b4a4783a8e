package org.qteig.solver.model;

import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;

/**
 * The basis at one point, as far as it is needed to carry f on to the next.
 *
 * <p>With blocks, no single-valued normalisation of the basis is free of poles, and a count would
 * subtract them. So the basis is transported along the path by its spectral projector, as is usual
 * for Evans functions. That multiplies f by a <em>gauge factor</em>, which cancels its poles and
 * depends on the path. See Kato, "Perturbation theory for linear operators", II.4.2.
 */
public interface Frame {
  /** Returns the logarithmic derivative of the gauge factor. */
  Complex connection();

  /**
   * Returns the change in the logarithm of the gauge factor since an earlier frame, with an error
   * of third order in the step; or null if the two are too unlike, as across the curve.
   */
  @Nullable Complex transportFrom(Frame earlier);
}
