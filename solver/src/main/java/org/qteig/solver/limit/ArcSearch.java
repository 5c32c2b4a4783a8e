package org.qteig.solver.limit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.solver.curve.Side;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.MovingRoot;

/**
 * Finds all arcs of a limit set. Newton's method leads from a start to some arc, which is then
 * traced. The starts lie round the ends of known arcs, and on the curve {@code a(T)}.
 *
 * <p>The search knows when it is done: the lengths of all arcs in t add up to 2π for each branch of
 * the curve, since a long matrix has that many eigenvalues for each cell.
 */
final class ArcSearch {
  /** Tuned: the lengths must add up to within this, beside the gaps that were left at the ends. */
  private static final double CLOSURE = 1e-7;

  /**
   * Tuned: the error of a gap is taken to be this multiple of it, as several roots may meet there.
   */
  private static final double GAP_FACTOR = 8;

  /** Tuned: the first distance of the starts from an end, relative to the scale. */
  private static final double FIRST_RADIUS = 0x1p-7;

  /** Tuned: the factor by which that shrinks in each round, for short arcs and narrow wedges. */
  private static final double SHRINKING = 8;

  /** The budget of rounds. In the last, the starts are 1e-11 from an end. */
  private static final int ROUNDS = 11;

  /** Tuned: the starts round one end in the first round; each later one has two more. */
  private static final int RING = 5;

  /**
   * Tuned: the values of t at which the curve gives starts, in each round and for each root of a
   * branch.
   */
  private static final int STARTS_PER_ROOT = 2;

  /** Derived: the golden angle, whose multiples spread evenly round a circle. */
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /** The budget of Newton steps from a start. */
  private static final int NEWTON_STEPS = 40;

  /** Tuned: the longest such step, relative to the scale. */
  private static final double MAX_STEP = 0.25;

  /**
   * Tuned: a start is dropped if it leads nearer in t than this to an end, where it may lie in a
   * gap.
   */
  private static final double CLEAR_OF_END = 1e4;

  /**
   * Tuned: middle roots that are tied at a start, and this far from it too, are tied in a region.
   */
  private static final double ASIDE = 1e-4;

  private final Boundary boundary;
  private final Boundary.Tracker tracker;
  private final boolean mirrored;
  private final BooleanSupplier stop;
  private final List<TracedArc> arcs = new ArrayList<>();

  /** The length that the arcs still lack, and the uncertainty of that. */
  private double missing;

  private double slack = CLOSURE;

  /**
   * The uncertainty if only two roots meet at each end point, as usual. The search goes on until it
   * is met, since a short arc beside a saddle can be lighter than the slack.
   */
  private double usualSlack = CLOSURE;

  private int turn;

  private ArcSearch(Boundary boundary, boolean mirrored, BooleanSupplier stop) {
    this.boundary = boundary;
    this.mirrored = mirrored;
    this.stop = stop;
    tracker = boundary.tracker();
    missing = 2 * Math.PI * boundary.branches();
  }

  /**
   * Returns the arcs, or nothing unless they add up. For a {@code mirrored} symbol, those below the
   * axis are left out.
   */
  static Optional<List<TracedArc>> arcs(Boundary boundary, boolean mirrored, BooleanSupplier stop) {
    ArcSearch search = new ArcSearch(boundary, mirrored, stop);
    for (int round = 0; round < ROUNDS && !search.isOver(); round++) {
      search.round(round);
    }
    return Math.abs(search.missing) <= search.slack ? Optional.of(search.arcs) : Optional.empty();
  }

  private boolean isOver() {
    return missing <= usualSlack || stop.getAsBoolean();
  }

  private void round(int round) {
    double radius = FIRST_RADIUS / Math.pow(SHRINKING, round);
    List<Complex> visited = new ArrayList<>();
    int explored = 0;
    for (int n = STARTS_PER_ROOT * boundary.degree() / Math.max(1, boundary.branches());
        n >= 0 && !isOver();
        n--) {
      for (; explored < arcs.size() && !isOver(); explored++) {
        for (ArcEnd end : List.of(arcs.get(explored).start(), arcs.get(explored).end())) {
          // Most end points have no further arc, so the first round passes them by.
          if ((round > 0 || end.kind() != ArcEnd.Kind.END_POINT)
              && visited.stream().allMatch(other -> other.minus(end.point()).abs() > radius / 4)) {
            visited.add(end.point());
            for (int k = 0; k < RING + 2 * round; k++) {
              tryFrom(end.point().plus(Complex.polar(radius, GOLDEN_ANGLE * ++turn)));
            }
          }
        }
      }
      if (!isOver()) {
        boundary.points(GOLDEN_ANGLE * ++turn % (2 * Math.PI)).forEach(this::tryFrom);
      }
    }
  }

