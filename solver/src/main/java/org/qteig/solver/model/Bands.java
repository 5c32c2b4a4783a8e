package org.qteig.solver.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.qteig.api.Band;
import org.qteig.api.Complex;

/** Sets of intervals of the real line. */
public final class Bands {
  private Bands() {}

  /** Returns the union, rising and disjoint, with gaps up to this width closed. */
  public static List<Band> union(List<Band> intervals, double closed) {
    List<Band> union = new ArrayList<>();
    for (Band next : intervals.stream().sorted(Comparator.comparingDouble(Band::low)).toList()) {
      Band last = union.isEmpty() ? null : union.get(union.size() - 1);
      if (last != null && next.low() - last.high() <= closed) {
        union.set(union.size() - 1, new Band(last.low(), Math.max(last.high(), next.high())));
      } else {
        union.add(next);
      }
    }
    return List.copyOf(union);
  }

  /** Returns the distance of a point of the plane from the nearest interval. */
  public static double distance(List<Band> bands, Complex point) {
    double along = Double.POSITIVE_INFINITY;
    for (Band band : bands) {
      along =
          Math.min(along, Math.max(0, Math.max(band.low() - point.re(), point.re() - band.high())));
    }
    return Math.hypot(along, point.im());
  }
}
