package org.qteig.app.command;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.qteig.app.options.Arguments;
import org.qteig.app.options.Command;
import org.qteig.app.options.Option;
import org.qteig.app.options.ProblemOptions;
import org.qteig.app.options.RunSettings;
import org.qteig.app.output.ExitStatus;
import org.qteig.app.output.Printer;
import org.qteig.app.output.ProgressBar;
import org.qteig.app.output.Series;
import org.qteig.formats.InputException;
import org.qteig.formats.ParametricProblem;
import org.qteig.formats.ParsedProblem;
import org.qteig.plot.SweepPlot;
import org.qteig.solver.QtSolver;
import org.qteig.solver.Strategies;

/** Runs a command's handler on one problem, or on each problem of a batch or a sweep. */
final class ProblemRunner {
  /** How many bad points of a sweep may delay its header. */
  private static final int POINTS_TRIED = 10_000;

  private final CommandHandler handler;
  private final Arguments arguments;
  private final Streams streams;
  private final RunSettings settings;
  private final ProblemOptions options;
  private final Destination destination;
  private final ExecutorService pool;
  private final ProgressBar bar;

  private ProblemRunner(CommandHandler handler, Arguments arguments, Streams streams) {
    this.handler = handler;
    this.arguments = arguments;
    this.streams = streams;
    settings = RunSettings.of(arguments);
    options = new ProblemOptions(arguments, settings.settings());
    destination = new Destination(arguments, settings, streams);
    bar = new ProgressBar(streams.err());
    pool = Executors.newFixedThreadPool(settings.threads(), Threads::daemon);
  }

  static ExitStatus run(CommandHandler handler, Arguments arguments, Streams streams)
      throws IOException {
    ProblemRunner runner = new ProblemRunner(handler, arguments, streams);
    try {
      return runner.run();
    } finally {
      runner.bar.close();
      runner.pool.shutdownNow();
    }
  }

  private ExitStatus run() throws IOException {
    // To shorten the start, another thread loads Guice while this one loads the strategies
    // and reads the problem.
    Future<ProblemSolver> solver = pool.submit(this::buildSolver);
    Strategies.installed();
    ProblemSource source = new ProblemSource(arguments, options.flags(), streams.in());
    // Not sooner, since a user may be typing the input.
    if (streams.terminal() && !arguments.has(Option.VERBOSE)) {
      bar.showAfter(ProgressBar.PATIENCE);
    }
    if (source.isBatch()) {
      return solveBatch(source, solver);
    }
    ParametricProblem problem = source.read(bar);
    return options.points().isEmpty()
        ? solveOne(problem.at(), solver)
        : solveSweep(problem, solver);
  }

  private ProblemSolver buildSolver() {
    QtSolver.Builder builder = QtSolver.builder().settings(settings.settings());
    if (arguments.has(Option.VERBOSE)) {
      builder.listener(IterationLog.to(streams, settings));
    }
    List<String> warnings = List.of();
    if (StrategyCommands.areNamed(arguments)) {
      Strategies strategies = StrategyCommands.load(arguments);
      builder.strategies(strategies);
      warnings = PluginOptions.unread(settings.settings(), strategies);
    }
    return new ProblemSolver(handler, arguments, settings, options, builder.build(), warnings);
  }

  private ExitStatus solveOne(ParsedProblem problem, Future<ProblemSolver> solver)
      throws IOException {
    Printer printer = printer(Series.NONE, problem.parameters().keySet());
    ProblemSolver.Solved solved =
        Threads.await(solver).solve(0, problem, pool, settings.threads(), bar);
    ExitStatus status =
        destination.print(
            printer.recording(solved.ran()), solved.subject(), solved.answer().report(), bar);
    destination.draw(solved.answer().picture(), bar);
    return status;
  }

  private ExitStatus solveBatch(ProblemSource source, Future<ProblemSolver> pending)
      throws IOException {
    if (arguments.has(Option.PLOT)) {
      throw new InputException(
          (arguments.command() == Command.BASINS ? "basins" : "--plot")
              + " draws one problem, but the input is a batch");
    }
    if (arguments.has(Option.SWEEP)) {
      throw new InputException("--sweep varies one problem, but the input is a batch");
    }
    JobSolver solver =
        new JobSolver(Threads.await(pending), printer(Series.BATCH, List.of()), null);
    return solveSeries(Series.BATCH, solver, source.openBatch());
  }

  private ExitStatus solveSweep(ParametricProblem problem, Future<ProblemSolver> pending)
      throws IOException {
    Printer printer = printer(Series.SWEEP, parameterNames(problem));
    SweepPlot plot = SweepPictures.of(arguments, options, problem);
    JobSolver solver = new JobSolver(Threads.await(pending), printer, plot);
    ExitStatus status = solveSeries(Series.SWEEP, solver, Jobs.points(problem, options.points()));
    if (plot != null) {
      destination.draw(format -> plot.draw(problem.name().orElse(""), format), bar);
    }
    return status;
  }

  /** Returns the names of all parameters, which the first good point tells. */
  private Collection<String> parameterNames(ParametricProblem problem) {
    Jobs points = Jobs.points(problem, options.points());
    for (Jobs.Job job = points.next();
        job != null && job.number() <= POINTS_TRIED;
        job = points.next()) {
      try {
        return problem.at(job.point()).parameters().keySet();
      } catch (InputException bad) {
        // The sweep itself reports it.
      }
    }
    return options.flags().sweptNames();
  }

  private ExitStatus solveSeries(Series series, JobSolver solver, Jobs jobs) throws IOException {
    Batch batch = new Batch(series, solver, pool, settings.threads(), bar, streams);
    return destination.write(
        true,
        out -> {
          synchronized (bar) {
            bar.erase();
            solver.printer().header(out);
          }
          return batch.run(jobs, out);
        });
  }

  private Printer printer(Series series, Collection<String> names) {
    return new Printer(
        destination.format(series != Series.NONE),
        series,
        List.copyOf(names),
        handler.columns(),
        settings);
  }
}
