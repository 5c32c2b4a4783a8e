package org.qteig.solver.model;

/**
 * How a tall Φ is made square. Every eigenvalue is a zero of every projection, so any one whose
 * zeros can be counted and located settles a region. The special ones have fewer zeros, but may
 * vanish identically or raise the order of a zero.
 */
public enum Projection {
  /** Keeps only equations that the distant columns of the correction do not enter. */
  CONSTRAINTS,
  /**
   * Drops the first equations, in the order in which the route holds them. Without a correction,
   * that leaves no zero at all.
   */
  SHIFTED,
  /** Mixes all equations with fixed pseudo-random weights. */
  GENERIC,
  /** The same with other weights. */
  OTHER_GENERIC;

  /** Returns the seed of the weights. */
  public long seed() {
    return this == GENERIC ? 2 : 3;
  }

  /** Returns whether each zero that is an eigenvalue has the eigenvalue's multiplicity. */
  public boolean isGeneric() {
    return this == GENERIC || this == OTHER_GENERIC;
  }
}
