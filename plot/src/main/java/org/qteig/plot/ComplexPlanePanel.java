package org.qteig.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.plot.Scene.Anchor;
import org.qteig.plot.Scene.Style;

/** A panel that shows a window of the complex plane, with the curve {@code a(T)} in it. */
final class ComplexPlanePanel {
  /** The longer side of the panel, in the scene's units. */
  private static final double SIDE = 540;

  /** A window more oblong than this would be a line on equal axes, so it is stretched. */
  private static final double MOST_OBLONG = 6;

  private static final double CURVE_WIDTH = 1.2;
  private static final double LABEL_SIZE = 12.5;

  /** The most winding numbers of one sign that get an entry each in the legend. */
  private static final int MOST_SWATCHES = 5;

  private final Figure figure;
  private final Panel panel;
  private final ChainCurve curve;
  private final Window window;
  private final LabelPlacer labels;

  /** The branches of each lead, in the scene. */
  private final List<List<Polyline>> traced = new ArrayList<>();

  ComplexPlanePanel(Figure figure, ChainCurve curve, Window window) {
    this.curve = curve;
    this.window = window;
    this.figure = figure;
    double aspect = window.height() / window.width();
    if (aspect > MOST_OBLONG || aspect < 1 / MOST_OBLONG) {
      aspect = 2.0 / 3;
      figure.warn("The axes have different scales, because the window is so narrow.");
    }
    Box box =
        new Box(Figure.LEFT, Figure.TOP, SIDE / Math.max(1, aspect), SIDE * Math.min(1, aspect));
    panel =
        new Panel(
            figure,
            box,
            Axis.linear("Re λ", window.x0(), window.x1(), box.width()),
            Axis.linear("Im λ", window.y0(), window.y1(), box.height()));
    labels = new LabelPlacer(box);
    for (LeadCurve lead : curve.leads()) {
      List<Polyline> lines = lead.trace(window, box);
      traced.add(lines);
      lines.forEach(line -> labels.avoid(line, true));
      lead.warning(window, box, lines, CURVE_WIDTH).ifPresent(figure::warn);
    }
  }

  Panel panel() {
    return panel;
  }

  /** Puts a mark of about this radius at a point, if that is in view. */
  void mark(Mark mark, double radius, Complex z) {
    panel.mark(mark, z.re(), z.im());
    labels.avoid(panel.x(z.re()), panel.y(z.im()), radius);
  }

  /** Writes a few characters above and to the right of a point, if that is in view. */
  void annotate(String text, Complex z, int colour) {
    Label label = Label.of(text);
    Mark mark =
        (x, y) -> List.of(new Scene.Text(label, x + 6, y - 6, 11, Anchor.START, colour, false));
    mark(mark, 12 + label.width(11), z);
  }

  /** Draws a line of the scene. */
  void stroke(Polyline line, Style style) {
    panel.stroke(line, style);
    labels.avoid(line, false);
  }

  /**
   * Shades the regions, and returns their map for {@link #labelRegions}. Where the winding number
   * does not show that a region is a continuous set, the region of the set's sample is hatched.
   */
  WindingMap shadeRegions(List<ContinuousSet> sets) {
    List<Polyline> left = curve.isTwoSided() ? traced.get(traced.size() - 1) : List.of();
    WindingMap map = new WindingMap(traced.get(0), left, panel.box());
    NavigableMap<Integer, List<Polyline>> regions = map.outlines();
    shade(regions.tailMap(0, false), ": continuous set");
    shade(regions.headMap(0, false).descendingMap(), "");
    int lowest = regions.isEmpty() ? 0 : Math.max(0, -regions.firstKey());
    sets.stream()
        .filter(set -> set.winding() <= 0)
        .forEach(
            set -> hatch(set, Palette.winding(set.winding(), Math.max(lowest, -set.winding()))));
    return map;
  }

