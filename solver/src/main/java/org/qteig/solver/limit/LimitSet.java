package org.qteig.solver.limit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.qteig.api.Complex;
import org.qteig.api.Extent;
import org.qteig.solver.curve.Curve;
import org.qteig.solver.curve.Side;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.Extents;
import org.qteig.solver.model.Scaling;

/** The arcs of one symbol, in the plane of its problem. Immutable, and safe for several threads. */
public final class LimitSet {
  /**
   * Tuned: a polyline leaves out points this near to the one before or to its end, relative to the
   * scale.
   */
  private static final double DENSEST = 1e-4;

  private final Boundary boundary;
  private final boolean mirrored;
  private final List<TracedArc> arcs;

  private LimitSet(Boundary boundary, boolean mirrored, List<TracedArc> arcs) {
    this.boundary = boundary;
    this.mirrored = mirrored;
    this.arcs = arcs;
  }

  /**
   * Traces the arcs; nothing if they do not account for all eigenvalues of a long matrix.
   *
   * @param real whether the symbol is real
   * @throws TiedRoots if the set is no system of arcs
   */
  public static Optional<LimitSet> of(Boundary boundary, boolean real, BooleanSupplier stop) {
    return ArcSearch.arcs(boundary, real, stop).map(arcs -> new LimitSet(boundary, real, arcs));
  }

  /**
   * Returns the same set as the other end sees it, whose symbol has the roots of {@code factor
   * a(1/z)}.
   */
  public LimitSet reversed(Boundary other, double factor) {
    return new LimitSet(other, mirrored, arcs.stream().map(arc -> arc.reversed(factor)).toList());
  }

  private List<TracedArc> withImages() {
    return Stream.concat(
            arcs.stream(),
            arcs.stream().filter(arc -> mirrored && !arc.onAxis()).map(TracedArc::conjugate))
        .toList();
  }

  /**
   * Returns the contour of a count: both sides of each arc, or for real input those that face the
   * upper half-plane.
   */
  public Curve curve() {
    List<TracedArc> kept = boundary.isMirrored() ? arcs : withImages();
    List<Side> sides = new ArrayList<>();
    for (int branch = 0; branch < kept.size(); branch++) {
      TracedArc arc = kept.get(branch);
      for (boolean left : new boolean[] {true, false}) {
        if (!(boundary.isMirrored() && arc.onAxis())
            || left == arc.points().get(0).velocity.re() > 0) {
          sides.add(new ArcSide(boundary, branch, arc, left));
        }
      }
    }
    return new Curve(boundary, new LimitShape(boundary, kept), sides, boundary.flatBands());
  }

  /** Returns the arcs as polylines between end points and junctions, which they share exactly. */
  public List<List<Complex>> polylines() {
    List<TracedArc> all = withImages();
    List<ArcEnd> ends = all.stream().flatMap(arc -> Stream.of(arc.start(), arc.end())).toList();
    List<List<Complex>> lines = new ArrayList<>();
    for (TracedArc arc : all) {
      List<Complex> line = new ArrayList<>(List.of(vertex(arc.start(), ends)));
      Complex last = vertex(arc.end(), ends);
      for (ArcPoint point : arc.points()) {
        if (Math.min(
                point.lambda.minus(line.get(line.size() - 1)).abs(), point.lambda.minus(last).abs())
            > DENSEST) {
          line.add(point.lambda);
        }
      }
      line.add(last);
      lines.add(line);
    }
    return joined(lines);
  }

  /** Returns the mean of the ends that coincide with one, weighted by their accuracy. */
  private Complex vertex(ArcEnd end, List<ArcEnd> ends) {
    double reach =
        ends.stream()
            .filter(other -> meet(end, other))
            .mapToDouble(ArcEnd::uncertainty)
            .max()
            .orElseThrow();
    Complex sum = Complex.ZERO;
    double weights = 0;
    for (ArcEnd other : ends) {
      if (other.point().minus(end.point()).abs() <= 2 * reach) {
        double weight = 1 / (other.uncertainty() * other.uncertainty());
        sum = sum.plus(other.point().times(weight));
        weights += weight;
      }
    }
    Complex mean = sum.dividedBy(Complex.of(weights));
    return mirrored && Math.abs(mean.im()) <= reach ? Complex.of(mean.re()) : mean;
  }

  private static boolean meet(ArcEnd first, ArcEnd second) {
    return first.point().minus(second.point()).abs() <= first.uncertainty() + second.uncertainty();
  }

  /** Joins two lines wherever they alone meet, as on the real axis. */
  private static List<List<Complex>> joined(List<List<Complex>> pieces) {
    List<List<Complex>> lines = new ArrayList<>(pieces);
    for (Complex vertex :
        pieces.stream()
            .flatMap(line -> Stream.of(line.get(0), line.get(line.size() - 1)))
            .toList()) {
      List<List<Complex>> touching =
          lines.stream()
              .filter(
                  line -> line.get(0).equals(vertex) || line.get(line.size() - 1).equals(vertex))
              .toList();
      if (touching.size() == 2
          && touching.stream().noneMatch(line -> line.get(0).equals(line.get(line.size() - 1)))) {
        lines.removeAll(touching);
        List<Complex> first = new ArrayList<>(touching.get(0));
        List<Complex> second = new ArrayList<>(touching.get(1));
        if (first.get(0).equals(vertex)) {
          Collections.reverse(first);
        }
        if (!second.get(0).equals(vertex)) {
          Collections.reverse(second);
        }
        first.addAll(second.subList(1, second.size()));
        lines.add(first);
      }
    }
    return lines;
  }

  /** Returns how far the insides of the arcs reach in the plane of A, if there are any. */
  public Optional<Extent> extent(Scaling scaling) {
    Boundary.Tracker tracker = boundary.tracker();
    return arcs.stream()
        .map(
            arc ->
                Extents.along(
                    t -> Extent.of(scaling.toOriginal(arc.point(tracker, t))), arc.knots()))
        .reduce(Extent::union);
  }
}
