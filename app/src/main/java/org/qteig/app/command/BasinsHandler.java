package org.qteig.app.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.InputLimits;
import org.qteig.api.Limit;
import org.qteig.api.Spectrum;
import org.qteig.app.options.Arguments;
import org.qteig.app.options.Option;
import org.qteig.app.options.OptionValue;
import org.qteig.app.output.BasinsReport;
import org.qteig.formats.ParsedProblem;
import org.qteig.plot.ChainCurve;
import org.qteig.plot.Plots;
import org.qteig.plot.Window;

/** {@code qteig basins}. */
final class BasinsHandler implements CommandHandler {
  private static final int DEFAULT_GRID = 400;
  private static final int MAX_GRID = 2000;

  /** Derived: a limit takes 21 bytes and its colour 4; the picture's copies take the rest. */
  private static final long BYTES_PER_START = 36;

  private final int grid;
  private final @Nullable Window chosen;

  BasinsHandler(Arguments arguments) {
    arguments.require(Option.PLOT);
    OptionValue size = arguments.get(Option.GRID);
    grid = size == null ? DEFAULT_GRID : size.count(MAX_GRID);
    chosen = SharedOptions.window(arguments);
    InputLimits.requireHeap("a grid of " + grid + " x " + grid, BYTES_PER_START * grid * grid);
  }

  @Override
  public List<String> columns() {
    return BasinsReport.COLUMNS;
  }

  @Override
  public Answer answer(ParsedProblem problem, SolveResources resources) {
    ChainCurve curve = resources.curve(problem.chain());
    Spectrum spectrum = resources.solver().all(problem.chain());
    Window window = chosen != null ? chosen : Window.around(curve, spectrum);
    List<Limit> limits =
        resources
            .solver()
            .withProgress(resources.lastStage())
            .limits(problem.chain(), window.grid(grid));
    return new Answer(
        new BasinsReport(spectrum, window, grid, limits, resources.nanosLeft() <= 0),
        format ->
            Plots.basins(problem.name().orElse(""), curve, spectrum, window, grid, limits, format));
  }
}
