package org.qteig.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvalue;
import org.qteig.api.Spectrum;

/** The distance of each eigenvalue from the spectrum of the finite section, against its order. */
final class DistancesPlot {
  private static final Box BOX = new Box(Figure.LEFT, Figure.TOP, 540, 360);

  /** The most lines that get an entry each in the legend. */
  private static final int MOST_LISTED = 2 * Palette.DISTINCT_COUNT;

  /**
   * Two distances this close, relative to their size, fall on one point of the picture. Tuned to
   * the width of a line.
   */
  private static final double COINCIDENT = 1e-3;

  /** Sizes that span a greater ratio than this get a logarithmic axis. */
  private static final double WIDE = 20;

  private DistancesPlot() {}

  static void draw(Figure figure, Spectrum spectrum, List<Integer> sizes, double[][] distances) {
    List<Complex> eigenvalues = spectrum.eigenvalues().stream().map(Eigenvalue::value).toList();
    if (distances.length != eigenvalues.size()
        || Arrays.stream(distances).anyMatch(row -> row.length != sizes.size())) {
      throw new IllegalArgumentException("each eigenvalue needs one distance for each size");
    }
    List<Integer> order =
        IntStream.range(0, sizes.size()).boxed().sorted(Comparator.comparing(sizes::get)).toList();
    double[] x = order.stream().mapToDouble(sizes::get).toArray();
    int digits = NumberLabels.digitsToTellApart(eigenvalues);
    List<double[]> rows = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Map<Complex, Integer> lines = new HashMap<>();
    for (int i = 0; i < distances.length; i++) {
      double[] given = distances[i];
      double[] row = order.stream().mapToDouble(k -> given[k]).toArray();
      Complex z = eigenvalues.get(i);
      Integer twin = z.im() == 0 ? null : lines.get(z.conjugate());
      if (twin != null && coincide(row, rows.get(twin))) {
        String im = NumberLabels.of(Math.abs(z.im()), digits);
        names.set(twin, NumberLabels.of(z.re(), digits) + " ± " + im + "i");
      } else {
        lines.put(z, rows.size());
        rows.add(row);
        names.add(NumberLabels.of(z, digits));
      }
    }
    drawLines(figure, x, rows, names);
    figure.subtitle(
        (eigenvalues.isEmpty()
                ? "No isolated eigenvalues"
                : "Distance from each isolated eigenvalue to the spectrum of the N × N section")
            + Captions.variant(spectrum.settings()));
    Captions.warnIfIncomplete(figure, spectrum);
  }

  private static void drawLines(
      Figure figure, double[] x, List<double[]> rows, List<String> names) {
    LogChart chart = new LogChart(figure, BOX, sizeAxis(x), "distance", rows);
    int count = rows.size();
    if (count <= MOST_LISTED) {
      List<Integer> colours = Palette.distinct(count);
      for (int i = 0; i < count; i++) {
        Mark marker = LogChart.marker(i + i / Palette.DISTINCT_COUNT, colours.get(i));
        figure.explain(chart.draw(x, rows.get(i), colours.get(i), marker), names.get(i));
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      int colour = Palette.ramp(i / (count - 1.0));
      chart.draw(x, rows.get(i), colour, Mark.circle(1.8, Scene.Style.filled(colour)));
    }
    figure.explain(
        Mark.swatch(IntStream.range(0, 9).mapToObj(i -> Palette.ramp(i / 8.0)).toList()),
        count + " lines in order, from " + names.get(0) + " to " + names.get(count - 1));
  }

  private static boolean coincide(double[] a, double[] b) {
    return IntStream.range(0, a.length).allMatch(i -> Math.abs(a[i] - b[i]) <= COINCIDENT * a[i]);
  }

  private static Axis sizeAxis(double[] sizes) {
    double least = sizes.length == 0 ? 1 : sizes[0];
    double greatest = sizes.length == 0 ? 1 : sizes[sizes.length - 1];
    if (greatest <= WIDE * least) {
      double margin = Math.max(0.5, 0.04 * (greatest - least));
      return Axis.counting("N", least - margin, greatest + margin, BOX.width());
    }
    DoubleUnaryOperator fraction =
        n -> 0.04 + 0.92 * Math.log(n / least) / Math.log(greatest / least);
    List<Axis.Tick> ticks =
        Arrays.stream(sizes)
            .mapToObj(
                n -> new Axis.Tick(fraction.applyAsDouble(n), Label.of(NumberLabels.of((int) n))))
            .toList();
    return new Axis(Label.of("N (logarithmic)"), fraction, ticks);
  }
}