  /** Shades the regions of one sign, given by rising modulus. */
  private void shade(NavigableMap<Integer, List<Polyline>> regions, String meaning) {
    if (regions.isEmpty()) {
      return;
    }
    int extreme = Math.abs(regions.lastKey());
    regions.forEach(
        (w, outlines) -> {
          int colour = Palette.winding(w, extreme);
          figure.add(new Scene.Shape(outlines, true, Style.filled(colour)));
          if (regions.size() <= MOST_SWATCHES) {
            figure.explain(
                Mark.swatch(List.of(colour)), "winding number w = " + NumberLabels.of(w) + meaning);
          }
        });
    if (regions.size() > MOST_SWATCHES) {
      String range =
          NumberLabels.of(regions.firstKey()) + " to " + NumberLabels.of(regions.lastKey());
      figure.explain(
          Mark.swatch(regions.keySet().stream().map(w -> Palette.winding(w, extreme)).toList()),
          "winding number w = " + range + meaning);
    }
  }

  private void hatch(ContinuousSet set, int colour) {
    List<Polyline> lines =
        RegionMask.around(curve, List.of(set.sample()), window)
            .cut(Hatching.lines(panel.box()), panel.box());
    if (!lines.isEmpty()) {
      figure.add(Hatching.of(lines));
      figure.explain(
          Mark.swatch(List.of(colour)).under(Hatching.swatch()),
          "continuous set with w = " + NumberLabels.of(set.winding()));
    }
  }

  /** Draws a white edge for the curve, which keeps it visible on dark colours. */
  void underlayCurve() {
    for (int lead = 0; lead < traced.size(); lead++) {
      Style edge = Style.stroked(Palette.WHITE, width(lead) + 0.8 * CURVE_WIDTH);
      traced.get(lead).forEach(line -> panel.stroke(line, edge));
    }
  }

  /** Returns the width of a lead's curve. The left one is wider, to show under the right one. */
  private static double width(int lead) {
    return (1 + lead) * CURVE_WIDTH;
  }

  /**
   * Draws the curve. A branch that is too small to see is a diamond, as a flat band and the curve
   * of a constant symbol are.
   *
   * @param colour that of the right lead
   */
  void drawCurve(int colour) {
    for (int lead = traced.size() - 1; lead >= 0; lead--) {
      Style style = Style.stroked(lead == 0 ? colour : Palette.LEFT_CURVE, width(lead));
      String name = "curve a(T)" + curve.whose(lead);
      for (Polyline line : traced.get(lead)) {
        if (line.extent() < 3 * CURVE_WIDTH && panel.box().contains(line.x(0), line.y(0))) {
          Mark point = Mark.polygon(4, 6 + 2 * lead, 0, Style.filled(style.stroke()));
          figure.add(point.at(line.x(0), line.y(0)));
          labels.avoid(line.x(0), line.y(0), 6);
          figure.explain(
              point,
              curve.blockSize() > 1
                  ? "flat band" + curve.whose(lead) + ", at this scale"
                  : name + ", a point at this scale");
        } else if (line.passesWithin(0, panel.box())) {
          panel.stroke(line, style);
          figure.explain(Mark.line(style), name);
        }
      }
    }
  }

  /** Writes its winding number into each region that has room, clear of all marks so far. */
  void labelRegions(WindingMap map) {
    for (LabelPlacer.Spot spot : labels.find()) {
      String number = NumberLabels.of(map.at(spot.x(), spot.y()));
      for (Label label : List.of(Label.of("w = " + number), Label.of(number))) {
        if (Math.hypot(label.width(LABEL_SIZE) / 2, 0.36 * LABEL_SIZE) + 2 <= spot.radius()) {
          double baseline = spot.y() + 0.36 * LABEL_SIZE;
          figure.add(new Scene.Text(label, spot.x(), baseline, LABEL_SIZE, Anchor.MIDDLE));
          break;
        }
      }
    }
  }
}
