package org.qteig.solver.curve;

import java.util.List;

/**
 * A stretch of the curve along which no other root changes its side of the unit circle.
 *
 * @param branch the branch that it lies on
 * @param snapshots at least two, by rising t, with the same counts of roots
 * @param gapBefore the length in t of the unresolved interval before it, which belongs to no arc
 * @param gapAfter the same after it
 */
record Arc(int branch, List<RootSnapshot> snapshots, double gapBefore, double gapAfter) {
  double from() {
    return snapshots.get(0).t;
  }

  double to() {
    return snapshots.get(snapshots.size() - 1).t;
  }

  int count(RootSnapshot.Place place) {
    return snapshots.get(0).count(place);
  }

  /** Returns the index of the snapshot that begins the interval around t. */
  private int intervalAt(double t) {
    int low = 0;
    int high = snapshots.size() - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (snapshots.get(middle).t <= t) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  RootSnapshot nearest(double t) {
    int k = intervalAt(t);
    return snapshots.get(t - snapshots.get(k).t <= snapshots.get(k + 1).t - t ? k : k + 1);
  }

  boolean holds(double t) {
    return from() < t && t < to();
  }

  /**
   * Returns how many other roots lie on the circle: how often the curve runs over this arc again.
   */
  int overlaps() {
    return count(RootSnapshot.Place.WITH) + count(RootSnapshot.Place.AGAINST);
  }
}
