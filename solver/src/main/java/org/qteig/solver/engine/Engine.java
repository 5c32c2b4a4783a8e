package org.qteig.solver.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.api.Correction;
import org.qteig.api.CurveBranch;
import org.qteig.api.Eigenvalue;
import org.qteig.api.End;
import org.qteig.api.FiniteChain;
import org.qteig.api.Iterate;
import org.qteig.api.IterationListener;
import org.qteig.api.Limit;
import org.qteig.api.Outcome;
import org.qteig.api.QtMatrix;
import org.qteig.api.Reduction;
import org.qteig.api.SectionSpectrum;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.api.Status;
import org.qteig.numerics.Checkpoint;
import org.qteig.solver.block.BlockProblem;
import org.qteig.solver.block.ToeplitzPart;
import org.qteig.solver.model.RegionResult;
import org.qteig.solver.model.SolveContext;
import org.qteig.solver.model.SpectralProblem;
import org.qteig.solver.scalar.ScalarInput;
import org.qteig.solver.scalar.ScalarProblem;
import org.qteig.solver.scalar.ScaledMatrix;
import org.qteig.solver.scalar.published.PublishedProblem;
import org.qteig.solver.search.NewtonRun;
import org.qteig.solver.search.SpectrumSearch;
import org.qteig.solver.search.TaskEvaluators;
import org.qteig.solver.section.SectionSolver;
import org.qteig.solver.task.Workers;

/** The computations behind the facade. */
public final class Engine {
  /**
   * A limit that guards against overflow: a start further out, in the problem's units, is not
   * evaluated.
   */
  private static final double FARTHEST_START = 1e280;

  /** Tuned: about how many values of the determinant one run from an arbitrary start takes. */
  private static final int VALUES_PER_RUN = 3;

  private final Toolkit toolkit;
  private final Controls controls;
  private final Settings settings;

  /** Creates an engine. */
  public Engine(Toolkit toolkit, Controls controls) {
    this.toolkit = toolkit;
    this.controls = controls;
    settings = toolkit.settings();
  }

  /**
   * The eigenvalues of a search.
   *
   * @param count how many there are, if that is certain
   */
  record Found(List<Eigenvalue> eigenvalues, OptionalInt count, List<String> warnings) {}

  /** Finds every isolated eigenvalue. */
  public Spectrum all(Chain chain) {
    return orNothing(chain, (chosen, workers) -> spectrum(chain, chosen, workers));
  }

  /** Gives an empty result if the computation is stopped before its problem is set up. */
  private Spectrum orNothing(Chain chain, BiFunction<Toolkit, Workers, Spectrum> computation) {
    Workers workers = workers();
    // Even an empty result names its strategies, so their choice is not cancelled.
    Toolkit chosen = Checkpoint.under(() -> false, () -> toolkitFor(chain));
    return workers.unlessStopped(
        () -> computation.apply(chosen, workers),
        () -> Spectrum.builder(chosen.settings()).warnings(List.of(Messages.STOPPED)).build());
  }

  private Spectrum spectrum(Chain chain, Toolkit chosen, Workers workers) {
    SolveContext context = prepare(oriented(chain), chosen, workers, controls.listener());
    SpectralProblem problem = context.problem();
    SpectrumSearch search = search(context, weighted(chain));
    SpectrumSearch.Findings findings = search.run();
    RegionResult result = findings.isolated();
    EigenvalueAssembler.Assembly assembly =
        new EigenvalueAssembler(context, symbolNorm(chain), search::separate)
            .isolated(result.zeros());
    Spectrum.Builder spectrum =
        Spectrum.builder(context.settings())
            .windings(findings.windings())
            .curveZeros(CurveZeros.distinct(result.curveZeros(), problem.isReal()))
            .continuous(
                findings.continuous().stream()
                    .map(
                        set ->
                            new ContinuousSet(
                                set.winding(), problem.scaling().toOriginal(set.sample())))
                    .toList());
    workers.unlessStopped(() -> EssentialSpectrum.describe(context, spectrum), () -> spectrum);
    return conclude(
        spectrum,
        new Found(
            assembly.eigenvalues(),
            result.count(),
            result.withWarnings(assembly.warnings()).warnings()),
        context.workers());
  }

  /** Finds the arcs and the outliers of long finite matrices. */
  public Spectrum asymptotic(FiniteChain chain) {
    return orNothing(chain.from(End.FIRST), (chosen, workers) -> limit(chain, chosen, workers));
  }

  private Spectrum limit(FiniteChain given, Toolkit chosen, Workers workers) {
    if (settings.reduction() == Reduction.PUBLISHED) {
      throw new IllegalArgumentException(
          "the published reduction is for semi-infinite matrices; take the exact one for finite ones");
    }
    FiniteChain finite = settings.transpose() ? given.transpose() : given;
    Spectrum.Builder spectrum = Spectrum.builder(chosen.settings());
    Asymptotics.Poser poser =
        new Asymptotics.Poser() {
          @Override
          public SolveContext pose(Chain chain, BigDecimal weight) {
            return prepare(
                chain,
                chosen.with(chosen.settings().toBuilder().weight(weight).build()),
                workers,
                controls.listener());
          }

          @Override
          public SpectrumSearch search(SolveContext context, Chain chain) {
            return Engine.this.search(
                context, chain.weighted(context.settings().weight().doubleValue()));
          }
        };
    return conclude(
        spectrum, new Asymptotics(finite, poser, toolkit.limitSets()).run(spectrum), workers);
  }

