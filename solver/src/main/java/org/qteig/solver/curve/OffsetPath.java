package org.qteig.solver.curve;

import java.util.List;
import org.qteig.api.Complex;
import org.qteig.solver.model.Boundary;

/**
 * A branch of a real curve, moved a little to one side, where the moduli of the roots tell the
 * inner ones from the outer ones. It can be walked without cutting the curve into arcs.
 */
public record OffsetPath(Boundary boundary, int branch, Complex offset) implements BoundaryPath {
  /** Derived: a central difference with about the cube root of an ulp is the most accurate. */
  private static final double DIFFERENCE_STEP = 0x1p-18;

  /** Returns stretches that cover the branch, for a determinant with powers up to this degree. */
  public List<Stretch> stretches(int degree) {
    return Stretch.evenly(this, boundary.isMirrored() ? Math.PI : 2 * Math.PI, degree);
  }

  @Override
  public BoundaryPoint at(Boundary.Tracker tracker, double t) {
    Complex lambda = point(t);
    Complex velocity =
        point(t + DIFFERENCE_STEP).minus(point(t - DIFFERENCE_STEP)).times(0.5 / DIFFERENCE_STEP);
    return BoundaryPoint.of(tracker.roots(lambda), lambda, velocity, boundary.innerCount());
  }

  @Override
  public Complex point(double t) {
    return boundary.points(t).get(branch).plus(offset);
  }

  @Override
  public boolean hasRegionOnLeft() {
    return true;
  }

  /** It bounds no region, and so adds nothing to a count. */
  @Override
  public double weight() {
    return 0;
  }

  @Override
  public double gapAt(double t) {
    return 0;
  }
}
