package org.qteig.solver.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.solver.curve.Touch;
import org.qteig.solver.form.Inertia;
import org.qteig.solver.form.Problem;

/** Counts the eigenvalues of a Hermitian matrix by inertia, and brackets each by bisection. */
final class HermitianSearch {
  /** The count begins this far from the band, where the roots are still told apart. */
  private static final double MARGIN = 1e-13;

  /** A zero within the margin makes {@code f'/f} times the margin larger than this. */
  private static final double AT_EDGE = 0.1;

  /** One simple zero at the edge makes it 1/2, as f goes like a square root there. */
  private static final double ONE_AT_EDGE = 0.55;

  /** At a plain edge only one inner root comes this near the circle. */
  private static final double NEAR_CIRCLE = 1e-4;

  /** A bracket of this many roundings is not halved again. */
  private static final double NARROWEST = 8;

  /** Where a bracket is cut; the later shares serve where the inertia is unstable. */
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

  private final Job job;
  private final Supplier<Inertia> inertia;
  private final BandEdges band;

  HermitianSearch(Job job, Supplier<Inertia> inertia, BandEdges band) {
    this.job = job;
    this.inertia = inertia;
    this.band = band;
  }

  /** Returns the count, with the eigenvalues if asked; nothing if the inertia is unstable. */
  Optional<Tally> run(boolean search) {
    Bisector bisector = new Bisector();
    double reach = 2 * job.problem().norm();
    double below = band.low() - MARGIN;
    double above = band.high() + MARGIN;
    OptionalInt atBelow = bisector.countAt(below);
    OptionalInt atAbove = bisector.countAt(above);
    if (atBelow.isEmpty() || atAbove.isEmpty()) {
      return Optional.empty();
    }
    List<Bracket> outside =
        List.of(
            new Bracket(-reach, 0, below, atBelow.getAsInt()),
            new Bracket(above, atAbove.getAsInt(), reach, job.problem().size()));
    List<Complex> doubtful = new ArrayList<>();
    if (job.problem().m() > 0) {
      checkEdge(below, -MARGIN, band.lowAt(), doubtful);
      checkEdge(above, MARGIN, band.highAt(), doubtful);
    }
    int count = outside.get(0).count() + outside.get(1).count();
    return Optional.of(
        new Tally(
            search ? locate(outside, bisector) : List.of(),
            doubtful.isEmpty() ? OptionalInt.of(count) : OptionalInt.empty(),
            doubtful.isEmpty() ? List.of() : List.of(Count.vanishing(job, doubtful))));
  }

  private void checkEdge(double lambda, double offset, Complex z, List<Complex> doubtful) {
    ReferenceBasis basis = new ReferenceBasis(job.problem().symbol());
    Complex point = Complex.of(lambda);
    if (basis.moveTo(lambda, 0, job.problem().m()) != BasisEvaluator.Move.READY) {
      doubtful.add(point);
      return;
    }
    double rate =
        offset * job.forms().form(0).workspace().evaluate(point, basis).logDerivative().re();
    if (!(Math.abs(rate) < AT_EDGE)) {
      List<Complex> others =
          basis.innerRoots().stream().filter(root -> root.abs() < 1 - NEAR_CIRCLE).toList();
      boolean simple = rate > 0 && rate < ONE_AT_EDGE && others.size() == job.problem().m() - 1;
      if (!job.arbiter().isHarmless(new Touch(point, z, true, others, simple), 0)) {
        doubtful.add(point);
      }
    }
  }

  private List<Zero> locate(List<Bracket> outside, Bisector bisector) {
    int perTask = Math.max(8, Workers.perTask(job.forms().form(0).cost(), Hunt.VALUES_PER_ZERO));
    List<Bracket> groups = new ArrayList<>();
    Deque<Bracket> open = new ArrayDeque<>(outside);
    while (!open.isEmpty()) {
      Bracket bracket = open.pop();
      if (bracket.count() > 0 && (bracket.count() <= perTask || !bisector.halve(bracket, open))) {
        groups.add(bracket);
      }
    }
    ZeroSet found = new ZeroSet(job.problem().isReal());
    job.workers()
        .<Bracket, List<Zero>>map("bracketing", groups, 1, () -> new Bisector()::resolve)
        .forEach(zeros -> zeros.forEach(found::add));
    return found.list();
  }

  /** Parts a cluster by inertia, which tells apart eigenvalues that are a few roundings apart. */
  List<Zero> part(Zero cluster) {
    Bisector bisector = new Bisector();
    double from = cluster.center().re() - cluster.radius();
    double to = cluster.center().re() + cluster.radius();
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
        .map(part -> cluster.part(Complex.of(part.middle()), part.count()))
        .toList();
  }

  /** The workspaces of one task. */
  private final class Bisector {
    private final Station station = new Station(job);
    private final ReferenceBasis reference = new ReferenceBasis(job.problem().symbol());
    private final Inertia pivots = inertia.get();

    OptionalInt countAt(double lambda) {
      boolean ready = reference.moveTo(lambda, 0, job.problem().m()) == BasisEvaluator.Move.READY;
      return ready ? pivots.count(lambda, reference) : OptionalInt.empty();
    }

    /** Pushes the two halves, and returns false if there are none. */
    boolean halve(Bracket bracket, Deque<Bracket> open) {
      if (bracket.width() <= NARROWEST * Problem.EPSILON * Math.max(1, Math.abs(bracket.middle()))
          || job.workers().shouldStop()) {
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
            && !job.workers().shouldStop()) {
          zero = station.layer(0).judge().clusterAt(Complex.of(bracket.middle()));
        }
        if (zero != null) {
          zeros.add(zero.with(Zero.Verdict.EIGENVALUE));
        }
      }
      return zeros;
    }

    private @Nullable Zero byNewton(Bracket bracket) {
      Zero zero =
          station
              .run(
                  Complex.of(bracket.middle()),
                  List.of(),
                  lambda -> Math.abs(lambda.re() - bracket.middle()) > bracket.width())
              .zero();
      return zero != null
              && Math.abs(zero.center().re() - bracket.middle())
                  <= bracket.width() / 2 + zero.radius()
          ? zero
          : null;
    }
  }
}
