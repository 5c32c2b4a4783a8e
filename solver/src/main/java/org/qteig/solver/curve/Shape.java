package org.qteig.solver.curve;

import java.util.List;
import org.qteig.api.Complex;

/**
 * The geometry of a {@link Curve}: where its branches run, as far as an {@link Indentation} needs
 * it.
 */
public interface Shape {
  /**
   * A point of a branch.
   *
   * @param nearest whether the branch comes nearest there to the point that was asked about
   */
  record Place(int branch, double t, Complex point, boolean nearest) {}

  /**
   * Returns a place on each stretch of a branch that comes within some distance of a point, or of
   * its mirror image if only half the curve is kept. It may add any others.
   */
  List<Place> near(Complex point, double distance);

  /** Returns the point of a branch at t. */
  Complex point(int branch, double t);

  /** Returns the first parameter of a branch. */
  double from(int branch);

  /** Returns its last one. */
  double to(int branch);

  /** Returns whether a parameter lies in a gap between the arcs of a branch. */
  boolean isInGap(int branch, double t);

  /** Returns whether a point off the curve has this winding number. */
  boolean hasWinding(Complex lambda, int winding);
}
