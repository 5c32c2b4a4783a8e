package org.qteig.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qteig.api.Band;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvalue;
import org.qteig.api.End;
import org.qteig.api.Extent;
import org.qteig.api.LimitArc;
import org.qteig.api.Settings;
import org.qteig.api.Spectrum;

class SweepPlotTest {
  private static final int BAND = Palette.winding(1, 3);

  private static ChainCurve noCurve() {
    throw new AssertionError("the curve is not needed");
  }

  private static SweepPlot sweep(SweptParameter t, Window window, DoubleFunction<Spectrum> model) {
    SweepPlot plot = SweepPlot.along(t, window);
    for (int i = 0; i < t.points(); i++) {
      double value = t.from() + (t.to() - t.from()) * i / Math.max(1, t.points() - 1);
      plot.add(i, model.apply(value), SweepPlotTest::noCurve);
    }
    return plot;
  }

  private static Picture picture(SweepPlot plot) {
    return new Picture(format -> plot.draw("title", format));
  }

  /** Has the bands ±[1, 2 + t], and for t above 0.5 the eigenvalue t - 1. */
  private static Spectrum gapped(double t) {
    Spectrum points =
        t > 0.5 ? Picture.complete(Picture.eigenvalue(t - 1, 0, 1)) : Picture.complete();
    return points.toBuilder().bands(List.of(new Band(-2 - t, -1), new Band(1, 2 + t))).build();
  }

  @ParameterizedTest
  @CsvSource({"0, 1.8, 201", "1.8, 0, 201", "0, 1.8, 50000"})
  void eigenvaluesLieOverTheShadedBands(double from, double to, int points) {
    SweepPlot plot = sweep(new SweptParameter("t", from, to, points), null, SweepPlotTest::gapped);
    Picture picture = picture(plot);
    picture.assertSays("Spectrum at " + points + " points", "t", "λ", "bands");
    assertEquals(Palette.INK, picture.colour(1.3, 0.3));
    assertEquals(Palette.WHITE, picture.colour(0.3, -0.7));
    assertEquals(BAND, picture.colour(1.3, 3.2));
    assertEquals(BAND, picture.colour(0.3, -2.2));
    assertEquals(Palette.WHITE, picture.colour(0.3, -2.4));
    assertEquals(List.of(), picture.elements("circle"), "the branch is one line");
    assertTrue(plot.draw("", ImageFormat.SVG).length < 20_000);
  }

  @Test
  void aWindowCutsTheBandsWhereTheyLeaveIt() {
    Window window = new Window(0, 2.5, -1, 1);
    Picture picture =
        picture(sweep(new SweptParameter("t", 0, 2, 2), window, SweepPlotTest::gapped));
    assertEquals(BAND, picture.colour(0.7, 2.45));
    assertEquals(Palette.WHITE, picture.colour(0.3, 2.45));
    assertEquals(Palette.WHITE, picture.colour(1.7, 2.53));
  }

  @Test
  void aJumpIsNotJoined() {
    DoubleFunction<Spectrum> step =
        t -> Picture.complete(Picture.eigenvalue(t < 0.501 ? -1 : 1, 0, 1));
    Picture picture = picture(sweep(new SweptParameter("t", 0, 1, 201), null, step));
    assertEquals(Palette.INK, picture.colour(0.45, -1));
    assertEquals(Palette.WHITE, picture.colour(0.5025, 0.05));
  }

  @Test
  void aSpectrumThatIsNotRealGetsAPanelForEachPart() {
    SweepPlot plot = SweepPlot.along(new SweptParameter("r", 1, 2, 101), null);
    for (int i = 0; i <= 100; i++) {
      double r = 1 + i / 100.0;
      Spectrum outside =
          Picture.complete(Picture.eigenvalue(3 * r, 1, 1)).toBuilder()
              .essentialExtent(new Extent(r, r))
              .build();
      plot.add(i, outside, () -> Picture.curve(Picture.circle(0, r)));
    }
    Picture picture = picture(plot);
    picture.assertSays("Re λ", "Im λ", "range of the curve a(T)");
    assertEquals(Palette.INK, picture.colour(1.55, 4.65));
    assertEquals(BAND, picture.colour(1.55, 1.4));
    assertEquals(Palette.WHITE, picture.colour(1.55, 1.7));
  }

  @Test
  void theOutliersOfEachEndAreToldApart() {
    Eigenvalue first = Picture.eigenvalue(2.2, 0, 1).toBuilder().end(End.FIRST).build();
    Eigenvalue last = Picture.eigenvalue(-2.2, 0, 1).toBuilder().end(End.LAST).build();
    LimitArc arc = new LimitArc(List.of(Complex.of(-1), Complex.of(1)));
    Spectrum limit = Picture.complete(last, first).toBuilder().arcs(List.of(arc)).build();
    Picture picture = picture(sweep(new SweptParameter("t", 0, 1, 101), null, t -> limit));
    picture.assertSays("outlier of the first end", "outlier of the last end", "limit set");
    assertEquals(Palette.INK, picture.colour(0.55, 2.2));
    assertEquals(Palette.LEFT_CURVE, picture.colour(0.55, -2.2));
    assertEquals(BAND, picture.colour(0.55, 0.7));
  }

  @Test
  void flawsAreMarkedEvenAtPointsThatAreNotDrawn() {
    SweepPlot plot = SweepPlot.along(new SweptParameter("t", 0, 1, 10_001), null);
    for (int i = 0; i <= 10_000; i++) {
      if (i == 2501) {
        plot.fail(i);
      } else {
        plot.add(i, gapped(1).toBuilder().complete(i != 7501).build(), SweepPlotTest::noCurve);
      }
    }
    Picture picture = picture(plot);
    picture.assertSays(
        "not solved",
        "not known to be complete",
        "1 of 10001 points: not solved.",
        "1 of 10001 points: not known to be complete.");
    assertEquals(Palette.ACCENT, picture.pixel(picture.x(0.25), Figure.TOP + 0.5));
    assertEquals(Palette.WHITE, picture.pixel(picture.x(0.5), Figure.TOP + 0.5));
  }

