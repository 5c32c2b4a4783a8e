package org.qteig.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.qteig.api.Band;
import org.qteig.api.Complex;
import org.qteig.api.Spectrum;
import org.qteig.plot.Scene.Shape;
import org.qteig.plot.Scene.Style;

/** The bands of a real spectrum and the gaps between them, as bars along the number line. */
final class BandBars {
  /** The most bands that get an entry each in the legend, as do the gaps between them. */
  private static final int MOST_LISTED = 4;

  private static final double HEIGHT = 18;

  /** The height of the strip that shows one lead's bands, and the distance between two strips. */
  private static final double STRIP = 4;

  private static final double STRIP_STEP = 7;

  private static final Style BAND = new Style(Palette.winding(2, 3), Palette.CURVE, 1.2);
  private static final Style FLAT = Style.stroked(Palette.CURVE, 2.6);
  private static final Style GAP = Style.filled(Palette.GAP);

  private final List<Band> bands;
  private final int digits;

  BandBars(Spectrum spectrum) {
    bands = spectrum.bands().isEmpty() ? spectrum.band().stream().toList() : spectrum.bands();
    digits =
        NumberLabels.digitsToTellApart(
            bands.stream()
                .flatMap(b -> Stream.of(b.low(), b.high()))
                .distinct()
                .map(Complex::of)
                .toList());
  }

  /** Fills the gaps, as high as the bands are. */
  void drawGaps(Panel panel, double level) {
    for (int k = 1; k < bands.size(); k++) {
      bar(panel, gap(k), level - HEIGHT / 2, HEIGHT, GAP);
    }
  }

  /** Draws the bands on the line at this level, and explains them and the gaps. */
  void drawBands(Panel panel, double level) {
    Figure figure = panel.figure();
    boolean few = bands.size() <= MOST_LISTED;
    for (Band band : bands) {
      if (band.low() < band.high()) {
        bar(panel, band, level - HEIGHT / 2, HEIGHT, BAND);
        figure.explain(sign(10, BAND), few ? "band [" + ends(band) + "]" : "band");
      } else {
        bar(panel, band, level - 0.75 * HEIGHT, 1.5 * HEIGHT, FLAT);
        figure.explain(
            (x, y) -> List.of(Shape.line(x, y - 6, x, y + 6, FLAT)),
            few ? "flat band at " + NumberLabels.of(band.low(), digits) : "flat band");
      }
    }
    for (int k = 1; k < bands.size(); k++) {
      figure.explain(sign(10, GAP), few ? "gap (" + ends(gap(k)) + ")" : "gap");
    }
  }

  /** Shows below the bands which part of them each lead has, if there are two that differ. */
  static void drawLeads(Panel panel, double level, ChainCurve curve) {
    for (int k = 0; k < curve.leads().size() && curve.leads().size() > 1; k++) {
      int colour = k == 0 ? Palette.CURVE : Palette.LEFT_CURVE;
      Style style = new Style(colour, colour, 1.2);
      for (List<Complex> branch : curve.leads().get(k).samples()) {
        DoubleSummaryStatistics range =
            branch.stream().mapToDouble(Complex::re).summaryStatistics();
        double top = level + HEIGHT / 2 + STRIP + k * STRIP_STEP;
        bar(panel, new Band(range.getMin(), range.getMax()), top, STRIP, style);
      }
      panel.figure().explain(sign(STRIP, style), "bands" + curve.whose(k));
    }
  }

  /** Shades the bands over the whole height of a panel. */
  void shade(Panel panel) {
    int pale = Palette.winding(1, 3);
    for (Band band : bands) {
      Style style =
          band.low() < band.high() ? Style.filled(pale) : Style.stroked(pale, FLAT.width());
      bar(panel, band, panel.box().top(), panel.box().height(), style);
    }
  }

  private Band gap(int above) {
    return new Band(bands.get(above - 1).high(), bands.get(above).low());
  }

  private String ends(Band band) {
    return NumberLabels.of(band.low(), digits) + ", " + NumberLabels.of(band.high(), digits);
  }

  private static Mark sign(double height, Style style) {
    return (x, y) ->
        List.of(Shape.box(x - Mark.REACH, y - height / 2, 2 * Mark.REACH, height, style));
  }

  private static void bar(Panel panel, Band band, double top, double height, Style style) {
    double left = Math.max(panel.box().left(), panel.x(band.low()));
    double right = Math.min(panel.box().right(), panel.x(band.high()));
    if (left <= right) {
      panel.figure().add(Shape.box(left, top, right - left, height, style));
    }
  }
}
