package org.qteig.app.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvector;
import org.qteig.api.Outcome;
import org.qteig.app.options.Arguments;
import org.qteig.app.options.Option;
import org.qteig.app.options.OptionValue;
import org.qteig.app.output.EigenvalueFields;
import org.qteig.app.output.OutcomeReport;
import org.qteig.formats.ParsedProblem;
import org.qteig.plot.ImageFormat;
import org.qteig.plot.Plots;
import org.qteig.plot.Window;

/** {@code qteig single}. */
final class SingleHandler implements CommandHandler {
  /** How far past the correction the picture follows an eigenvector, without --eigenvector. */
  private static final int TAIL = 60;

  private final Complex start;
  private final EigenvalueFields fields;
  private final @Nullable Window window;

  SingleHandler(Arguments arguments) {
    OptionValue given = arguments.require(Option.START);
    if (arguments.all(Option.START).size() > 1) {
      throw given.fault("single takes one start; for several, use all --initializer user-seed");
    }
    start = given.complex();
    fields = SharedOptions.fields(arguments);
    window = SharedOptions.window(arguments);
  }

  @Override
  public List<String> columns() {
    return OutcomeReport.columns(fields);
  }

  @Override
  public Answer answer(ParsedProblem problem, SolveResources resources) {
    Outcome outcome = resources.solver().single(problem.chain(), start);
    return new Answer(
        new OutcomeReport(outcome, fields.forChain(problem.chain())),
        format -> draw(problem, resources, outcome, format));
  }

  private byte[] draw(
      ParsedProblem problem, SolveResources resources, Outcome outcome, ImageFormat format) {
    int reach =
        Math.max(problem.chain().correction().rows(), problem.chain().correction().columns());
    List<List<Complex>> prefixes = new ArrayList<>();
    if (outcome.eigenvalue().isPresent()) {
      for (Eigenvector vector : outcome.eigenvalue().get().eigenvectors()) {
        prefixes.add(vector.prefix(fields.entries() > 0 ? fields.entries() : reach + TAIL));
      }
    }
    return Plots.single(
        problem.name().orElse(""),
        resources.solved(problem.chain()).scalar().orElseThrow(),
        outcome,
        prefixes,
        window,
        format);
  }
}