  private void tryFrom(Complex start) {
    ArcPoint seed = isOver() ? null : seed(start);
    if (seed == null || isKnown(seed) || isNearEnd(seed) || isNearEnd(seed.flipped())) {
      return;
    }
    TracedArc arc = new ArcTracer(tracker, mirrored, stop).through(seed);
    if (arc != null
        && !isKnown(arc.points().get(Side.intervalAt(arc.knots(), (arc.from() + arc.to()) / 2)))) {
      int images = mirrored && !arc.onAxis() ? 2 : 1;
      arcs.add(arc);
      missing -= images * arc.mass();
      for (ArcEnd end : List.of(arc.start(), arc.end())) {
        double error = GAP_FACTOR * end.gap();
        slack += images * error;
        usualSlack +=
            images
                * (end.kind() == ArcEnd.Kind.END_POINT ? Math.min(error, end.resolution()) : error);
      }
    }
  }

  private boolean isKnown(ArcPoint point) {
    return arcs.stream().anyMatch(arc -> arc.holds(point));
  }

  private boolean isNearEnd(ArcPoint point) {
    return ArcEnd.foreseen(point, mirrored && point.lambda.im() != 0).gap()
        < CLEAR_OF_END * point.noise;
  }

  /**
   * Closes the gap between the moduli of the middle roots by Newton's method; null if that fails.
   */
  private @Nullable ArcPoint seed(Complex start) {
    int q = boundary.innerCount();
    Complex lambda = mirrored && start.im() < 0 ? start.conjugate() : start;
    List<Complex> predicted = List.of();
    double longest = MAX_STEP;
    double lastGap = Double.POSITIVE_INFINITY;
    for (int n = 0; n < NEWTON_STEPS && lambda.isFinite(); n++) {
      List<MovingRoot> roots = sortedRoots(lambda, predicted);
      double gap = roots.get(q).height() - roots.get(q - 1).height();
      double tolerance = ArcPoint.tolerance(roots.get(q), roots.get(q - 1), lambda);
      Complex step = Complex.of(gap).dividedBy(roots.get(q - 1).rate().minus(roots.get(q).rate()));
      if (gap <= tolerance / 4) {
        if (n == 0 && isTied(lambda.plus(Complex.polar(ASIDE, 1)))) {
          throw new TiedRoots(lambda);
        }
        ArcPoint point = ArcPoint.of(lambda, roots, q);
        if (point == null || !mirrored || lambda.im() > tolerance * point.velocity.abs()) {
          return point;
        }
        if (lambda.im() == 0) {
          return Math.abs(point.velocity.im()) < Math.abs(point.velocity.re()) ? point : null;
        }
        step = new Complex(0, -lambda.im());
      }
      longest = gap < lastGap || gap <= tolerance ? longest : Math.min(longest, step.abs()) / 2;
      lastGap = gap;
      lambda = lambda.plus(step.times(Math.min(1, longest / step.abs())));
      boolean below = mirrored && lambda.im() < 0;
      lambda = below ? lambda.conjugate() : lambda;
      predicted = roots.stream().map(root -> below ? root.at().conjugate() : root.at()).toList();
    }
    return null;
  }

  private List<MovingRoot> sortedRoots(Complex lambda, List<Complex> predicted) {
    List<MovingRoot> roots = tracker.at(lambda, predicted);
    roots.sort(Comparator.comparingDouble(MovingRoot::squaredModulus));
    return roots;
  }

  private boolean isTied(Complex lambda) {
    List<MovingRoot> middle =
        sortedRoots(lambda, List.of())
            .subList(boundary.innerCount() - 1, boundary.innerCount() + 1);
    return middle.stream().allMatch(root -> root.error() < ASIDE * ASIDE)
        && ArcPoint.isTied(middle.get(0), middle.get(1), lambda);
  }
}
