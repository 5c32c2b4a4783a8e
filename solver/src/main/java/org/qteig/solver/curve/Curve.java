package org.qteig.solver.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.CurveRoots;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.task.Workers;

/**
 * The sides of the arcs of a boundary, by the winding number that they face, and its flat bands.
 * For real input only the half with t from 0 to π is kept, as the other is its mirror image.
 */
public final class Curve {
  /** Where the scan of a whole curve begins: an arbitrary t that no symmetry singles out. */
  private static final double ORIGIN = 0.1234;

  /** The budget of arcs that are tried for a point inside a continuous set. */
  private static final int SAMPLE_ARCS = 12;

  /** Tuned: the least distance from the curve at which such a point is sought. */
  private static final double THINNEST = 1e-14;

  final Boundary boundary;
  final boolean half;
  private final List<Arc> arcs;
  private final List<Complex> flatBands;
  private final SortedMap<Integer, List<Side>> sides = new TreeMap<>();

  private Curve(Boundary boundary, List<Arc> arcs, List<Side> kept, List<Complex> flatBands) {
    this.boundary = boundary;
    this.arcs = arcs;
    this.flatBands = flatBands;
    half = boundary.isMirrored();
    for (Side side : kept) {
      sides
          .computeIfAbsent(side.innerCount() - boundary.innerCount(), w -> new ArrayList<>())
          .add(side);
    }
  }

  /** Scans a boundary; nothing if rounding errors blur a whole branch or the time ran out. */
  public static Optional<Curve> of(Boundary boundary, Workers workers) {
    Function<Integer, List<Arc>> scan =
        branch ->
            CurveScan.arcs(boundary, branch, from(boundary), to(boundary), workers::shouldStop)
                .orElse(List.of());
    List<List<Arc>> branches =
        boundary.branches() == 1
            ? List.of(scan.apply(0))
            : workers.<Integer, List<Arc>>map(
                "scanning",
                IntStream.range(0, boundary.branches()).boxed().toList(),
                1,
                () -> scan::apply);
    if (branches.stream().anyMatch(List::isEmpty)) {
      return Optional.empty();
    }
    List<Arc> arcs = branches.stream().flatMap(List::stream).toList();
    List<Side> sides = new ArrayList<>();
    for (Arc arc : arcs) {
      sides.add(new Side(boundary, arc, true));
      sides.add(new Side(boundary, arc, false));
    }
    return Optional.of(new Curve(boundary, arcs, sides, boundary.flatBands()));
  }

  /** Returns the first parameter that is scanned. */
  static double from(Boundary boundary) {
    return boundary.isMirrored() ? 0 : ORIGIN;
  }

  /** Returns the last one. */
  static double to(Boundary boundary) {
    return boundary.isMirrored() ? Math.PI : ORIGIN + 2 * Math.PI;
  }

  /** Returns the part of the boundary that has only these of the sides and flat bands. */
  public Curve only(List<Side> someSides, List<Complex> someFlatBands) {
    return new Curve(boundary, arcs, someSides, someFlatBands);
  }

  /** Returns the boundary that was scanned. */
  public Boundary boundary() {
    return boundary;
  }

  /** Returns the winding numbers that the sides face, rising. */
  public Set<Integer> windings() {
    return sides.keySet();
  }

  /** Returns the sides that face the regions of one winding number. */
  public List<Side> sides(int winding) {
    return sides.getOrDefault(winding, List.of());
  }

  /** Returns the flat bands, which a contour must go round. */
  public List<Complex> flatBands() {
    return flatBands;
  }

  /** Returns a point well inside the regions of a winding number, unless they are too thin. */
  public Optional<Complex> pointInside(int winding, Predicate<Complex> isInside) {
    List<Side> longest = new ArrayList<>(sides(winding));
    longest.sort(Comparator.comparingDouble(side -> side.arc.from() - side.arc.to()));
    Boundary.Tracker tracker = boundary.tracker();
    for (Side side : longest.subList(0, Math.min(SAMPLE_ARCS, longest.size()))) {
      double t = side.parameter(0.5);
      CurveRoots roots = tracker.at(side.arc.branch(), t, side.arc.nearest(t).predict(t));
      Complex inward =
          roots.velocity().times(new Complex(0, (side.left ? 1 : -1) / roots.velocity().abs()));
      boolean deeperIsInside = false;
      for (double depth = 1; depth > THINNEST && inward.isFinite(); depth /= 2) {
        Complex point = roots.lambda().plus(inward.times(depth));
        boolean inside = isInside.test(point);
        if (inside && deeperIsInside) {
          return Optional.of(point);
        }
        deeperIsInside = inside;
      }
    }
    return Optional.empty();
  }

  /** Maps t into the scanned range, by periodicity and, for real input, by conjugation. */
  double scanned(double t) {
    return half
        ? Math.abs(LogValue.wrapped(t))
        : ORIGIN + Math.PI + LogValue.wrapped(t - ORIGIN - Math.PI);
  }

  /** Returns whether a parameter of the scanned part lies in a gap between the arcs of a branch. */
  boolean isInGap(int branch, double t) {
    return arcs.stream().noneMatch(arc -> arc.branch() == branch && arc.holds(t));
  }
}
