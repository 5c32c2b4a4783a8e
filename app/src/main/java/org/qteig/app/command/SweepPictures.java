package org.qteig.app.command;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.app.options.Arguments;
import org.qteig.app.options.Option;
import org.qteig.app.options.OptionValue;
import org.qteig.app.options.ProblemOptions;
import org.qteig.formats.InputException;
import org.qteig.formats.ParametricProblem;
import org.qteig.plot.SweepPlot;
import org.qteig.plot.SweepQuantity;
import org.qteig.plot.SweptParameter;

/**
 * Prepares the picture of a sweep, and refuses one that cannot be drawn before any work is done.
 */
final class SweepPictures {
  private SweepPictures() {}

  /** Returns an empty picture, or null if none is asked for. */
  static @Nullable SweepPlot of(
      Arguments arguments, ProblemOptions options, ParametricProblem problem) {
    if (!arguments.has(Option.PLOT)) {
      return null;
    }
    if (!arguments.command().findsSpectrum()) {
      throw new InputException("--plot draws a sweep only for all and asymptotic");
    }
    if (options.points().size() == 1) {
      return SweepPlot.along(axis(0, options, problem), SharedOptions.window(arguments));
    }
    if (arguments.has(Option.WINDOW)) {
      throw arguments
          .require(Option.WINDOW)
          .fault("the axes of a grid's picture are its two sweeps");
    }
    OptionValue show = arguments.get(Option.SHOW);
    return SweepPlot.over(
        axis(0, options, problem),
        axis(1, options, problem),
        show == null ? SweepQuantity.COUNT : show.choice(SweepQuantity.class));
  }

  private static SweptParameter axis(int side, ProblemOptions options, ParametricProblem problem) {
    String name = options.flags().sweptNames().get(side);
    List<Integer> points = options.points();
    double[] ends = new double[2];
    for (int end = 0; end < 2; end++) {
      int[] point = new int[points.size()];
      point[side] = end * (points.get(side) - 1);
      Complex value = value(problem, name, point);
      if (value.im() != 0) {
        throw new InputException(
            "--plot needs real values on its axes, but " + name + " reaches " + value);
      }
      // On a grid, an end must be the same in the middle and on the far edge as on the near one.
      for (int half = 1; points.size() == 2 && half <= 2; half++) {
        point[1 - side] = (points.get(1 - side) - 1) * half / 2;
        if (!value.equals(value(problem, name, point))) {
          throw new InputException(
              "--plot needs a rectangular grid, but the range of "
                  + name
                  + " depends on the other sweep");
        }
      }
      ends[end] = value.re();
    }
    return new SweptParameter(name, ends[0], ends[1], points.get(side));
  }

  private static Complex value(ParametricProblem problem, String name, int[] point) {
    return Objects.requireNonNull(problem.swept(point).get(name)).toComplex();
  }
}
