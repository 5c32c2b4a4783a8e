package org.qteig.plot;

import java.util.List;
import org.qteig.api.Complex;
import org.qteig.api.CurveZero;
import org.qteig.api.Eigenvalue;
import org.qteig.api.SectionSpectrum;
import org.qteig.api.Spectrum;
import org.qteig.plot.Scene.Shape;
import org.qteig.plot.Scene.Style;

/**
 * A real spectrum on the number line. Where there are too many eigenvalues for their dots to be
 * counted, a second panel shows their counting function.
 */
final class HermitianPlot {
  private static final double WIDTH = 600;

  /** The most eigenvalues in view without the second panel. */
  private static final int FEW = 12;

  private HermitianPlot() {}

  static void draw(
      Figure figure, ChainCurve curve, Spectrum spectrum, SectionSpectrum ofSection, Window view) {
    List<Complex> section = ofSection.eigenvalues();
    BandBars bands = new BandBars(spectrum);
    Axis axis = Axis.linear("λ", view.x0(), view.x1(), WIDTH);
    Box box = new Box(Figure.LEFT, Figure.TOP, WIDTH, section.isEmpty() ? 70 : 100);
    Panel panel = new Panel(figure, box, axis, Axis.blank());
    panel.drawGrid();
    double level = box.top() + 35;
    bands.drawGaps(panel, level);
    figure.add(
        Shape.line(box.left(), level, box.right(), level, Style.stroked(Palette.MUTED, 0.6)));
    bands.drawBands(panel, level);
    BandBars.drawLeads(panel, level, curve);
    panel.drawFrame();

    List<Eigenvalue> shown = SpectrumPlot.inView(spectrum, view);
    boolean few =
        shown.stream().filter(e -> e.multiplicity() > 1).count() <= SpectrumPlot.MOST_ANNOTATED;
    for (Eigenvalue e : shown) {
      double x = panel.x(e.value().re());
      Mark mark =
          SpectrumPlot.explainedMark(figure, spectrum, e, SpectrumPlot.dotRadius(shown.size()));
      figure.add(mark.at(x, level));
      if (few && e.multiplicity() > 1) {
        Label times = Label.of("×" + e.multiplicity());
        figure.add(new Scene.Text(times, x, level - 12, 11, Scene.Anchor.MIDDLE));
      }
    }
    for (CurveZero zero : SpectrumPlot.curveZerosInView(spectrum, view)) {
      figure.add(SpectrumPlot.explainedMark(figure, zero).at(panel.x(zero.value().re()), level));
    }
    if (!section.isEmpty()) {
      Style thin = Style.stroked(Palette.ACCENT, 0.8);
      Mark dash = (x, y) -> List.of(Shape.line(x, y - 7, x, y + 7, thin));
      section.forEach(z -> panel.mark(dash, z.re(), 0.28));
      figure.explain(dash, Captions.section(figure, ofSection));
    }
    if (shown.size() > FEW) {
      drawCount(figure, figure.below(240), axis, spectrum, view);
    }
  }

  private static void drawCount(Figure figure, Box box, Axis axis, Spectrum spectrum, Window view) {
    List<Eigenvalue> shown = SpectrumPlot.inView(spectrum, view);
    int count =
        spectrum.eigenvalues().stream()
            .filter(e -> e.value().re() < view.x0())
            .mapToInt(Eigenvalue::multiplicity)
            .sum();
    int rise = shown.stream().mapToInt(Eigenvalue::multiplicity).sum();
    Axis counts =
        Axis.counting(
            "isolated eigenvalues up to λ", count - 0.05 * rise, count + 1.05 * rise, box.height());
    Panel panel = new Panel(figure, box, axis, counts);
    panel.drawGrid();
    new BandBars(spectrum).shade(panel);
    Polyline stairs = Polyline.of(box.left(), panel.y(count));
    for (Eigenvalue e : shown) {
      stairs.add(panel.x(e.value().re()), panel.y(count));
      count += e.multiplicity();
      stairs.add(panel.x(e.value().re()), panel.y(count));
    }
    stairs.add(box.right(), panel.y(count));
    panel.stroke(stairs, Style.stroked(Palette.INK, 1.3));
    panel.drawFrame();
  }
}
