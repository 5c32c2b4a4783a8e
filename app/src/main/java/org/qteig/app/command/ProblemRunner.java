package org.qteig.app.command;

import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.qteig.app.options.Arguments;
import org.qteig.app.options.Command;
import org.qteig.app.options.Option;
import org.qteig.app.options.RunSettings;
import org.qteig.app.output.ExitStatus;
import org.qteig.app.output.Printer;
import org.qteig.app.output.ProgressBar;
import org.qteig.formats.BatchReader;
import org.qteig.formats.InputException;
import org.qteig.formats.ParsedProblem;
import org.qteig.solver.QtSolver;
import org.qteig.solver.Strategies;

/** Runs a command's handler on one problem, or on each problem of a batch. */
final class ProblemRunner {
  private final CommandHandler handler;
  private final Arguments arguments;
  private final Streams streams;
  private final RunSettings settings;
  private final Destination destination;
  private final ExecutorService pool;

  private ProblemRunner(CommandHandler handler, Arguments arguments, Streams streams) {
    this.handler = handler;
    this.arguments = arguments;
    this.streams = streams;
    settings = RunSettings.of(arguments);
    destination = new Destination(arguments, settings, streams);
    pool = Executors.newFixedThreadPool(settings.threads(), Threads::daemon);
  }

  static ExitStatus run(CommandHandler handler, Arguments arguments, Streams streams)
      throws IOException {
    ProblemRunner runner = new ProblemRunner(handler, arguments, streams);
    try {
      return runner.run();
    } finally {
      runner.pool.shutdownNow();
    }
  }

  private ExitStatus run() throws IOException {
    // To shorten the start, another thread loads Guice while this one loads the strategies
    // and reads the problem.
    Future<QtSolver> solver = pool.submit(this::buildSolver);
    Strategies.installed();
    ProblemSource source = new ProblemSource(arguments, streams.in());
    return source.isBatch() ? solveBatch(source, solver) : solveOne(source, solver);
  }

  private QtSolver buildSolver() {
    QtSolver.Builder builder = QtSolver.builder().settings(settings.settings());
    if (!settings.plugins().isEmpty()) {
      builder.strategies(StrategyCommands.load(settings));
    }
    if (arguments.has(Option.VERBOSE)) {
      builder.listener(IterationLog.to(streams, settings));
    }
    return builder.build();
  }

  private ExitStatus solveOne(ProblemSource source, Future<QtSolver> pending) throws IOException {
    ParsedProblem problem = source.read();
    Printer printer = new Printer(destination.format(false), handler.columns(), false, settings);
    try (ProgressBar bar = progressBar()) {
      QtSolver solver =
          Threads.await(pending).withExecutor(pool, settings.threads()).withProgress(bar);
      Printer recorder = printer.recording(solver.settingsFor(problem.chain()));
      CommandHandler.Answer answer =
          handler.answer(problem, new SolveResources(solver, pool, bar, settings.timeLimit()));
      ExitStatus status;
      synchronized (bar) {
        bar.erase();
        status = destination.print(recorder, problem.name(), answer.report());
        bar.onProgress("Drawing", 0, 0);
      }
      destination.draw(answer.picture());
      return status;
    }
  }

  private ExitStatus solveBatch(ProblemSource source, Future<QtSolver> pending) throws IOException {
    if (arguments.has(Option.PLOT)) {
      throw new InputException(
          (arguments.command() == Command.BASINS ? "basins" : "--plot")
              + " draws one problem, but the input is a batch");
    }
    Printer printer = new Printer(destination.format(true), handler.columns(), true, settings);
    QtSolver solver = Threads.await(pending).withExecutor(Runnable::run, 1);
    BatchReader reader = source.openBatch();
    try (ProgressBar bar = progressBar()) {
      LineSolver lines = new LineSolver(handler, solver, settings, printer);
      Batch batch = new Batch(lines, pool, settings.threads(), bar, streams);
      return destination.write(
          true,
          out -> {
            printer.header(out);
            return batch.run(reader, source.size(), out);
          });
    }
  }

  private ProgressBar progressBar() {
    return streams.terminal() && !arguments.has(Option.VERBOSE)
        ? ProgressBar.after(ProgressBar.PATIENCE, streams.err())
        : ProgressBar.hidden(streams.err());
  }
}
