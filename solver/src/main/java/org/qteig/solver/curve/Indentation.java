package org.qteig.solver.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.qteig.api.Complex;

/**
 * A small disc on the curve that is cut out of the regions of one winding number, so that their
 * boundary goes round a zero that double precision cannot pass, a singularity of the gauge, or a
 * flat band. For real input it stands for its mirror image too.
 */
public final class Indentation {
  /**
   * Tuned: a branch of the curve must pass the centre within the radius divided by this, or beyond
   * the radius times this, so that none grazes the rim.
   */
  private static final double CLEARANCE = 2;

  /** Tuned: ends of a rim within this angle may be in either order, as at a cusp or a tangency. */
  private static final double SAME_ANGLE = 0.02;

  /**
   * Tuned: a rim's roots are compared with those of its exit this angle before it ends; for a short
   * rim, at its start.
   */
  private static final double BEFORE_END = 0.05;

  /** Tuned: the first step in t of the search for the rim, far below any radius. */
  private static final double FIRST_STEP = 0x1p-44;

  /** Tuned: the halvings that place a cut. The rim bends to meet it, so it need not be exact. */
  private static final int HALVINGS = 24;

  /** Where a side meets the circle. */
  private record Crossing(BoundaryPoint point, double weight) {}

  /** Where a branch meets the circle or its mirror image. */
  private record Cut(int branch, double t) {}

  private final Curve curve;
  private final Complex center;
  private final double radius;
  private final List<Cut> cuts = new ArrayList<>();
  private final List<Crossing> entries = new ArrayList<>();
  private final List<Crossing> exits = new ArrayList<>();
  private final List<Rim> rims = new ArrayList<>();

  private Indentation(Curve curve, Complex center, double radius) {
    this.curve = curve;
    this.center = center;
    this.radius = radius;
  }

  /**
   * Cuts out a disc, unless its circle grazes the curve or meets it in a gap between arcs. For real
   * input the disc must have a real centre or lie above the real axis.
   */
  public static Optional<Indentation> of(Curve curve, int winding, Complex center, double radius) {
    Indentation indentation = new Indentation(curve, center, radius);
    return indentation.cross(winding) && indentation.pairEnds(winding)
        ? Optional.of(indentation)
        : Optional.empty();
  }

  /** Finds where the sides cross the rim. */
  private boolean cross(int winding) {
    // At a flat band every z is a root, so the roots are taken beside it.
    Complex probe =
        holdsFlatBand() ? center.plus(Complex.polar(radius / (2 * CLEARANCE), 1)) : center;
    List<Pass> passes = new ArrayList<>();
    for (Shape.Place place : curve.shape.near(probe, 2 * CLEARANCE * radius)) {
      double distance = distance(place.point());
      Cut inside = new Cut(place.branch(), place.t());
      if (distance >= (place.nearest() ? CLEARANCE : 1) * radius
          || passes.stream().anyMatch(pass -> pass.holds(inside))) {
        continue;
      }
      if (place.nearest() && distance > radius / CLEARANCE) {
        return false;
      }
      Pass pass = new Pass(leave(inside, -FIRST_STEP), leave(inside, FIRST_STEP));
      passes.add(pass);
      if (!addCrossings(pass.from, true, winding) || !addCrossings(pass.to, false, winding)) {
        return false;
      }
    }
    return true;
  }

  /** The part of a branch that lies in the disc. */
  private record Pass(Cut from, Cut to) {
    boolean holds(Cut point) {
      return point.branch == from.branch && from.t <= point.t && point.t <= to.t;
    }
  }

  /** Returns the distance from the centre, or from its mirror image if that is nearer. */
  private double distance(Complex lambda) {
    return (curve.half && lambda.im() < 0 ? lambda.conjugate() : lambda).minus(center).abs();
  }

  private double clamped(int branch, double t) {
    return Math.max(curve.shape.from(branch), Math.min(curve.shape.to(branch), t));
  }

  /**
   * Returns where a branch leaves the disc or ends, from a point inside it and in one direction.
   */
  private Cut leave(Cut start, double firstStep) {
    DoublePredicate isInside =
        t -> contains(curve.shape.point(start.branch, clamped(start.branch, t)));
    double range = curve.shape.to(start.branch) - curve.shape.from(start.branch);
    double step = firstStep;
    while (isInside.test(start.t + step) && Math.abs(step) < 2 * range) {
      step *= 2;
    }
    double inside = start.t;
    for (int k = 0; k < HALVINGS; k++) {
      step /= 2;
      inside += isInside.test(inside + step) ? step : 0;
    }
    return new Cut(start.branch, clamped(start.branch, inside));
  }

