package org.qteig.solver.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.api.CurveZero;
import org.qteig.solver.count.SingularRegions;
import org.qteig.solver.curve.Curve;
import org.qteig.solver.curve.CurveCache;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.HermitianStructure;
import org.qteig.solver.model.ReferenceEvaluator;
import org.qteig.solver.model.RegionResult;
import org.qteig.solver.model.SolveContext;
import org.qteig.solver.model.SpectralProblem;
import org.qteig.solver.model.Zero;
import org.qteig.solver.task.Lazy;

/** Counts and finds the isolated eigenvalues, winding number by winding number. */
public final class SpectrumSearch {
  /**
   * What a search has found.
   *
   * @param isolated the isolated eigenvalues and the zeros on the curve
   * @param continuous the continuous sets, in the problem's plane
   * @param windings the winding numbers other than 0 that some region has, rising
   */
  public record Findings(
      RegionResult isolated, List<ContinuousSet> continuous, List<Integer> windings) {
    Findings(RegionResult isolated) {
      this(isolated, List.of(), List.of());
    }
  }

  /** Tuned: with more roots than this, the curve takes far longer than the runs from the starts. */
  private static final int MANY_ROOTS = 64;

  /** The same for blocks, whose roots cost more. */
  private static final int MANY_BLOCK_ROOTS = 32;

  private final SolveContext context;
  private final SpectralProblem problem;
  private final List<Complex> starts;
  private final boolean search;
  private final Lazy<Optional<HermitianStructure>> hermitian;
  private final Lazy<Optional<Curve>> curve;

  /**
   * Prepares a search.
   *
   * @param starts where the Template Algorithm is run first
   * @param search whether eigenvalues that the starts miss are sought and reported too
   */
  public SpectrumSearch(
      SolveContext context, CurveCache curves, List<Complex> starts, boolean search) {
    this.context = context;
    this.starts = starts;
    this.search = search;
    problem = context.problem();
    hermitian = new Lazy<>(problem::hermitian);
    curve =
        new Lazy<>(
            () ->
                problem
                    .lead()
                    .boundary()
                    .flatMap(boundary -> curves.of(boundary, context.workers())));
  }

  /** Separates a cluster as far as double precision can. */
  public List<Zero> separate(Zero zero) {
    return hermitian.get().isPresent() && zero.multiplicity() > 1
        ? new HermitianSearch(context, hermitian.get().get()).separate(zero)
        : List.of(zero);
  }

  /** Runs the search. */
  public Findings run() {
    // If time runs out during a long count, what the starts lead to is still worth having.
    List<Zero> early =
        problem.lead().boundary().map(Boundary::degree).orElse(0)
                > (problem.lead().isScalar() ? MANY_ROOTS : MANY_BLOCK_ROOTS)
            ? region(0).fromStarts().zeros()
            : List.of();
    Findings findings =
        context
            .workers()
            .unlessStopped(
                () -> withCurveZeros(offFlatBands(hermitian.get())),
                () -> new Findings(RegionResult.NONE));
    return context.workers().wasStopped() && findings.isolated.zeros().size() < early.size()
        ? new Findings(findings.isolated.withZeros(early), findings.continuous, findings.windings)
        : findings;
  }

  /** Adds the zeros on the curve that need no search. */
  private Findings withCurveZeros(Findings findings) {
    // A flat band has eigenvectors of finite support.
    List<CurveZero> flat =
        problem.lead().boundary().map(Boundary::flatBands).orElse(List.of()).stream()
            .map(point -> new CurveZero(problem.scaling().toOriginal(point), true))
            .toList();
    List<CurveZero> embedded = new ArrayList<>(flat);
    hermitian.get().ifPresent(structure -> embedded.addAll(BandZeros.exposed(problem, structure)));
    return new Findings(
        findings.isolated.plus(RegionResult.ofAll(List.of(), false, embedded, List.of())),
        findings.continuous,
        findings.windings);
  }

  /** Finds the isolated eigenvalues alone, and so spares the search for embedded ones. */
  public RegionResult isolated() {
    return offFlatBands(hermitian.get().map(HermitianStructure::withoutEmbedded)).isolated;
  }

  /**
   * Finds the eigenvalues of winding number 0, and counts them along another boundary if there is
   * one.
   */
  public RegionResult along(Optional<Curve> boundary) {
    return boundary
        .map(region(0)::along)
        .orElseGet(() -> region(0).uncounted("its contour is not known"));
  }

