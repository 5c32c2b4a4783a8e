package org.qteig.plot;

/** What the colours of a phase diagram show. */
public enum SweepQuantity {
  /** The number of isolated eigenvalues or outliers, with multiplicity. */
  COUNT,
  /** The spectral radius, with a line where it passes 1. */
  RADIUS,
  /** The spectral abscissa, with a line where it passes 0. */
  ABSCISSA
}
