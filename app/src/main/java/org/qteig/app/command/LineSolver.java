package org.qteig.app.command;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.app.options.RunSettings;
import org.qteig.app.output.ExitStatus;
import org.qteig.app.output.Printer;
import org.qteig.app.output.Report;
import org.qteig.formats.BatchReader;
import org.qteig.formats.ParsedProblem;
import org.qteig.solver.QtSolver;

/** Parses, solves and formats one line of a batch on the calling thread. It is thread-safe. */
record LineSolver(CommandHandler handler, QtSolver solver, RunSettings settings, Printer printer) {
  private static final int USUAL_BYTES = 4096;

  /**
   * What became of a line.
   *
   * @param warnings those that the format has no place for
   * @param error why the line has no result
   */
  record Solved(
      ByteArrayOutputStream text,
      ExitStatus status,
      List<String> warnings,
      @Nullable String error) {}

  Solved solve(BatchReader.Line line) throws IOException {
    try {
      ParsedProblem problem = line.parse();
      SolveResources resources =
          new SolveResources(
              solver, Runnable::run, (stage, done, total) -> {}, settings.timeLimit());
      Report report = handler.answer(problem, resources).report();
      ByteArrayOutputStream text = new ByteArrayOutputStream(USUAL_BYTES);
      printer
          .recording(solver.settingsFor(problem.chain()))
          .result(text, line.number(), problem.name(), report);
      return new Solved(
          text, report.status(), printer.printsWarnings() ? List.of() : report.warnings(), null);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError e) {
      Failure failure = Failure.of(e);
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      printer.error(text, line.number(), failure.message());
      return new Solved(text, failure.status(), List.of(), failure.message());
    }
  }
}
