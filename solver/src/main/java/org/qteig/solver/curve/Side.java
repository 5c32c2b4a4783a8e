package org.qteig.solver.curve;

/** The left or the right side of an arc, looking along rising t. */
public final class Side {
  final Arc arc;
  final boolean left;

  Side(Arc arc, boolean left) {
    this.arc = arc;
    this.left = left;
  }

  /** Returns p, the number of inner roots just off the curve on this side. */
  int innerCount() {
    return arc.count(Knot.Place.INSIDE)
        + (left ? 1 + arc.count(Knot.Place.WITH) : arc.count(Knot.Place.AGAINST));
  }

  /** Returns the sign of this side in the count, divided by how often the curve runs over it. */
  double weight() {
    return (left ? 1.0 : -1.0) / (1 + arc.count(Knot.Place.WITH) + arc.count(Knot.Place.AGAINST));
  }
}
