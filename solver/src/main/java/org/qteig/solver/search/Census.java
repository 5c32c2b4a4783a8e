package org.qteig.solver.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.solver.curve.Curve;
import org.qteig.solver.curve.LastCurve;
import org.qteig.solver.form.Form;
import org.qteig.solver.form.Problem;
import org.qteig.solver.form.Projection;
import org.qteig.solver.form.Route;
import org.qteig.solver.form.Symmetry;

/** Counts and finds the isolated eigenvalues, winding number by winding number. */
public final class Census {
  /** The most complex multiplications that one count may take: some minutes of one core. */
  private static final double MAX_WORK = 1e12;

  private final Job job;
  private final Problem problem;
  private final List<Complex> starts;
  private final boolean search;
  private final @Nullable BandEdges band;
  private final List<ContinuousSet> continuous = new ArrayList<>();
  private @Nullable HermitianSearch hermitian;

  /**
   * Prepares a census.
   *
   * @param starts where the Template Algorithm is run first
   * @param search whether eigenvalues that the starts miss are sought and reported too
   */
  public Census(Job job, List<Complex> starts, boolean search) {
    this.job = job;
    this.starts = starts;
    this.search = search;
    problem = job.problem();
    band = Symmetry.isHermitian(problem) ? BandEdges.of(problem.symbol()) : null;
  }

  /** Returns the band, if the matrix is Hermitian. */
  public Optional<BandEdges> band() {
    return Optional.ofNullable(band);
  }

  /** Returns the continuous sets, in the problem's plane, once the census has been taken. */
  public List<ContinuousSet> continuous() {
    return continuous;
  }

  /** Parts a cluster as far as double precision can, once the census has been taken. */
  public List<Zero> part(Zero zero) {
    return hermitian != null && zero.multiplicity() > 1 ? hermitian.part(zero) : List.of(zero);
  }

  /** Takes the census. */
  public Tally take(LastCurve curves) {
    boolean published = job.forms().route() == Route.PUBLISHED;
    Optional<Tally> byInertia = published ? Optional.empty() : byInertia();
    if (problem.m() + problem.n() == 0) {
      return ofConstantSymbol(byInertia);
    }
    if (byInertia.isPresent()) {
      return byInertia.get();
    }
    Curve curve = curves.of(problem, job.workers()::shouldStop).orElse(null);
    if (curve == null) {
      return uncounted(0, "rounding errors blur the curve a(T) too much to find its crossings");
    }
    ReferenceBasis reference = new ReferenceBasis(problem.symbol());
    Tally tally = Tally.NONE;
    // Negative winding numbers come last: they seldom hold an eigenvalue, and time may run out.
    Set<Integer> windings = new TreeSet<>(Comparator.reverseOrder());
    windings.addAll(curve.windings());
    windings.add(0);
    for (int winding : windings) {
      if (winding > 0) {
        curve
            .pointInside(winding, point -> reference.isInside(point, winding))
            .ifPresent(point -> continuous.add(0, new ContinuousSet(winding, point)));
      }
      int excess = published ? job.forms().form(winding).excess() : winding;
      // With at most -w rows, E cannot supply what T(a - λ) lacks to have a null vector.
      if (excess <= 0 && problem.rows() > -Math.min(winding, 0)) {
        tally = tally.plus(published && excess < 0 ? fromStarts(winding) : ofLayer(curve, winding));
      }
    }
    return tally;
  }

  private Optional<Tally> byInertia() {
    if (band == null) {
      return Optional.empty();
    }
    if (problem.rows() == 0) {
      return Optional.of(Tally.NONE);
    }
    hermitian = new HermitianSearch(job, job.forms().inertia(), band);
    return hermitian
        .run(search)
        .map(
            tally ->
                new Tally(
                    search ? tally.zeros() : fromStarts(0).zeros(),
                    tally.count(),
                    sentences(0, tally.warnings())));
  }

