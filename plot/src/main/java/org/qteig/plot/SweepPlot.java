package org.qteig.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;

/**
 * The picture of a sweep. It is fed point by point, in any order and from any thread, and keeps no
 * {@link Spectrum}. Points are counted from 0, with the last parameter varying fastest.
 */
public final class SweepPlot {
  private final List<SweptParameter> parameters;
  private final SweepChart chart;
  private final long points;
  private final DoubleSummaryStatistics weights = new DoubleSummaryStatistics();
  private Settings settings = Settings.defaults();
  private boolean asymptotic;
  private long incomplete;

  private SweepPlot(SweepChart chart, List<SweptParameter> parameters) {
    this.chart = chart;
    this.parameters = parameters;
    points = parameters.stream().mapToLong(SweptParameter::points).reduce(1, (a, b) -> a * b);
  }

  /**
   * Returns a picture of the eigenvalues over the bands, or of the real and imaginary parts of both
   * if some are not real.
   *
   * @param window the real and the imaginary parts to show, or null for all
   */
  public static SweepPlot along(SweptParameter parameter, @Nullable Window window) {
    return new SweepPlot(new DispersionChart(parameter, window), List.of(parameter));
  }

  /** Returns a phase diagram, with the first parameter across and the second upwards. */
  public static SweepPlot over(
      SweptParameter first, SweptParameter second, SweepQuantity quantity) {
    return new SweepPlot(new PhaseDiagram(first, second, quantity), List.of(first, second));
  }

  /**
   * Takes the result of {@code all} or {@code asymptotic} at a point. A point that never gets one
   * counts as not solved.
   *
   * @param curve is asked only if it is drawn: along one parameter, without bands or arcs
   */
  public synchronized void add(long point, Spectrum spectrum, Supplier<ChainCurve> curve) {
    chart.add(Objects.checkIndex(point, points), spectrum, curve);
    settings = spectrum.settings();
    weights.accept(settings.weight().doubleValue());
    asymptotic |= !spectrum.arcs().isEmpty();
    if (!spectrum.isComplete()) {
      incomplete++;
      chart.flag(point, Flaw.INCOMPLETE);
    }
  }

  /** Marks a point that has no result. */
  public synchronized void fail(long point) {
    chart.flag(Objects.checkIndex(point, points), Flaw.FAILED);
  }

  /** Returns the bytes of an image file. */
  public synchronized byte[] draw(String title, ImageFormat format) {
    Figure figure = new Figure(title);
    List<String> sizes = parameters.stream().map(p -> NumberLabels.of(p.points())).toList();
    figure.subtitle(
        chart.draw(figure, asymptotic)
            + " at "
            + String.join(" × ", sizes)
            + (points == 1 ? " point" : " points")
            + (weights.getCount() == 0
                ? ""
                : Captions.variant(settings, weights.getMin(), weights.getMax())));
    warn(figure, incomplete, Flaw.INCOMPLETE);
    warn(figure, points - weights.getCount(), Flaw.FAILED);
    return Plots.encode(figure, format);
  }

  private void warn(Figure figure, long count, Flaw flaw) {
    if (count > 0) {
      figure.warn(count + " of " + NumberLabels.count(points, "point") + ": " + flaw.meaning + ".");
    }
  }
}
