package org.qteig.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.api.Correction;
import org.qteig.api.CurveBranch;
import org.qteig.api.Eigenvalue;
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
import org.qteig.solver.block.BlockProblem;
import org.qteig.solver.block.ToeplitzPart;
import org.qteig.solver.model.RegionResult;
import org.qteig.solver.model.Scaling;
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

  /** Finds every isolated eigenvalue. */
  public Spectrum all(Chain chain) {
    SolveContext context = prepare(chain, controls.listener());
    SpectralProblem problem = context.problem();
    Scaling scaling = problem.scaling();
    SpectrumSearch search =
        new SpectrumSearch(
            context,
            toolkit.curves(),
            starts(chain, scaling),
            toolkit.initializer().searchesFurther());
    SpectrumSearch.Findings findings = search.run();
    RegionResult result = findings.isolated();
    EigenvalueAssembler.Assembly assembly =
        new EigenvalueAssembler(context, symbolNorm(chain), search::separate)
            .isolated(result.zeros());
    List<Eigenvalue> eigenvalues = assembly.eigenvalues();
    int found = 0;
    for (Eigenvalue eigenvalue : eigenvalues) {
      found += eigenvalue.multiplicity();
    }
    List<String> warnings = new ArrayList<>(result.warnings());
    warnings.addAll(assembly.warnings());
    Spectrum.Builder spectrum = Spectrum.builder(context.settings()).eigenvalues(eigenvalues);
    if (context.workers().wasStopped()) {
      warnings.add(Messages.STOPPED);
    } else if (settings.reduction() == Reduction.PUBLISHED) {
      warnings.add(Messages.PUBLISHED);
    } else if (result.count().isPresent()) {
      int expected = result.count().getAsInt();
      spectrum.expectedCount(expected).complete(found == expected);
      if (found != expected) {
        warnings.add(Messages.mismatch(found, expected, toolkit.initializer()));
      }
    }
    EssentialSpectrum.describe(context, spectrum);
    spectrum.windings(findings.windings());
    spectrum.curveZeros(CurveZeros.distinct(result.curveZeros(), problem.isReal()));
    List<ContinuousSet> sets = new ArrayList<>();
    for (ContinuousSet set : findings.continuous()) {
      sets.add(new ContinuousSet(set.winding(), scaling.toOriginal(set.sample())));
    }
    return spectrum.continuous(sets).warnings(warnings).build();
  }

  /** Runs the Template Algorithm once. */
  public Outcome single(Chain chain, Complex start) {

    List<Complex> path = new ArrayList<>(List.of(start));
    SolveContext context =
        prepare(
            chain,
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

    SolveContext context = prepare(chain, controls.listener());
    return context
        .workers()
        .<Complex, Limit>map(
            "iterating",
            starts,
            Workers.perTask(context.problem().function(0).cost(), VALUES_PER_RUN),
            () -> {
              TaskEvaluators evaluators = new TaskEvaluators(context);
              return start -> {
                NewtonRun run = run(context, evaluators, start);
                return new Limit(
                    run.status(),
                    run.iterations() == 0
                        ? start
                        : context.problem().scaling().toOriginal(run.point()),
                    run.iterations());
              };
            });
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

  private List<Complex> starts(Chain chain, Scaling scaling) {
    List<Complex> starts = new ArrayList<>();
    for (Complex start : toolkit.starts(weighted(chain))) {
      Complex lambda = scaling.fromOriginal(start);
      if (lambda.abs() < FARTHEST_START) {
        starts.add(lambda);
      }
    }
    return starts;
  }

  /** Picks the lead. */
  private SpectralProblem pose(Chain chain, Toolkit chosen, BooleanSupplier stop) {
    QtMatrix matrix = chain.scalar().orElse(null);
    if (matrix == null) {
      if (settings.reduction() == Reduction.PUBLISHED) {
        throw new IllegalArgumentException(
            "the published reduction is for one-sided scalar matrices; take the exact one for blocks or two sides");
      }
      return BlockProblem.of(chain, settings.weight(), chosen.counter(), chosen.basis(), stop);
    }
    ScalarInput input = ScalarInput.of(matrix, settings.weight(), chosen.counter(), chosen.basis());
    return switch (settings.reduction()) {
      case EXACT -> ScalarProblem.of(input, stop);
      case PUBLISHED -> new PublishedProblem(input, stop);
    };
  }

  private SolveContext prepare(Chain chain, @Nullable IterationListener listener) {
    Workers workers = workers();
    Toolkit chosen = toolkitFor(chain);
    SpectralProblem problem = pose(oriented(chain), chosen, workers::shouldStop);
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
