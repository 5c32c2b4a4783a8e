package org.qteig.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Complex;
import org.qteig.api.Limit;
import org.qteig.api.Outcome;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;
import org.qteig.api.Status;
import org.w3c.dom.Element;

class LogChartTest {
  private static final ChainCurve DISC = Picture.curve(Picture.circle(0, 1));

  private static Outcome run(Status status, Complex... path) {
    return Outcome.builder(new Limit(status, path[path.length - 1], path.length - 1), "")
        .path(List.of(path))
        .build();
  }

  /** Returns the height of the last vertical tick with this label. */
  private static double tick(Picture picture, String label) {
    List<Element> ticks =
        picture.elements("text").stream()
            .filter(e -> e.getAttribute("text-anchor").equals("end"))
            .filter(e -> e.getTextContent().equals(label))
            .toList();
    return Picture.number(ticks.get(ticks.size() - 1), "y") - 4.2;
  }

  private static List<Element> firstSeries(Picture picture) {
    return picture.elements("circle").stream()
        .filter(e -> e.getAttribute("fill").equals("#0072b2"))
        .toList();
  }

  @Test
  void distancesAreSortedLogarithmicAndKeepZeros() {
    Spectrum pair = Picture.complete(Picture.eigenvalue(1, -2, 1), Picture.eigenvalue(1, 2, 1));
    double[][] distances = {{0, 1e-2, 1e-6}, {0, 1e-2, 1e-6}};
    Picture picture =
        new Picture(f -> Plots.distances("", pair, List.of(40, 10, 20), distances, f));
    picture.assertSays("1 ± 2i");
    List<Element> dots = firstSeries(picture);
    List<String> heights = List.of("10−2", "10−6", "0");
    for (int k = 0; k < 3; k++) {
      assertEquals(picture.x(10 << k), Picture.number(dots.get(k), "cx"), 0.05);
      assertEquals(tick(picture, heights.get(k)), Picture.number(dots.get(k), "cy"), 0.05);
    }
  }

  @Test
  void distancesMayBeEmptyOrAllZero() {
    new Picture(f -> Plots.distances("", Picture.complete(), List.of(5), new double[0][], f))
        .assertSays("No isolated eigenvalues");
    Picture zero =
        new Picture(
            f ->
                Plots.distances(
                    "",
                    Picture.complete(Picture.eigenvalue(1, 0, 1)),
                    List.of(5),
                    new double[][] {{0}},
                    f));
    assertEquals(tick(zero, "0"), Picture.number(firstSeries(zero).get(0), "cy"), 0.05);
  }

  @Test
  void aRunShowsItsPathAndItsEigenvector() {
    Outcome outcome = run(Status.ISOLATED, Complex.of(3, 2), Complex.of(3, 0), Complex.of(2, 0));
    List<Complex> vector = List.of(Complex.of(0.6, 0.8), Complex.of(0, -0.1), Complex.ZERO);
    Picture picture =
        new Picture(
            f -> Plots.single("", DISC, Settings.defaults(), outcome, List.of(vector), null, f));
    picture.assertSays("λ = 2 after 2 steps: isolated eigenvalue", "start");
    assertEquals(Palette.ACCENT, picture.colour(3, 1.5));
    assertEquals(Palette.INK, picture.colour(2, 0));
    List<String> heights = List.of("100", "10−1", "0");
    for (int k = 0; k < 3; k++) {
      double y = Picture.number(firstSeries(picture).get(k), "cy");
      assertEquals(tick(picture, heights.get(k)), y, 0.05);
    }
  }

  @Test
  void runsAndDistancesStateTheWeightAndTheTranspose() {
    Settings settings = Settings.builder().weight(BigDecimal.valueOf(4)).transpose(true).build();
    Outcome outcome = run(Status.ISOLATED, Complex.of(3, 0), Complex.of(2, 0));
    new Picture(f -> Plots.single("", DISC, settings, outcome, List.of(), null, f))
        .assertSays("λ = 2 after 1 step: isolated eigenvalue; transposed; weight 4");
    Spectrum none = Spectrum.builder(settings).build();
    new Picture(f -> Plots.distances("", none, List.of(5), new double[0][], f))
        .assertSays(
            "No isolated eigenvalues; transposed; weight 4",
            "The list of eigenvalues is not known to be complete.");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e300, Double.POSITIVE_INFINITY, Double.NaN})
  void aRunThatFliesOffLeavesTheRestInView(double end) {
    Outcome outcome = run(Status.DIVERGED, Complex.of(2, 1), Complex.of(3, 0), Complex.of(end, 0));
    Picture picture =
        new Picture(f -> Plots.single("", DISC, Settings.defaults(), outcome, List.of(), null, f));
    assertEquals(Palette.winding(1, 1), picture.colour(0.5, 0.5));
    assertEquals(Palette.ACCENT, picture.colour(2.25, 0.75));
  }
}
