package org.qteig.solver.limit;

import java.util.ArrayList;
import java.util.List;
import org.qteig.api.Complex;
import org.qteig.solver.curve.Shape;
import org.qteig.solver.model.Boundary;

/** The geometry of a limit set, whose branches are its arcs. */
record LimitShape(Boundary boundary, List<TracedArc> arcs) implements Shape {
  @Override
  public List<Place> near(Complex point, double distance) {
    Boundary.Tracker tracker = boundary.tracker();
    List<Place> places = new ArrayList<>();
    for (int branch = 0; branch < arcs.size(); branch++) {
      for (double t : arcs.get(branch).nearest(tracker, point, distance)) {
        places.add(new Place(branch, t, arcs.get(branch).point(tracker, t), true));
      }
    }
    return places;
  }

  @Override
  public Complex point(int branch, double t) {
    return arcs.get(branch).point(boundary.tracker(), t);
  }

  @Override
  public double from(int branch) {
    return arcs.get(branch).from();
  }

  @Override
  public double to(int branch) {
    return arcs.get(branch).to();
  }

  @Override
  public boolean isInGap(int branch, double t) {
    return false;
  }

  @Override
  public boolean hasWinding(Complex lambda, int winding) {
    return winding == 0;
  }
}
