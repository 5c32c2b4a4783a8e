package org.qteig.solver.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Band;
import org.qteig.numerics.Pairs;
import org.qteig.solver.curve.Curve;
import org.qteig.solver.model.HermitianStructure;
import org.qteig.solver.model.Inertia;
import org.qteig.solver.model.RegionResult;
import org.qteig.solver.model.SolveContext;
import org.qteig.solver.model.Zero;
import org.qteig.solver.task.Workers;

/**
 * Counts the eigenvalues of a Hermitian matrix by Sylvester's law of inertia, brackets each by
 * bisection on that count, and finishes with Newton's method.
 *
 * <p>For bisection on a count, in the finite tridiagonal case, see Barth, Martin and Wilkinson,
 * "Calculation of the eigenvalues of a symmetric tridiagonal matrix by the method of bisection",
 * Numer. Math. 9 (1967).
 */
final class HermitianSearch {

  /** Tuned: a bracket of this many ulps is not halved again. */
  private static final double NARROWEST = 8;

  /**
   * Tuned: the fractions at which a bracket is cut. The later ones serve where rounding errors make
   * the inertia uncertain.
   */
  private static final double[] CUTS = {0.5, 0.4, 0.63, 0.29};

  /** An interval with {@code high - low} eigenvalues, by the counts at its ends. */
  private record Bracket(double from, int low, double to, int high) {
    int count() {
      return high - low;
    }

    double width() {
      return to - from;
    }

    double middle() {
      return from + width() / 2;
    }
  }

  private final SolveContext context;
  private final HermitianStructure hermitian;

  HermitianSearch(SolveContext context, HermitianStructure hermitian) {
    this.context = context;
    this.hermitian = hermitian;
  }

  /** Returns the count, with the eigenvalues if asked; nothing if the inertia is unstable. */
  Optional<RegionResult> run(boolean search, Supplier<Optional<Curve>> scan) {
    BandZeros band = BandZeros.of(context, hermitian, scan);
    Bisector bisector = new Bisector();
    double reach = 2 * hermitian.norm();
    List<Bracket> outside = new ArrayList<>();
    List<Band> covered = band.covered();
    for (int k = 0; k <= covered.size(); k++) {
      double from = k == 0 ? -reach : covered.get(k - 1).high();
      double to = k == covered.size() ? reach : covered.get(k).low();
      OptionalInt low = k == 0 ? OptionalInt.of(0) : bisector.countAt(from);
      OptionalInt high =
          k == covered.size() ? OptionalInt.of(hermitian.size()) : bisector.countAt(to);
      if (low.isEmpty() || high.isEmpty() || high.getAsInt() < low.getAsInt()) {
        return Optional.empty();
      }
      outside.add(new Bracket(from, low.getAsInt(), to, high.getAsInt()));
    }
    int count = outside.stream().mapToInt(Bracket::count).sum();
    List<Zero> zeros = search ? locate(outside, bisector) : List.of();
    return Optional.of(
        new RegionResult(zeros, OptionalInt.of(count), List.of(), List.of()).plus(band.result()));
  }

  private List<Zero> locate(List<Bracket> outside, Bisector bisector) {
    int perTask =
        Math.max(
            8, Workers.perTask(context.problem().function(0).cost(), ZeroSearch.VALUES_PER_ZERO));
    List<Bracket> groups = new ArrayList<>();
    Deque<Bracket> open = new ArrayDeque<>(outside);
    while (!open.isEmpty()) {
      Bracket bracket = open.pop();
      if (bracket.count() > 0 && (bracket.count() <= perTask || !bisector.halve(bracket, open))) {
        groups.add(bracket);
      }
    }
    ZeroSet found = new ZeroSet(context.problem().isReal());
    context
        .workers()
        .<Bracket, List<Zero>>map("bracketing", groups, 1, () -> new Bisector()::resolve)
        .forEach(zeros -> zeros.forEach(found::add));
    return found.list();
  }

  /** Separates a cluster by inertia, which resolves eigenvalues that are a few ulps apart. */
  List<Zero> separate(Zero cluster) {
    Bisector bisector = new Bisector();
    double from = hermitian.coordinate(cluster.center()) - cluster.radius() / hermitian.unit();
    double to = hermitian.coordinate(cluster.center()) + cluster.radius() / hermitian.unit();
    Bracket whole =
        new Bracket(from, bisector.countAt(from).orElse(0), to, bisector.countAt(to).orElse(0));
    if (whole.count() != cluster.multiplicity()) {
      return List.of(cluster);
    }
    List<Bracket> parts = new ArrayList<>();
    Deque<Bracket> open = new ArrayDeque<>(List.of(whole));
    while (!open.isEmpty()) {
      Bracket bracket = open.pop();
      if (bracket.count() > 0 && !bisector.halve(bracket, open)) {
        Bracket last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
        if (last != null && bracket.from - last.to <= last.width() / last.count()) {
          parts.set(parts.size() - 1, new Bracket(last.from, last.low, bracket.to, bracket.high));
        } else {
          parts.add(bracket);
        }
      }
    }
    return parts.stream()
        .map(part -> cluster.subset(hermitian.point(part.middle()), part.count()))
        .toList();
  }

  /** The workspaces of one task. */
  private final class Bisector {
    private final TaskEvaluators evaluators = new TaskEvaluators(context);
    private final Inertia inertia = hermitian.inertia().get();

    OptionalInt countAt(double lambda) {
      return inertia.count(lambda);
    }

    /** Pushes the two halves, and returns false if there are none. */
    boolean halve(Bracket bracket, Deque<Bracket> open) {
      if (bracket.width() <= NARROWEST * Pairs.EPS * Math.max(1, Math.abs(bracket.middle()))
          || context.workers().shouldStop()) {
        return false;
      }
      for (double cut : CUTS) {
        double at = bracket.from + cut * bracket.width();
        OptionalInt count = countAt(at);
        if (count.isPresent()) {
          int between = Math.max(bracket.low, Math.min(bracket.high, count.getAsInt()));
          open.push(new Bracket(at, between, bracket.to, bracket.high));
          open.push(new Bracket(bracket.from, bracket.low, at, between));
          return true;
        }
      }
      return false;
    }

    List<Zero> resolve(Bracket group) {
      List<Zero> zeros = new ArrayList<>();
      Deque<Bracket> open = new ArrayDeque<>(List.of(group));
      while (!open.isEmpty()) {
        Bracket bracket = open.pop();
        Zero zero = bracket.count() == 1 ? byNewton(bracket) : null;
        if (zero == null
            && bracket.count() > 0
            && !halve(bracket, open)
            && !context.workers().shouldStop()) {
          zero = evaluators.region(0).verifier.get().clusterAt(hermitian.point(bracket.middle()));
        }
        if (zero != null) {
          zeros.add(zero.with(Zero.Verdict.EIGENVALUE));
        }
      }
      return zeros;
    }

    private @Nullable Zero byNewton(Bracket bracket) {
      Zero zero =
          evaluators
              .run(
                  hermitian.point(bracket.middle()),
                  List.of(),
                  lambda ->
                      Math.abs(hermitian.coordinate(lambda) - bracket.middle()) > bracket.width())
              .zero();
      return zero != null
              && Math.abs(hermitian.coordinate(zero.center()) - bracket.middle())
                  <= bracket.width() / 2 + zero.radius() / hermitian.unit()
          ? zero
          : null;
    }
  }
}
