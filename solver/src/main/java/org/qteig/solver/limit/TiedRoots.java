package org.qteig.solver.limit;

import org.qteig.api.Complex;

/** Says that the middle roots have one modulus throughout a region, and not only along arcs. */
public final class TiedRoots extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Complex point;

  TiedRoots(Complex point) {
    this.point = point;
  }

  /** Returns a point of the region. */
  public Complex point() {
    return point;
  }
}
