package org.qteig.plot;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvalue;
import org.qteig.api.End;
import org.qteig.api.LimitArc;
import org.qteig.api.SectionSpectrum;
import org.qteig.api.Spectrum;
import org.qteig.plot.Scene.Style;

/** The limit of the spectra of long finite matrices: arcs and outliers, over the faint curve. */
final class LimitPlot {
  private static final Style ARC = Style.stroked(Palette.CURVE, 2);

  private LimitPlot() {}

  /** Draws the panel, and returns what it shows of the plane. */
  static Window draw(
      Figure figure,
      ChainCurve curve,
      Spectrum limit,
      SectionSpectrum section,
      @Nullable Window window) {
    List<Complex> points = new ArrayList<>(section.eigenvalues());
    limit.eigenvalues().forEach(e -> points.add(e.value()));
    limit.arcs().forEach(arc -> points.addAll(arc.points()));
    Window view = window != null ? window : Window.holding(curve, points);
    ComplexPlanePanel plane = new ComplexPlanePanel(figure, curve, view);
    plane.drawCurve(Palette.FAINT);
    plane.panel().drawFrame();
    List<Eigenvalue> shown = SpectrumPlot.inView(limit, view);
    double radius = SpectrumPlot.dotRadius(shown.size());
    // The rings crowd along the arcs, so they go under them.
    SpectrumPlot.drawSection(plane, section, view, shown.isEmpty() ? 0 : radius);
    limit.arcs().forEach(arc -> drawArc(plane, arc));
    drawOutliers(plane, shown, End.LAST, radius);
    drawOutliers(plane, shown, End.FIRST, radius);
    SpectrumPlot.annotateMultiples(plane, shown);
    figure.subtitle(
        "Limit of long finite matrices. "
            + Captions.summary(limit, "outlier", view)
            + Captions.variant(limit.settings()));
    return view;
  }

  private static void drawArc(ComplexPlanePanel plane, LimitArc arc) {
    Panel panel = plane.panel();
    Polyline line = new Polyline();
    arc.points().forEach(z -> line.add(panel.x(z.re()), panel.y(z.im())));
    if (line.extent() < 2 * ARC.width()) {
      Mark point = Mark.polygon(4, 5, 0, Style.filled(ARC.stroke()));
      plane.mark(point, 5, arc.points().get(0));
      panel.figure().explain(point, "arc that is a point at this scale");
    } else {
      plane.stroke(line, ARC);
      panel.figure().explain(Mark.line(ARC), "arcs of the limit set");
    }
  }

  /** Marks the outliers of one end. A value that both ends have shows as a dot in a square. */
  private static void drawOutliers(
      ComplexPlanePanel plane, List<Eigenvalue> outliers, End end, double radius) {
    Mark mark =
        end == End.FIRST
            ? Mark.circle(radius, Style.filled(Palette.INK))
            : Mark.polygon(4, 1.42 * (radius + 1.3), Math.PI / 4, Style.filled(Palette.LEFT_CURVE));
    String name = "outlier of the " + (end == End.FIRST ? "first" : "last") + " end";
    for (Eigenvalue e : outliers) {
      if (e.end().orElse(End.FIRST) == end) {
        plane.mark(mark, radius, e.value());
        plane.panel().figure().explain(mark, name);
      }
    }
  }
}
