package org.qteig.app.command;

import java.util.List;
import org.qteig.api.Complex;
import org.qteig.app.options.Arguments;
import org.qteig.app.options.Option;
import org.qteig.app.options.OptionValue;
import org.qteig.app.output.WindingReport;
import org.qteig.formats.ParsedProblem;

/** {@code qteig winding}. */
final class WindingHandler implements CommandHandler {
  private final OptionValue at;

  WindingHandler(Arguments arguments) {
    at = arguments.require(Option.AT);
  }

  @Override
  public List<String> columns() {
    return WindingReport.COLUMNS;
  }

  @Override
  public Answer answer(ParsedProblem problem, SolveResources resources) {
    Complex point = at.in(problem).complex();
    return new Answer(
        new WindingReport(
            problem.chain(), point, resources.solver().winding(problem.chain(), point)),
        format -> {
          throw new IllegalStateException("--plot does not apply to winding");
        });
  }
}
