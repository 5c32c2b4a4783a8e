package org.qteig.api.spi;

import java.util.List;
import org.qteig.api.Complex;

/** The fixed-point map of the Template Algorithm, which seeks a zero of {@code f = det Φ(λ)}. */
public interface NewtonStep extends Strategy {
  /**
   * Begins one run.
   *
   * @param knownZeros zeros of {@code f} that earlier runs found, each as often as its multiplicity
   */
  Run begin(List<Complex> knownZeros);

  /** The steps of one run, which may remember the earlier ones. */
  @FunctionalInterface
  interface Run {
    /**
     * Returns the correction at {@code lambda}: the next iterate is {@code lambda - correction}.
     *
     * @param logDerivative {@code f'/f = trace(Φ⁻¹ Φ')} at {@code lambda}, finite and not zero
     */
    Complex correction(Complex lambda, Complex logDerivative);
  }
}
