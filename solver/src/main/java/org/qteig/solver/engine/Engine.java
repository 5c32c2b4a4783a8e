package org.qteig.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Band;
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
import org.qteig.api.Segment;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.api.Status;
import org.qteig.api.Symbol;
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
    QtMatrix matrix = chain.scalar().orElseThrow();
    Workers workers = workers();
    ScalarInput input = input(matrix);
    SolveContext context = prepare(workers, input, controls.listener());
    SpectralProblem problem = context.problem();
    Scaling scaling = problem.scaling();
    SpectrumSearch search =
        new SpectrumSearch(
            context,
            toolkit.curves(),
            starts(input.scaled().matrix(), scaling),
            toolkit.initializer().searchesFurther());
    SpectrumSearch.Findings findings = search.run();
    RegionResult result = findings.isolated();
    EigenvalueAssembler.Assembly assembly =
        new EigenvalueAssembler(context, matrix.symbol().norm(), search::separate)
            .isolated(result.zeros());
    List<Eigenvalue> eigenvalues = assembly.eigenvalues();
    int found = 0;
    for (Eigenvalue eigenvalue : eigenvalues) {
      found += eigenvalue.multiplicity();
    }
    List<String> warnings = new ArrayList<>(result.warnings());
    warnings.addAll(assembly.warnings());
    Spectrum.Builder spectrum = Spectrum.builder(settings).eigenvalues(eigenvalues);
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
    problem
        .segment()
        .ifPresent(
            segment -> {
              Complex from = scaling.toOriginal(segment.from());
              Complex to = scaling.toOriginal(segment.to());
              spectrum.segment(new Segment(from, to));
              if (from.im() == 0 && to.im() == 0) {
                spectrum.band(new Band(from.re(), to.re()));
              }
            });
    spectrum.curveZeros(CurveZeros.distinct(result.curveZeros(), problem.isReal()));
    List<ContinuousSet> sets = new ArrayList<>();
    for (ContinuousSet set : findings.continuous()) {
      sets.add(new ContinuousSet(set.winding(), scaling.toOriginal(set.sample())));
    }
    return spectrum.continuous(sets).warnings(warnings).build();
  }

  /** Runs the Template Algorithm once. */
  public Outcome single(Chain chain, Complex start) {
    QtMatrix matrix = chain.scalar().orElseThrow();
    List<Complex> path = new ArrayList<>(List.of(start));
    SolveContext context =
        prepare(
            workers(),
            input(matrix),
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
      EigenvalueAssembler assembler =
          new EigenvalueAssembler(context, matrix.symbol().norm(), List::of);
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
    QtMatrix matrix = chain.scalar().orElseThrow();
    SolveContext context = prepare(workers(), input(matrix), controls.listener());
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
    return SectionSolver.solve(
        (settings.transpose() ? chain.transpose() : chain)
            .weighted(settings.weight().doubleValue()),
        size,
        workers());
  }

  /**
   * Returns the winding number at a point. The counter is given the shifted and scaled symbol, as
   * its contract promises.
   */
  public OptionalInt winding(Chain chain, Complex at) {
    Symbol symbol = chain.scalar().orElseThrow().symbol();
    ScaledMatrix toeplitz = ScaledMatrix.of(weighted(QtMatrix.of(symbol, Correction.none())));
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

  private QtMatrix oriented(QtMatrix matrix) {
    return settings.transpose() ? matrix.transpose() : matrix;
  }

  private QtMatrix weighted(QtMatrix matrix) {
    return oriented(matrix).weighted(settings.weight().doubleValue());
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

  private List<Complex> starts(QtMatrix weighted, Scaling scaling) {
    List<Complex> starts = new ArrayList<>();
    for (Complex start : toolkit.initializer().starts(weighted, settings)) {
      Complex lambda = scaling.fromOriginal(start);
      if (lambda.abs() < FARTHEST_START) {
        starts.add(lambda);
      }
    }
    return starts;
  }

  private ScalarInput input(QtMatrix matrix) {
    return ScalarInput.of(oriented(matrix), settings.weight(), toolkit.counter(), toolkit.basis());
  }

  private SolveContext prepare(
      Workers workers, ScalarInput input, @Nullable IterationListener listener) {
    SpectralProblem problem =
        switch (settings.reduction()) {
          case EXACT -> ScalarProblem.of(input, workers::shouldStop);
          case PUBLISHED -> new PublishedProblem(input, workers::shouldStop);
        };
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
    return new SolveContext(problem, toolkit.step(), settings, inOwnUnits, workers);
  }

  /** Returns the branches. */
  public List<CurveBranch> curve(Chain chain) {
    Symbol a = weighted(chain.scalar().orElseThrow()).symbol();
    return List.of(
        new CurveBranch(
            false,
            IntStream.rangeClosed(0, 2048)
                .mapToObj(k -> a.at(Complex.polar(1, Math.PI * k / 1024)))
                .toList()));
  }

  /** Returns the settings. */
  public Settings settingsFor(Chain chain) {
    return settings;
  }
}
