package org.qteig.solver.form;

import java.util.OptionalInt;
import org.qteig.api.spi.BasisEvaluator;

/** Counts the eigenvalues of a Hermitian matrix beyond a real point outside its band. */
public interface Inertia {
  /**
   * Returns how many eigenvalues lie below λ if it is below the band, or K less the number above λ
   * if it is above; nothing if rounding errors could change the answer. The band holds 0.
   *
   * @param basis a normalised basis that has been moved to λ
   */
  OptionalInt count(double lambda, BasisEvaluator basis);
}
