package org.qteig.app.command;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qteig.api.ExactComplex;
import org.qteig.app.output.ExitStatus;
import org.qteig.app.output.Printer;
import org.qteig.app.output.ProgressBar;
import org.qteig.app.output.Report;
import org.qteig.app.output.Subject;
import org.qteig.formats.InputException;
import org.qteig.formats.ParametricProblem;
import org.qteig.plot.SweepPlot;

/**
 * Reads, solves and formats one problem of a series on the calling thread. It is thread-safe.
 *
 * @param plot the picture that each point of a sweep is added to, if there is one
 */
record JobSolver(ProblemSolver solver, Printer printer, @Nullable SweepPlot plot) {
  private static final int USUAL_BYTES = 2048;

  /**
   * What became of a job. The lists hold the warnings that the format has no place for.
   *
   * @param error why it has no result
   */
  record Printed(
      ByteArrayOutputStream text,
      ExitStatus status,
      List<String> inputWarnings,
      List<String> warnings,
      @Nullable String error) {}

  Printed solve(Jobs.Job job) throws IOException {
    ParametricProblem source = null;
    try {
      source = job.source().get();
      ProblemSolver.Solved solved =
          solver.solve(
              job.number(), source.at(job.point()), Runnable::run, 1, ProgressBar.hidden());
      Report report = solved.answer().report();
      ByteArrayOutputStream text = new ByteArrayOutputStream(USUAL_BYTES);
      printer.recording(solved.ran()).result(text, solved.subject(), report);
      if (plot != null) {
        solved.answer().mark().accept(plot, job.number() - 1);
      }
      return printer.printsWarnings()
          ? new Printed(text, report.status(), List.of(), List.of(), null)
          : new Printed(
              text, report.status(), solved.subject().warnings(), report.warnings(), null);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError e) {
      Failure failure = Failure.of(e);
      if (plot != null) {
        plot.fail(job.number() - 1);
      }
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      printer.error(text, subjectOfError(job, source), failure.message());
      return new Printed(text, failure.status(), List.of(), List.of(), failure.message());
    }
  }

  private static Subject subjectOfError(Jobs.Job job, @Nullable ParametricProblem source) {
    if (source == null) {
      return Subject.bare(job.number(), List.of());
    }
    Map<String, ExactComplex> swept;
    try {
      swept = source.swept(job.point());
    } catch (InputException sameFault) {
      swept = Map.of();
    }
    return new Subject(job.number(), source.name(), source.metadata(), swept, null, List.of());
  }
}
