package org.qteig.api;

import java.util.Locale;

/** How a run of the Template Algorithm ended. */
public enum Status {
  /** An eigenvalue of winding number 0; with the published reduction, {@code p = q}. */
  ISOLATED,
  /** An eigenvalue of negative winding number; with the published reduction, {@code p < q}. */
  ISOLATED_OVERDETERMINED,
  /** A point of a region full of eigenvalues; with the published reduction, {@code p > q}. */
  CONTINUOUS,
  /** An iterate had another winding number than the start. */
  LEFT_REGION,
  /** The iteration converged, but its limit failed the rank test or the check against A. */
  NOT_AN_EIGENVALUE,
  /** An iterate lay on the curve {@code a(T)} to working precision. */
  ON_CURVE,
  /** An iterate left the disc that holds the spectrum, or a step was not finite. */
  DIVERGED,
  /** The budget of iterations, or the time, ran out. */
  MAX_ITERATIONS;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** Returns the name used in results, such as {@code left-region}. */
  public String id() {
    return id;
  }

  /** Returns whether the run ended at an eigenvalue, isolated or not. */
  public boolean isEigenvalue() {
    return this == ISOLATED || this == ISOLATED_OVERDETERMINED || this == CONTINUOUS;
  }
}
