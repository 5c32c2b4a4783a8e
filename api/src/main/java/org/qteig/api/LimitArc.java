package org.qteig.api;

import java.util.List;

/**
 * An arc of the set that the eigenvalues of a {@link FiniteChain} fill as it grows. It runs between
 * two end points or junctions of that set, or is closed.
 *
 * @param points points of the arc in order, so close that straight lines between them stay within
 *     1e-3 of the scale of it. They are two equal ones if the arc is a point, as for a triangular
 *     symbol
 * @since 0.2.0
 */
public record LimitArc(List<Complex> points) {
  /** Copies the list. */
  public LimitArc {
    points = List.copyOf(points);
  }
}
