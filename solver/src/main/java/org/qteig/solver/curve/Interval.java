package org.qteig.solver.curve;

import java.util.ArrayList;
import java.util.List;

/**
 * An interval of t that a {@link CurveScan} has examined.
 *
 * @param ends the snapshots at its ends if it belongs to an arc, and otherwise none
 * @param gap its length if it belongs to no arc, and otherwise 0
 */
record Interval(List<RootSnapshot> ends, double gap) {
  /** Joins consecutive intervals into arcs, which end at each gap. */
  static List<Arc> arcs(int branch, List<Interval> intervals) {
    List<Arc> arcs = new ArrayList<>();
    List<RootSnapshot> run = new ArrayList<>();
    double gap = 0;
    double gapBeforeRun = 0;
    for (Interval interval : intervals) {
      gap += interval.gap;
      if (interval.ends.isEmpty()) {
        continue;
      }
      if (!run.isEmpty() && gap > 0) {
        arcs.add(new Arc(branch, run, gapBeforeRun, gap));
        run = new ArrayList<>();
      }
      if (run.isEmpty()) {
        run.add(interval.ends.get(0));
        gapBeforeRun = gap;
      }
      run.add(interval.ends.get(1));
      gap = 0;
    }
    if (!run.isEmpty()) {
      arcs.add(new Arc(branch, run, gapBeforeRun, gap));
    }
    return FalseOverlaps.removed(arcs);
  }
}
