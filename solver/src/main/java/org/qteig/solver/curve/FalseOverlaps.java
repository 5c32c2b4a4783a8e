package org.qteig.solver.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Removes the arcs on which the curve only seems to run over itself. Towards a cusp or a tangency a
 * root nears the unit circle so fast that rounding errors put it on the circle, and the tip of the
 * thin region between the two branches would be lost. Where branches truly begin to overlap, two
 * roots meet, so that just before it their heights are as large as their distance.
 */
final class FalseOverlaps {
  /** Tuned: a root whose height is below this fraction of its room is fading onto the circle. */
  private static final double FADING = 1e-2;

  /** Tuned: a longer arc, in t, is taken to overlap exactly, as no disc could cover its gap. */
  private static final double LONGEST = 0.05;

  private FalseOverlaps() {}

  /** Returns the other arcs, with the removed ones added to their gaps. */
  static List<Arc> removed(List<Arc> scanned) {
    List<Arc> arcs = new ArrayList<>(scanned);
    for (int k = 0; k < arcs.size(); k++) {
      Arc arc = arcs.get(k);
      Arc before = k > 0 ? arcs.get(k - 1) : null;
      Arc after = k + 1 < arcs.size() ? arcs.get(k + 1) : null;
      if (arc.to() - arc.from() < LONGEST
          && ((before != null && fadesInto(before, before.snapshots().size() - 1, arc))
              || (after != null && fadesInto(after, 0, arc)))) {
        double gap = arc.gapBefore() + (arc.to() - arc.from()) + arc.gapAfter();
        if (before != null) {
          arcs.set(k - 1, new Arc(arc.branch(), before.snapshots(), before.gapBefore(), gap));
        }
        if (after != null) {
          arcs.set(k + 1, new Arc(arc.branch(), after.snapshots(), gap, after.gapAfter()));
        }
        arcs.remove(k);
        // The arc before it has a new neighbour, so it is examined again.
        k = Math.max(k - 2, -1);
      }
    }
    return arcs;
  }

  private static boolean fadesInto(Arc neighbour, int end, Arc arc) {
    return arc.overlaps() > neighbour.overlaps()
        && Arrays.stream(neighbour.snapshots().get(end).roots)
            .filter(RootSnapshot.Root::isOffCircle)
            .anyMatch(root -> Math.abs(root.height()) < FADING * root.room());
  }
}
