package org.qteig.solver.curve;

import java.util.ArrayList;
import java.util.List;
import org.qteig.api.Complex;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.LogValue;

/** The geometry of the curve {@code a(T)}, whose parameter t is the argument of a root. */
record ScannedShape(Boundary boundary, List<Arc> arcs) implements Shape {
  /** Where the scan of a whole curve begins: an arbitrary t that no symmetry singles out. */
  private static final double ORIGIN = 0.1234;

  /** Returns the first parameter that is scanned. */
  static double first(Boundary boundary) {
    return boundary.isMirrored() ? 0 : ORIGIN;
  }

  /** Returns the last one. */
  static double last(Boundary boundary) {
    return boundary.isMirrored() ? Math.PI : ORIGIN + 2 * Math.PI;
  }

  /**
   * Each branch that passes near the point gives it a root near the unit circle, whose argument is
   * the t of that branch. A pass may also go on at an end of the scanned range, on another branch.
   */
  @Override
  public List<Place> near(Complex point, double distance) {
    List<Place> places = new ArrayList<>();
    boundary.roots(point).forEach(root -> addPlaces(scanned(root.arg()), true, places));
    addPlaces(first(boundary), false, places);
    addPlaces(last(boundary), false, places);
    return places;
  }

  private void addPlaces(double t, boolean nearest, List<Place> places) {
    List<Complex> points = boundary.points(t);
    for (int branch = 0; branch < points.size(); branch++) {
      places.add(new Place(branch, t, points.get(branch), nearest));
    }
  }

  /** Maps t into the scanned range, by periodicity and, for real input, by conjugation. */
  private double scanned(double t) {
    return boundary.isMirrored()
        ? Math.abs(LogValue.wrapped(t))
        : ORIGIN + Math.PI + LogValue.wrapped(t - ORIGIN - Math.PI);
  }

  @Override
  public Complex point(int branch, double t) {
    return boundary.points(t).get(branch);
  }

  @Override
  public double from(int branch) {
    return first(boundary);
  }

  @Override
  public double to(int branch) {
    return last(boundary);
  }

  @Override
  public boolean isInGap(int branch, double t) {
    return arcs.stream().noneMatch(arc -> arc.branch() == branch && arc.holds(t));
  }

  @Override
  public boolean hasWinding(Complex lambda, int winding) {
    return boundary.roots(lambda).stream().filter(root -> root.abs() < 1).count()
        == boundary.innerCount() + winding;
  }
}
