package org.qteig.app.command;

import java.util.List;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import org.qteig.app.output.Report;
import org.qteig.formats.ParsedProblem;
import org.qteig.plot.ImageFormat;
import org.qteig.plot.SweepPlot;

/**
 * What one command does with each problem. Its constructor checks the command's own options, before
 * anything is read or solved. It is thread-safe.
 */
interface CommandHandler {
  /** Returns the CSV columns of its reports. */
  List<String> columns();

  Answer answer(ParsedProblem problem, SolveResources resources);

  /**
   * A report, and the way to draw it.
   *
   * @param picture called only if {@code --plot} is given
   * @param mark adds the answer to the picture of a sweep, as the point of that index
   */
  record Answer(
      Report report, Function<ImageFormat, byte[]> picture, ObjLongConsumer<SweepPlot> mark) {
    Answer(Report report, Function<ImageFormat, byte[]> picture) {
      this(report, picture, (plot, index) -> {});
    }
  }
}