  /** Adds the eigenvalues to a result, and says whether they are all. */
  private Spectrum conclude(Spectrum.Builder spectrum, Found found, Workers workers) {
    List<String> warnings = new ArrayList<>(found.warnings);
    if (workers.wasStopped()) {
      warnings.add(Messages.STOPPED);
    } else if (settings.reduction() == Reduction.PUBLISHED) {
      warnings.add(Messages.PUBLISHED);
    } else if (found.count.isPresent()) {
      int listed = found.eigenvalues.stream().mapToInt(Eigenvalue::multiplicity).sum();
      int expected = found.count.getAsInt();
      spectrum.expectedCount(expected).complete(listed == expected);
      if (listed != expected) {
        warnings.add(Messages.mismatch(listed, expected, toolkit.initializer()));
      }
    }
    return spectrum.eigenvalues(found.eigenvalues).warnings(warnings).build();
  }

  /** Runs the Template Algorithm once. */
  public Outcome single(Chain chain, Complex start) {
    Workers workers = workers();
    return workers.unlessStopped(
        () -> outcome(chain, start, workers),
        () ->
            Outcome.builder(PackedLimits.unmoved(start), Messages.STOPPED)
                .path(List.of(start))
                .warnings(List.of(Messages.STOPPED))
                .build());
  }

  private Outcome outcome(Chain chain, Complex start, Workers workers) {

    List<Complex> path = new ArrayList<>(List.of(start));
    SolveContext context =
        prepare(
            chain,
            workers,
            iterate -> {
              path.add(iterate.lambda().minus(iterate.correction()));
              if (controls.listener() != null) {
                controls.listener().onIteration(iterate);
              }
            });
    TaskEvaluators evaluators = new TaskEvaluators(context);
    NewtonRun run = run(context, evaluators, start);
    OptionalInt winding =
        run.point().abs() < FARTHEST_START ? evaluators.windingAt(run.point()) : OptionalInt.of(0);
    EigenvalueAssembler.Assembly assembly = new EigenvalueAssembler.Assembly(List.of(), List.of());
    if (run.status().isEigenvalue() && winding.isPresent()) {
      EigenvalueAssembler assembler = new EigenvalueAssembler(context, symbolNorm(chain), List::of);
      assembly =
          run.zero() != null
              ? assembler.nearest(run.zero())
              : assembler.continuous(start, winding.getAsInt());
    }
    Optional<Eigenvalue> eigenvalue = assembly.eigenvalues().stream().findFirst();
    Status status =
        run.status().isEigenvalue() && eigenvalue.isEmpty()
            ? Status.NOT_AN_EIGENVALUE
            : run.status();
    Limit limit =
        new Limit(
            status,
            eigenvalue.map(Eigenvalue::value).orElse(path.get(path.size() - 1)),
            run.iterations());
    List<String> warnings = new ArrayList<>(assembly.warnings());
    if (context.workers().wasStopped()) {
      warnings.add(Messages.STOPPED);
    }
    Outcome.Builder outcome =
        Outcome.builder(limit, Messages.of(status, winding, run.zero(), settings))
            .path(path)
            .warnings(warnings);
    winding.ifPresent(outcome::winding);
    eigenvalue.ifPresent(outcome::eigenvalue);
    return outcome.build();
  }

  /** Runs the Template Algorithm from each start, and gives the limits in order. */
  public List<Limit> limits(Chain chain, List<Complex> starts) {
    PackedLimits limits = new PackedLimits(starts);
    Workers workers = workers();
    return workers.unlessStopped(
        () -> advance(limits, prepare(chain, workers, controls.listener())), () -> limits);
  }

  private static List<Limit> advance(PackedLimits limits, SolveContext context) {
    context
        .workers()
        .forRanges(
            "iterating",
            limits.size(),
            Workers.perTask(context.problem().function(0).cost(), VALUES_PER_RUN),
            (from, to) -> {
              if (!context.workers().shouldStop()) {
                TaskEvaluators evaluators = new TaskEvaluators(context);
                for (int k = from; k < to; k++) {
                  limits.set(k, limitFrom(limits.get(k).point(), context, evaluators));
                }
              }
            });
    return limits;
  }

  private static Limit limitFrom(Complex start, SolveContext context, TaskEvaluators evaluators) {
    NewtonRun run = run(context, evaluators, start);
    Complex end =
        run.iterations() == 0 ? start : context.problem().scaling().toOriginal(run.point());
    return new Limit(run.status(), end, run.iterations());
  }