  private Findings offFlatBands(Optional<HermitianStructure> structure) {
    Optional<RegionResult> byInertia =
        structure.flatMap(known -> byInertia(new HermitianSearch(context, known)));
    if (problem.lead().boundary().isEmpty()) {
      return new Findings(aroundPoint(byInertia));
    }
    if (byInertia.isEmpty()) {
      return alongCurve();
    }
    RegionResult first = byInertia.get();
    // Where large entries cancel, rounding errors can spoil the result by inertia. The search along
    // the curve is then tried too, since it can resort to high precision.
    if (context.workers().shouldStop()
        || (isSettled(first) && (first.warnings().isEmpty() || !problem.isGraded()))) {
      return new Findings(first);
    }
    Findings second = alongCurve();
    return isSettled(second.isolated) ? second : new Findings(first);
  }

  private boolean isSettled(RegionResult result) {
    return result.isSettled(search, problem.isReal());
  }

  private Optional<RegionResult> byInertia(HermitianSearch method) {
    if (problem.treatment(0) == SpectralProblem.Treatment.SKIP) {
      return Optional.of(RegionResult.NONE);
    }
    return method
        .run(search, curve)
        .map(result -> search ? result : result.withZeros(region(0).fromStarts().zeros()));
  }

  private Findings alongCurve() {
    Curve arcs = curve.get().orElse(null);
    if (arcs == null) {
      return new Findings(
          region(0)
              .uncounted("rounding errors blur the curve a(T) too much to find its crossings"));
    }
    RegionResult result = RegionResult.NONE;
    List<ContinuousSet> continuous = new ArrayList<>();
    // Negative winding numbers come last: they seldom hold an eigenvalue, and time may run out.
    Set<Integer> windings = new TreeSet<>(Comparator.reverseOrder());
    windings.addAll(arcs.windings());
    windings.add(0);
    for (int winding : windings) {
      result =
          result.plus(
              context
                  .workers()
                  .unlessStopped(
                      () -> inRegions(arcs, winding, continuous), () -> RegionResult.NONE));
    }
    return new Findings(result, continuous, arcs.windings().stream().filter(w -> w != 0).toList());
  }

  /** Searches the regions of one winding number, and adds to the continuous sets. */
  private RegionResult inRegions(Curve arcs, int winding, List<ContinuousSet> continuous) {
    if (winding > 0) {
      arcs.pointInside(winding, problem.lead().interior(winding))
          .ifPresent(point -> continuous.add(0, new ContinuousSet(winding, point)));
    }
    return switch (problem.treatment(winding)) {
      case SKIP -> RegionResult.NONE;
      case FROM_STARTS -> region(winding).fromStarts();
      case COUNT ->
          problem.lead().isScalar()
              ? region(winding).along(arcs)
              : whereRegular(arcs, winding, continuous);
    };
  }

  /**
   * Notes the regions of a winding number that are full of eigenvalues, and searches the others.
   */
  private RegionResult whereRegular(Curve arcs, int winding, List<ContinuousSet> continuous) {
    SingularRegions regions = SingularRegions.of(context, arcs, winding);
    ReferenceEvaluator evaluator = problem.function(winding).reference();
    regions
        .singular()
        .pointInside(
            winding,
            problem
                .lead()
                .interior(winding)
                .and(point -> SingularRegions.surround(evaluator, point)))
        .ifPresent(point -> continuous.add(0, new ContinuousSet(winding, point)));
    RegionResult result = region(winding).along(regions.regular());
    return regions.proven()
        ? result
        : result.plus(
            new RegionResult(
                List.of(),
                OptionalInt.empty(),
                List.of(),
                context.noCount(
                    winding,
                    List.of(
                        "a region is full of eigenvalues to double precision, and the chain is too large to confirm that"))));
  }

  private RegionSearch region(int winding) {
    return new RegionSearch(context, winding, starts, search);
  }

  /** Treats a constant symbol, whose curve is one point. */
  private RegionResult aroundPoint(Optional<RegionResult> byInertia) {
    OptionalInt count = problem.exactCount(context.workers()::shouldStop);
    List<String> doubts =
        count.isPresent()
            ? List.of()
            : List.of(
                "the correction is too large for the exact count that a constant symbol needs");
    RegionResult found =
        new RegionResult(byInertia.orElse(RegionResult.NONE).zeros(), count, List.of(), List.of());
    boolean done = byInertia.isPresent() && (count.isEmpty() || isSettled(found));
    if (!done && problem.treatment(0) != SpectralProblem.Treatment.SKIP) {
      found = region(0).upTo(count);
    }
    // Every unit vector beyond the correction is an eigenvector.
    CurveZero point = new CurveZero(problem.scaling().origin(), true);
    return new RegionResult(found.zeros(), count, List.of(point), found.warnings())
        .withWarnings(context.noCount(0, doubts));
  }
}
