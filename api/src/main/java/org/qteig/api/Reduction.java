package org.qteig.api;

import java.util.Locale;

/** How the infinite eigenproblem is reduced to a finite nonlinear one. */
public enum Reduction {
  /** The exact reduction, which keeps the leading entries of the eigenvector as unknowns. */
  EXACT,
  /**
   * The paper's {@code W} and {@code q}. It is wrong when the correction has more rows than the
   * symbol has subdiagonals, and its results are never called complete.
   */
  PUBLISHED;

  /** Returns the name used in flags and files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