  @Test
  void theOrderOfThePointsDoesNotMatter() {
    SweptParameter t = new SweptParameter("t", 0, 2, 129);
    SweepPlot mixed = SweepPlot.along(t, null);
    IntStream.range(0, 129)
        .map(i -> 128 - i)
        .parallel()
        .forEach(i -> mixed.add(i, gapped(i / 64.0), SweepPlotTest::noCurve));
    assertArrayEquals(
        sweep(t, null, SweepPlotTest::gapped).draw("", ImageFormat.SVG),
        mixed.draw("", ImageFormat.SVG));
    assertThrows(IndexOutOfBoundsException.class, () -> mixed.fail(129));
  }

  @Test
  void anglesGetTicksInPiAndAVaryingWeightIsStated() {
    DoubleFunction<Spectrum> weighted =
        k -> {
          BigDecimal weight = BigDecimal.valueOf(k < 0 ? 0.5 : 3);
          Settings settings = Settings.builder().weight(weight).transpose(true).build();
          return gapped(1).toBuilder().settings(settings).build();
        };
    picture(sweep(new SweptParameter("k", -Math.PI, Math.PI, 4), null, weighted))
        .assertSays(
            "−π", "−π/2", "π/2", "π", "Spectrum at 4 points; transposed; weights from 0.5 to 3");
  }

  @Test
  void sweepsWithOnePointOrNoResultAreDrawn() {
    SweptParameter one = new SweptParameter("t", 1, 1, 1);
    assertEquals(Palette.INK, picture(sweep(one, null, SweepPlotTest::gapped)).colour(1, 0));
    picture(SweepPlot.along(one, null)).assertSays("1 of 1 point: not solved.");
    picture(SweepPlot.over(one, one, SweepQuantity.RADIUS)).assertSays("not solved");
  }

  @Test
  void aPhaseDiagramHasTheFirstParameterAcross() {
    SweepPlot plot =
        SweepPlot.over(
            new SweptParameter("u", 0, 4, 5),
            new SweptParameter("v", 2, 0, 3),
            SweepQuantity.COUNT);
    for (int i = 0; i < 14; i++) {
      // The double eigenvalue is there for u >= 3 and v = 2.
      boolean present = i / 3 >= 3 && i % 3 == 0;
      Spectrum s = present ? Picture.complete(Picture.eigenvalue(0, 0, 2)) : Picture.complete();
      plot.add(i, s.toBuilder().complete(i != 1).build(), SweepPlotTest::noCurve);
    }
    Picture picture = picture(plot);
    picture.assertSays("0 isolated eigenvalues", "2 isolated eigenvalues");
    assertEquals(Palette.distinct(1).get(0), picture.colour(3, 2));
    assertEquals(Palette.GAP, picture.colour(2, 2));
    assertEquals(Palette.GAP, picture.colour(3, 0));
    assertEquals(Flaw.INCOMPLETE.shade, picture.colour(0.3, 1));
    assertEquals(Flaw.FAILED.shade, picture.colour(4.3, 0));
  }

  /** Returns the diagram of spectra whose radius and abscissa are a function of u in [-2, 2]. */
  private static Picture extents(SweepQuantity quantity, DoubleFunction<Extent> extent) {
    SweepPlot plot =
        SweepPlot.over(
            new SweptParameter("u", -2, 2, 9), new SweptParameter("v", 0, 1, 2), quantity);
    for (int i = 0; i < 18; i++) {
      int column = i / 2;
      Extent reach = extent.apply(column / 2.0 - 2);
      plot.add(
          i, Picture.complete().toBuilder().essentialExtent(reach).build(), SweepPlotTest::noCurve);
    }
    return picture(plot);
  }

  private static boolean isBlue(int colour) {
    return (colour & 0xff) > ((colour >> 16) & 0xff);
  }

  @ParameterizedTest
  @CsvSource({"RADIUS, 1, -1.2", "ABSCISSA, 0, 0.3"})
  void theLimitOfStabilityIsALineBetweenBlueAndOrange(SweepQuantity quantity, int level, double u) {
    Picture picture = extents(quantity, x -> new Extent(x + 2.2, x - 0.3));
    assertTrue(picture.texts().stream().anyMatch(text -> text.endsWith("passes " + level)));
    assertEquals(Palette.INK, picture.colour(u, 0.4));
    assertTrue(isBlue(picture.colour(u - 0.4, 0.4)));
    assertFalse(isBlue(picture.colour(u + 0.4, 0.4)));
    assertNotEquals(picture.colour(1.5, 0), picture.colour(2, 0));
  }

  @Test
  void aPlateauOnTheThresholdIsExplainedAndBorderedBetweenTheCells() {
    Picture picture = extents(SweepQuantity.RADIUS, u -> new Extent(Math.max(1, 1 + u), 0));
    picture.assertSays("spectral radius 1");
    assertEquals(Palette.INK, picture.colour(0.25, 0.4));
  }

  @Test
  void roundingErrorsDoNotMakeAStableRegionUnstable() {
    Picture picture = extents(SweepQuantity.RADIUS, u -> new Extent(1 + 1e-15 * u, 0));
    assertTrue(isBlue(picture.colour(2, 0)));
    assertEquals(picture.colour(-2, 0), picture.colour(2, 0));
  }
}
