package org.qteig.solver.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.Status;
import org.qteig.api.spi.NewtonStep;
import org.qteig.api.spi.WindingEvaluator;
import org.qteig.solver.count.SingularRegions;
import org.qteig.solver.model.CharacteristicFunction;
import org.qteig.solver.model.Evaluator;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.model.NullSpaceSolver;
import org.qteig.solver.model.Projection;
import org.qteig.solver.model.ReferenceEvaluator;
import org.qteig.solver.model.SolveContext;
import org.qteig.solver.model.SpectralProblem;
import org.qteig.solver.model.Zero;
import org.qteig.solver.task.Lazy;

/** The evaluators of one task, with the configured strategies, and the zeros that it has met. */
public final class TaskEvaluators {
  /**
   * Tuned: a zero of a projection is rejected at once if its vector has a larger relative residual.
   * The value is generous, since the rank test in high precision decides the rest.
   */
  private static final double PLAUSIBLE_RESIDUAL = 1e-7;

  /** Tuned: the residual may also be this many times the uncertainty of the zero. */
  private static final double RESIDUAL_PER_RADIUS = 100;

  /**
   * Tuned: it is rejected too if no smaller change of the input could make its distant vector meet
   * the first rows.
   */
  private static final double DISTANT_MISS = 1e-9;

  private final SolveContext context;
  private final SpectralProblem problem;
  private final Projection projection;
  private final ZeroSet known;
  private final ZeroSet met;
  private final Map<Integer, RegionEvaluators> byWinding = new HashMap<>();
  private final TemplateAlgorithm template;
  private final WindingEvaluator counter;

  /** Creates evaluators that know no zero yet. */
  public TaskEvaluators(SolveContext context) {
    this(context, Projection.GENERIC, new ZeroSet(context.problem().isReal()), context.step());
  }

  /** Creates evaluators that recognise the known zeros, which nobody changes while they work. */
  TaskEvaluators(SolveContext context, Projection projection, ZeroSet known, NewtonStep step) {
    this.context = context;
    this.projection = projection;
    this.known = known;
    problem = context.problem();
    met = new ZeroSet(problem.isReal());
    counter = problem.lead().counter();
    template =
        new TemplateAlgorithm(
            counter, this::region, step, context.settings(), problem.norm(), context.listener());
  }

  /** Runs the Template Algorithm, unless the start lies in a continuous set. */
  public NewtonRun run(Complex start) {
    if (!problem.lead().isScalar() && problem.segment().isEmpty()) {
      int winding = windingAt(start).orElse(1);
      if (winding <= 0 && SingularRegions.surround(region(winding).reference.get(), start)) {
        return new NewtonRun(Status.CONTINUOUS, start, 0, null);
      }
    }
    return run(start, List.of(), lambda -> false);
  }

  NewtonRun run(Complex start, List<Complex> zeros, Predicate<Complex> abandon) {
    NewtonRun run =
        template.run(
            start, zeros, lambda -> context.workers().shouldStop() || abandon.test(lambda));
    if (run.zero() != null) {
      met.add(run.zero());
    }
    return run;
  }

  /** Returns the winding number by the configured counter. */
  public OptionalInt windingAt(Complex lambda) {
    return counter.windingNumber(lambda.re(), lambda.im());
  }

  RegionEvaluators region(int winding) {
    return byWinding.computeIfAbsent(winding, RegionEvaluators::new);
  }

  /** The function of one winding number, with this task's evaluator and verifier for it. */
  final class RegionEvaluators implements Region {
    final CharacteristicFunction function;
    final Lazy<Evaluator> evaluator;
    final Lazy<ZeroVerifier> verifier;
    private final Lazy<ReferenceEvaluator> reference;
    private final int winding;
    private final Lazy<NullSpaceSolver> nullSpaces;

    private RegionEvaluators(int winding) {
      this.winding = winding;
      function = problem.function(winding, projection);
      evaluator = new Lazy<>(function::evaluator);
      reference = new Lazy<>(function::reference);
      verifier = new Lazy<>(() -> new ZeroVerifier(reference.get(), winding, problem.isReal()));
      nullSpaces = new Lazy<>(() -> problem.function(winding).nullSpaces());
    }

    @Override
    public int excess() {
      return function.excess();
    }

    @Override
    public @Nullable LogValue determinant(Complex lambda) {
      return evaluator.get().at(lambda);
    }

    /** Returns the determinant, or null if the point has another winding number. */
    @Nullable LogValue determinantIfInside(Complex lambda) {
      LogValue f =
          lambda.isFinite() && windingAt(lambda).equals(OptionalInt.of(winding))
              ? determinant(lambda)
              : null;
      return f != null && f.isFinite() ? f : null;
    }

    @Override
    public @Nullable Zero zeroAt(Complex lambda) {
      Zero zero = known.at(lambda);
      zero = zero != null ? zero : met.at(lambda);
      return zero != null ? zero : verifier.get().zeroAt(lambda);
    }

    @Override
    public Zero rankTest(Zero zero) {
      if (zero.verdict() != Zero.Verdict.UNTESTED) {
        return zero;
      }
      // At a multiple zero, another vector might meet the first rows.
      if (zero.multiplicity() == 1
          && nullSpaces.get().distantMiss(zero.center())
              > DISTANT_MISS + RESIDUAL_PER_RADIUS * zero.radius()) {
        return zero.with(Zero.Verdict.REJECTED);
      }
      double residual = nullSpaces.get().residual(zero.center()) * problem.unshiftedNorm();
      if (problem.precise().isEmpty()) {
        return zero.with(
            residual <= context.settings().residualTolerance() * problem.norm()
                ? Zero.Verdict.EIGENVALUE
                : Zero.Verdict.REJECTED);
      }
      if (residual > PLAUSIBLE_RESIDUAL * problem.norm() + RESIDUAL_PER_RADIUS * zero.radius()) {
        return zero.with(Zero.Verdict.REJECTED);
      }
      if (zero.multiplicity() == 1
          && problem.exposed().stream()
              .anyMatch(x -> x.point().minus(zero.center()).abs() <= zero.radius())) {
        return zero.with(Zero.Verdict.EIGENVALUE);
      }
      return zero.with(
          switch (problem.refiner().confirm(zero.seed(problem.scaling()))) {
            case EXACT -> Zero.Verdict.EIGENVALUE;
            case WITHIN_ROUNDING -> Zero.Verdict.WITHIN_ROUNDING;
            case NEARLY -> Zero.Verdict.NEARLY;
            case NOT_AN_EIGENVALUE -> Zero.Verdict.REJECTED;
            case UNDECIDED -> Zero.Verdict.UNDECIDED;
          });
    }
  }
}
