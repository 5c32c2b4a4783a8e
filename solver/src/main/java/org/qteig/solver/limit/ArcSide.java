package org.qteig.solver.limit;

import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.solver.curve.BoundaryPoint;
import org.qteig.solver.curve.Side;
import org.qteig.solver.curve.Stretch;
import org.qteig.solver.model.Boundary;

/** A side of an arc of the limit set. Its inner roots are the q smallest just beside the arc. */
final class ArcSide extends Side {
  private final Boundary boundary;
  private final TracedArc arc;

  ArcSide(Boundary boundary, int branch, TracedArc arc, boolean left) {
    super(branch, left, arc.knots(), arc.start().gap(), arc.end().gap());
    this.boundary = boundary;
    this.arc = arc;
  }

  @Override
  protected int winding() {
    return 0;
  }

  @Override
  protected double longestStep(int knot, int innerDegree, int outerDegree) {
    ArcPoint point = arc.points().get(knot);
    double step = Double.POSITIVE_INFINITY;
    for (int j = 0; j < point.roots.size(); j++) {
      int degree =
          point.isExchanged(j)
              ? Math.max(innerDegree, outerDegree)
              : j < point.q ? innerDegree : outerDegree;
      step = Math.min(step, Stretch.longestStep(degree, point.clearance(j), point.motion(j).abs()));
    }
    return step;
  }

  @Override
  public @Nullable BoundaryPoint at(Boundary.Tracker tracker, double t) {
    ArcPoint point = arc.at(tracker, t);
    return point == null ? null : point.fromSide(hasRegionOnLeft());
  }

  @Override
  public Complex point(double t) {
    return arc.point(boundary.tracker(), t);
  }

  @Override
  public double weight() {
    return hasRegionOnLeft() ? 1 : -1;
  }
}
