package org.qteig.app.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Chain;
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
  /**
   * How far past the correction the picture follows an eigenvector at least, without --eigenvector.
   */
  private static final int TAIL_ROWS = 60;

  private static final int TAIL_CELLS = 10;

  private final OptionValue start;
  private final EigenvalueFields fields;
  private final @Nullable Window window;

  SingleHandler(Arguments arguments) {
    OptionValue given = arguments.require(Option.START);
    if (arguments.all(Option.START).size() > 1) {
      throw given.fault("single takes one start; for several, use all --initializer user-seed");
    }
    start = given;
    fields = SharedOptions.fields(arguments);
    window = SharedOptions.window(arguments);
  }

  @Override
  public List<String> columns() {
    return OutcomeReport.columns(fields);
  }

  @Override
  public Answer answer(ParsedProblem problem, SolveResources resources) {
    Outcome outcome = resources.solver().single(problem.chain(), start.in(problem).complex());
    return new Answer(
        new OutcomeReport(outcome, fields.forChain(problem.chain())),
        format -> draw(problem, resources, outcome, format));
  }

  private byte[] draw(
      ParsedProblem problem, SolveResources resources, Outcome outcome, ImageFormat format) {
    Chain chain = problem.chain();
    int size = Math.max(chain.correction().rows(), chain.correction().columns());
    int reach = Math.max(-chain.firstIndex(), chain.firstIndex() + size);
    int tail = Math.max(TAIL_ROWS, TAIL_CELLS * chain.blockSize());
    EigenvalueFields drawn =
        new EigenvalueFields(false, fields.entries() > 0 ? fields.entries() : reach + tail)
            .forChain(chain);
    List<List<Complex>> prefixes = new ArrayList<>();
    if (outcome.eigenvalue().isPresent()) {
      for (Eigenvector vector : outcome.eigenvalue().get().eigenvectors()) {
        prefixes.add(drawn.printed(vector));
      }
    }
    return Plots.single(
        problem.name().orElse(""),
        resources.curve(chain),
        resources.solver().settings(),
        outcome,
        prefixes,
        window,
        format);
  }
}
