package org.qteig.solver.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.qteig.api.Complex;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.task.Workers;

/**
 * The sides of the arcs of a boundary, by the winding number that they face, and its flat bands.
 * For real input only the half with t from 0 to π is kept, as the other is its mirror image.
 */
public final class Curve {

  /** The budget of arcs that are tried for a point inside a continuous set. */
  private static final int SAMPLE_ARCS = 12;

  /** Tuned: the least distance from the curve at which such a point is sought. */
  private static final double THINNEST = 1e-14;

  final Boundary boundary;
  final boolean half;
  final Shape shape;
  private final List<Complex> flatBands;
  private final SortedMap<Integer, List<Side>> sides = new TreeMap<>();

  /** Takes the sides of some arcs, and the flat bands. */
  public Curve(Boundary boundary, Shape shape, List<Side> kept, List<Complex> flatBands) {
    this.boundary = boundary;
    this.shape = shape;
    this.flatBands = flatBands;
    half = boundary.isMirrored();
    for (Side side : kept) {
      sides.computeIfAbsent(side.winding(), w -> new ArrayList<>()).add(side);
    }
  }

  /** Scans a boundary; nothing if rounding errors blur a whole branch or the time ran out. */
  public static Optional<Curve> of(Boundary boundary, Workers workers) {
    List<Arc> arcs = CurveScan.arcs(boundary, workers).orElse(null);
    if (arcs == null) {
      return Optional.empty();
    }
    List<Side> sides = new ArrayList<>();
    for (Arc arc : arcs) {
      sides.add(new ScannedSide(boundary, arc, true, 2 * arcs.size()));
      sides.add(new ScannedSide(boundary, arc, false, 2 * arcs.size()));
    }
    return Optional.of(
        new Curve(boundary, new ScannedShape(boundary, arcs), sides, boundary.flatBands()));
  }

  /** Returns the part of the boundary that has only these of the sides and flat bands. */
  public Curve only(List<Side> someSides, List<Complex> someFlatBands) {
    return new Curve(boundary, shape, someSides, someFlatBands);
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
    longest.sort(Comparator.comparingDouble(side -> side.from() - side.to()));
    Boundary.Tracker tracker = boundary.tracker();
    for (Side side : longest.subList(0, Math.min(SAMPLE_ARCS, longest.size()))) {
      BoundaryPoint roots = side.at(tracker, side.parameter(0.5));
      if (roots == null) {
        continue;
      }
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
}