  /** Returns the spectrum of a leading block. */
  public SectionSpectrum section(Chain chain, int size) {
    return SectionSolver.solve(weighted(chain), size, workers());
  }

  /**
   * Returns the winding number at a point. The counter is given the shifted and scaled symbol, as
   * its contract promises.
   */
  public OptionalInt winding(Chain chain, Complex at) {
    Chain plain = weighted(withoutCorrection(chain));
    if (plain.scalar().isEmpty()) {
      ToeplitzPart part = new ToeplitzPart(plain);
      Toolkit chosen = toolkit.forSymbols(part.symbols());
      return part.winding(at, chosen.counter(), chosen.basis());
    }
    ScaledMatrix toeplitz = ScaledMatrix.of(plain.scalar().get());
    double radius = toeplitz.symbol().norm();
    Complex point = toeplitz.scaling().fromOriginal(at);
    // The curve lies in the disc of this radius about 0. Answer for far points here, since scaling
    // may have made them overflow.
    if (point.abs() > 2 * radius) {
      return OptionalInt.of(0);
    }
    return radius == 0
        ? OptionalInt.empty()
        : toolkit.counter().evaluator(toeplitz.symbol()).windingNumber(point.re(), point.im());
  }

  /** Returns the branches of the curve. */
  public List<CurveBranch> curve(Chain chain) {
    return new ToeplitzPart(weighted(withoutCorrection(chain))).curve();
  }

  /** Returns the settings with the strategies that run for a chain. */
  public Settings settingsFor(Chain chain) {
    return toolkitFor(chain).settings();
  }

  private Toolkit toolkitFor(Chain chain) {
    return chain.blockSize() == 1
        ? toolkit
        : toolkit.forSymbols(new ToeplitzPart(weighted(withoutCorrection(chain))).symbols());
  }

  private static Chain withoutCorrection(Chain chain) {
    return chain
        .left()
        .map(left -> Chain.twoSided(left, chain.symbol(), Correction.none(), 0))
        .orElseGet(() -> Chain.of(chain.symbol(), Correction.none()));
  }

  private static double symbolNorm(Chain chain) {
    return Math.max(chain.symbol().norm(), chain.left().map(BlockSymbol::norm).orElse(0.0));
  }

  private Chain oriented(Chain chain) {
    return settings.transpose() ? chain.transpose() : chain;
  }

  private Chain weighted(Chain chain) {
    return oriented(chain).weighted(settings.weight().doubleValue());
  }

  private Workers workers() {
    return new Workers(
        controls.executor(), controls.parallelism(), controls.timeLimit(), controls.progress());
  }

  private static NewtonRun run(SolveContext context, TaskEvaluators evaluators, Complex start) {

    Complex lambda = context.problem().scaling().fromOriginal(start);
    return lambda.abs() < FARTHEST_START
        ? evaluators.run(lambda)
        : new NewtonRun(Status.DIVERGED, lambda, 0, null);
  }

  private SpectrumSearch search(SolveContext context, Chain weighted) {
    List<Complex> starts =
        context.workers().reportingSections(() -> toolkit.starts(weighted)).stream()
            .map(context.problem().scaling()::fromOriginal)
            .filter(start -> start.abs() < FARTHEST_START)
            .toList();
    return new SpectrumSearch(
        context, toolkit.curves(), starts, toolkit.initializer().searchesFurther());
  }

  /** Picks the lead. */
  private SpectralProblem pose(Chain chain, Toolkit chosen, BooleanSupplier stop) {
    QtMatrix matrix = chain.scalar().orElse(null);
    if (matrix == null) {
      if (settings.reduction() == Reduction.PUBLISHED) {
        throw new IllegalArgumentException(
            "the published reduction is for one-sided scalar matrices; take the exact one for blocks or two sides");
      }
      return BlockProblem.of(
          chain, chosen.settings().weight(), chosen.counter(), chosen.basis(), stop);
    }
    ScalarInput input =
        ScalarInput.of(matrix, chosen.settings().weight(), chosen.counter(), chosen.basis());
    return switch (settings.reduction()) {
      case EXACT -> ScalarProblem.of(input, stop);
      case PUBLISHED -> new PublishedProblem(input, stop);
    };
  }

  private SolveContext prepare(Chain chain, Workers workers, @Nullable IterationListener listener) {
    return prepare(oriented(chain), toolkitFor(chain), workers, listener);
  }

  private SolveContext prepare(
      Chain chain, Toolkit chosen, Workers workers, @Nullable IterationListener listener) {
    SpectralProblem problem = pose(chain, chosen, workers::shouldStop);
    IterationListener inOwnUnits =
        iterate -> {
          if (listener != null) {
            listener.onIteration(
                new Iterate(
                    iterate.number(),
                    problem.scaling().toOriginal(iterate.lambda()),
                    iterate.winding(),
                    iterate.correction().times(problem.scaling().scale())));
          }
        };
    return new SolveContext(problem, toolkit.step(), chosen.settings(), inOwnUnits, workers);
  }
}