  private Tally ofConstantSymbol(Optional<Tally> byInertia) {
    OptionalInt count = ExactCount.of(problem.matrix().correction(), job.workers()::shouldStop);
    List<String> warnings =
        count.isPresent()
            ? List.of()
            : sentences(
                0,
                List.of(
                    "the correction is too large for the exact count that a constant symbol needs"));
    if (byInertia.isPresent() || problem.rows() == 0) {
      return new Tally(byInertia.orElse(Tally.NONE).zeros(), count, warnings);
    }
    Hunt hunt = new Hunt(job, 0, Projection.GENERIC, count);
    hunt.from(starts);
    if (search) {
      hunt.finish(List.of());
    }
    return new Tally(hunt.found().list(), count, warnings);
  }

  private Tally fromStarts(int winding) {
    Hunt hunt = new Hunt(job, winding, Projection.GENERIC, OptionalInt.empty());
    hunt.from(starts);
    return new Tally(eigenvalues(hunt.found()), OptionalInt.empty(), List.of());
  }

  private Tally uncounted(int winding, String why) {
    return new Tally(
        fromStarts(winding).zeros(), OptionalInt.empty(), sentences(winding, List.of(why)));
  }

  private Tally ofLayer(Curve curve, int winding) {
    Form form = job.forms().form(winding);
    if (form.cost() * form.innerDegree() * Hunt.VALUES_PER_ZERO > MAX_WORK) {
      return uncounted(winding, "a count would pass the limit of " + MAX_WORK + " operations");
    }
    Tally tally = Tally.NONE;
    for (Projection projection : job.forms().projections(winding)) {
      Count count = Count.of(job, curve, winding, projection);
      if (!count.isCertain() && !projection.isGeneric() && !job.workers().shouldStop()) {
        continue;
      }
      tally = locate(winding, projection, count);
      if (tally.count().isPresent() || job.workers().shouldStop()) {
        break;
      }
    }
    return tally;
  }

  private Tally locate(int winding, Projection projection, Count count) {
    Hunt hunt = new Hunt(job, winding, projection, count.number());
    if (!search || !count.number().equals(OptionalInt.of(0))) {
      hunt.from(starts);
    }
    List<Zero> reached = eigenvalues(hunt.found());
    // The count for a tall Φ is of candidates, so it takes the search to say how many are missed.
    if (search || winding < 0) {
      hunt.finish(count.walks());
    }
    List<Zero> all = eigenvalues(hunt.found());
    List<String> doubts = new ArrayList<>(count.doubts());
    if (winding >= 0) {
      return new Tally(
          all,
          count.isCertain() ? count.number() : OptionalInt.empty(),
          sentences(winding, doubts));
    }
    if (count.isCertain() && hunt.found().total() != count.number().getAsInt()) {
      doubts.add(
          hunt.found().total()
              + " of "
              + count.number().getAsInt()
              + " candidates for the rank test were located");
    }
    List<String> notes = new ArrayList<>();
    int accepted = 0;
    for (Zero zero : hunt.found().list()) {
      accepted += zero.isEigenvalue() ? zero.weight(problem.isReal()) : 0;
      boolean orderInDoubt =
          zero.multiplicity() > 1 && !projection.isGeneric() && zero.isEigenvalue();
      if (zero.verdict() == Zero.Verdict.UNDECIDED || orderInDoubt) {
        doubts.add("the rank test at " + job.describe(zero.center()) + " is undecided");
      } else if (zero.verdict() == Zero.Verdict.NEARLY) {
        notes.add(
            job.describe(zero.center())
                + " is not an eigenvalue, but a change of the input in its last few digits would make it one.");
      }
    }
    notes.addAll(sentences(winding, doubts));
    return new Tally(
        search ? all : reached,
        doubts.isEmpty() ? OptionalInt.of(accepted) : OptionalInt.empty(),
        notes);
  }

  private static List<Zero> eigenvalues(ZeroSet zeros) {
    List<Zero> list = zeros.list();
    list.removeIf(zero -> !zero.isEigenvalue());
    return list;
  }

  private List<String> sentences(int winding, List<String> doubts) {
    List<String> sentences = new ArrayList<>();
    for (String doubt : job.workers().wasStopped() ? List.<String>of() : doubts) {
      sentences.add("There is no certain count for winding number " + winding + ": " + doubt + ".");
    }
    return sentences;
  }
}
