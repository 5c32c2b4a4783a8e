package org.qteig.solver.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.CurveRoots;

/** A side of an arc of the curve {@code a(T)}. */
final class ScannedSide extends Side {
  private static final Comparator<Complex> BY_MODULUS =
      Comparator.comparingDouble(x -> RootSnapshot.squaredDistance(x, Complex.ZERO));

  /** Tuned: the roots that all sides of a curve remember. They take some megabytes. */
  private static final int REMEMBERED_ROOTS = 100_000;

  private final Boundary boundary;
  private final Arc arc;

  /**
   * The points by t. Problems that share a {@link CurveCache cached} curve ask for mostly the same
   * ones.
   */
  private final Map<Double, BoundaryPoint> known = new ConcurrentHashMap<>();

  private final int room;

  /** Takes one of so many sides of a boundary. */
  ScannedSide(Boundary boundary, Arc arc, boolean left, int sides) {
    super(
        arc.branch(),
        left,
        arc.snapshots().stream().mapToDouble(snapshot -> snapshot.t).toArray(),
        arc.gapBefore(),
        arc.gapAfter());
    this.boundary = boundary;
    this.arc = arc;
    room = REMEMBERED_ROOTS / sides / boundary.degree();
  }

  @Override
  protected int winding() {
    return innerCount() - boundary.innerCount();
  }

  @Override
  protected double longestStep(int knot, int innerDegree, int outerDegree) {
    double step = Stretch.longestStep(left ? innerDegree : outerDegree, 0, 1);
    for (RootSnapshot.Root root : arc.snapshots().get(knot).roots) {
      step =
          Math.min(
              step,
              Stretch.longestStep(
                  isInner(root) ? innerDegree : outerDegree, root.height(), root.speed()));
    }
    return step;
  }

  /** Returns p, the number of inner roots just off the curve on this side. */
  private int innerCount() {
    return arc.count(RootSnapshot.Place.INSIDE)
        + (left ? 1 + arc.count(RootSnapshot.Place.WITH) : arc.count(RootSnapshot.Place.AGAINST));
  }

  @Override
  public double weight() {
    return (left ? 1.0 : -1.0) / (1 + arc.overlaps());
  }

  @Override
  public @Nullable BoundaryPoint at(Boundary.Tracker tracker, double t) {
    BoundaryPoint point = known.get(t);
    if (point == null) {
      point = split(tracker, t);
      if (point != null && known.size() < room) {
        known.put(t, point);
      }
    }
    return point;
  }

  /**
   * Takes the smallest roots as inner ones, then those on the circle that move inside on this side.
   */
  private @Nullable BoundaryPoint split(Boundary.Tracker tracker, double t) {
    CurveRoots roots = tracker.at(arc.branch(), t, arc.nearest(t).predict(t));
    List<Complex> sorted = new ArrayList<>(roots.others());
    sorted.sort(BY_MODULUS);
    int inside = arc.count(RootSnapshot.Place.INSIDE);
    int notOutside = sorted.size() - arc.count(RootSnapshot.Place.OUTSIDE);
    List<Complex> inner = new ArrayList<>();
    List<Complex> outer = new ArrayList<>();
    for (int k = 0; k < sorted.size(); k++) {
      Complex root = sorted.get(k);
      boolean isInner =
          k < inside || (k < notOutside && (roots.rate().apply(root).im() > 0) == left);
      (isInner ? inner : outer).add(root);
    }
    (left ? inner : outer).add(roots.z());
    return roots.converged() && inner.size() == innerCount()
        ? new BoundaryPoint(roots.lambda(), roots.velocity(), inner, outer)
        : null;
  }

  @Override
  public Complex point(double t) {
    return boundary.points(t).get(arc.branch());
  }

  /** The root {@code e^{it}} is the nearest on its side, so only those of the other side matter. */
  @Override
  protected double timeApart(int knot, double logRatio) {
    return Arrays.stream(arc.snapshots().get(knot).roots)
        .filter(root -> isInner(root) != left)
        .mapToDouble(
            root ->
                Math.abs(root.height()) > logRatio
                    ? (Math.abs(root.height()) - logRatio) / root.speed()
                    : 0)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private boolean isInner(RootSnapshot.Root root) {
    return root.place() == RootSnapshot.Place.INSIDE
        || root.place() == (left ? RootSnapshot.Place.WITH : RootSnapshot.Place.AGAINST);
  }
}