  private boolean addCrossings(Cut cut, boolean inward, int winding) {
    if (cut.t == (inward ? curve.shape.from(cut.branch) : curve.shape.to(cut.branch))) {
      return true;
    }
    if (curve.shape.isInGap(cut.branch, cut.t)) {

      return false;
    }
    cuts.add(cut);
    for (Side side : curve.sides(winding)) {
      if (side.branch == cut.branch && side.from() < cut.t && cut.t < side.to()) {
        BoundaryPoint point = side.at(curve.boundary.tracker(), cut.t);
        if (point == null) {
          return false;
        }
        // The half of the curve that was not scanned runs through the mirror image backwards.
        boolean above = point.lambda().im() > 0;
        double weight = Math.abs(side.weight());
        if (!curve.half || center.im() == 0 || above) {
          (side.left == inward ? entries : exits).add(new Crossing(point, weight));
        }
        if (curve.half && (center.im() == 0 || !above)) {
          (side.left == inward ? exits : entries).add(new Crossing(point.conjugate(), weight));
        }
      }
    }
    return true;
  }

  /** Joins each entry to the first exit, clockwise, that has the inner roots of its region. */
  private boolean pairEnds(int winding) {
    double images = curve.half && center.im() == 0 ? 2 : 1;
    if (cuts.isEmpty()) {
      addWholeCircle(winding, 1 / images);
    }
    for (Crossing entry : entries) {
      List<Rim> candidates = new ArrayList<>();
      for (Crossing exit : exits) {
        double angle =
            entry.point.lambda().minus(center).dividedBy(exit.point.lambda().minus(center)).arg();
        for (double sweep : new double[] {angle, angle + 2 * Math.PI}) {
          if (sweep > -SAME_ANGLE && sweep < 2 * Math.PI + SAME_ANGLE) {
            candidates.add(
                new Rim(
                    curve.boundary, center, entry.point, exit.point, sweep, entry.weight / images));
          }
        }
      }
      candidates.sort(Comparator.comparingDouble(Rim::sweep));
      Optional<Rim> rim = candidates.stream().filter(Indentation::endsInItsRegion).findFirst();
      if (rim.isEmpty()) {

        return false;
      }
      rims.add(rim.get());
    }
    return true;
  }

  /**
   * Goes all round a disc that no branch crosses, if it lies in a region of this winding number.
   */
  private void addWholeCircle(int winding, double weight) {
    int p = curve.boundary.innerCount() + winding;
    Complex lambda = center.plus(Complex.polar(radius, 1));
    if (curve.shape.hasWinding(lambda, winding)) {
      BoundaryPoint start = BoundaryPoint.byModulus(curve.boundary, lambda, Complex.ZERO, p);
      rims.add(new Rim(curve.boundary, center, start, start, 2 * Math.PI, weight));
    }
  }

  private static boolean endsInItsRegion(Rim rim) {
    BoundaryPoint before =
        rim.sweep() < 2 * BEFORE_END ? rim.entry() : rim.inside(1 - BEFORE_END / rim.sweep());
    return before.continues(rim.exit(), rim.boundary());
  }

  /** Returns the centre. */
  public Complex center() {
    return center;
  }

  /** Returns the radius. */
  public double radius() {
    return radius;
  }

  /** Returns whether a point lies in the disc or its mirror image. */
  public boolean contains(Complex lambda) {
    return distance(lambda) < radius;
  }

  /** Returns whether a flat band lies in the disc. */
  public boolean holdsFlatBand() {
    return curve.boundary.flatBands().stream().anyMatch(this::contains);
  }

  /** Returns the arcs of the circle that bound the regions. */
  public List<Stretch> rims() {
    return rims.stream().map(Rim::stretch).toList();
  }

  /** Returns the inner roots at the start of each of those arcs. */
  public List<List<Complex>> innerRoots() {
    return rims.stream().map(rim -> rim.entry().inner()).toList();
  }

  /** Returns the parameters at which a branch crosses the circle. */
  Stream<Double> cuts(int branch) {
    return cuts.stream().filter(cut -> cut.branch == branch).map(Cut::t);
  }
}
