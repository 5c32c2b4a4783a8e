package org.qteig.api;

import java.util.List;

/**
 * One branch of the curve {@code a(T)}: an eigenvalue of {@code a(e^{it})} as t goes from 0 to 2π.
 * A branch may end where another begins, so only all branches of a symbol together are closed. A
 * symbol with {@code d x d} blocks has d of them, and a flat band is one that stays at a point.
 *
 * @param left whether it belongs to the left symbol of a two-sided chain
 * @param points its points by rising t, so close that straight lines between them draw it
 * @since 0.2.0
 */
public record CurveBranch(boolean left, List<Complex> points) {
  /** Copies the list. */
  public CurveBranch {
    points = List.copyOf(points);
  }
}
