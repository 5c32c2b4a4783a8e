package org.qteig.plot;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.CurveZero;
import org.qteig.api.Eigenvalue;
import org.qteig.api.SectionSpectrum;
import org.qteig.api.Spectrum;
import org.qteig.plot.Scene.Style;

/** The picture of a whole spectrum. */
final class SpectrumPlot {
  /** The most multiple eigenvalues in view that get their multiplicity written beside them. */
  static final int MOST_ANNOTATED = 30;

  private static final double TRIANGLE_RADIUS = 6;

  private SpectrumPlot() {}

  /** Draws the panels, and returns what they show of the plane. */
  static Window draw(
      Figure figure,
      ChainCurve curve,
      Spectrum spectrum,
      SectionSpectrum section,
      @Nullable Window window) {
    List<Complex> points = new ArrayList<>(section.eigenvalues());
    spectrum.eigenvalues().forEach(e -> points.add(e.value()));
    Window view = window != null ? window : Window.holding(curve, points);
    if (spectrum.band().isPresent() && view.y0() <= 0 && 0 <= view.y1()) {
      HermitianPlot.draw(figure, curve, spectrum, section, view);
    } else {
      drawPlane(figure, curve, spectrum, section, view);
    }
    figure.subtitle(
        Captions.summary(spectrum, Captions.noun(spectrum), view)
            + Captions.variant(spectrum.settings()));
    return view;
  }

  private static void drawPlane(
      Figure figure, ChainCurve curve, Spectrum spectrum, SectionSpectrum section, Window view) {
    ComplexPlanePanel plane = new ComplexPlanePanel(figure, curve, view);
    WindingMap regions = plane.shadeRegions(spectrum.continuous());
    plane.drawCurve(Palette.CURVE);
    plane.panel().drawFrame();
    List<Eigenvalue> shown = inView(spectrum, view);
    double radius = dotRadius(shown.size());
    drawSection(plane, section, view, shown.isEmpty() ? 0 : radius);
    shown.forEach(e -> plane.mark(explainedMark(figure, spectrum, e, radius), radius, e.value()));
    annotateMultiples(plane, shown);
    for (CurveZero zero : curveZerosInView(spectrum, view)) {
      plane.mark(explainedMark(figure, zero), TRIANGLE_RADIUS, zero.value());
    }
    plane.labelRegions(regions);
  }

  /** Draws the eigenvalues of a section as rings, which fit round dots of the given radius. */
  static void drawSection(
      ComplexPlanePanel plane, SectionSpectrum section, Window view, double dotRadius) {
    List<Complex> points = section.eigenvalues();
    double radius =
        Math.max(dotRadius(points.stream().filter(view::contains).count()), dotRadius) + 1.4;
    Mark ring = Mark.circle(radius, Style.stroked(Palette.ACCENT, 0.8));
    points.forEach(z -> plane.mark(ring, radius, z));
    if (!points.isEmpty()) {
      Figure figure = plane.panel().figure();
      figure.explain(ring, Captions.section(figure, section));
    }
  }

  /** Writes their multiplicities beside the multiple eigenvalues, if those are few. */
  static void annotateMultiples(ComplexPlanePanel plane, List<Eigenvalue> eigenvalues) {
    List<Eigenvalue> multiple = eigenvalues.stream().filter(e -> e.multiplicity() > 1).toList();
    if (multiple.size() <= MOST_ANNOTATED) {
      multiple.forEach(e -> plane.annotate("×" + e.multiplicity(), e.value(), Palette.INK));
    }
  }

  static List<Eigenvalue> inView(Spectrum spectrum, Window view) {
    return spectrum.eigenvalues().stream().filter(e -> view.contains(e.value())).toList();
  }

  static List<CurveZero> curveZerosInView(Spectrum spectrum, Window view) {
    return spectrum.curveZeros().stream().filter(zero -> view.contains(zero.value())).toList();
  }

  /** Returns a radius that shrinks as the dots crowd. */
  static double dotRadius(long count) {
    return Math.max(1.1, Math.min(3.2, 8 / Math.pow((double) count, 0.25)));
  }

  /** Returns the mark of an eigenvalue, and sees that the legend has it. */
  static Mark explainedMark(
      Figure figure, Spectrum spectrum, Eigenvalue eigenvalue, double radius) {
    Mark dot = Mark.circle(radius, Style.filled(Palette.INK));
    if (eigenvalue.multiplicity() == 1) {
      figure.explain(dot, Captions.noun(spectrum));
      return dot;
    }
    Mark boxed = dot.under(Mark.polygon(4, 1.42 * (radius + 2.2), Math.PI / 4, Panel.FRAME));
    figure.explain(boxed, "multiple eigenvalue");
    return boxed;
  }

  /** Returns the mark of a zero on the curve, and sees that the legend has it. */
  static Mark explainedMark(Figure figure, CurveZero zero) {
    boolean embedded = zero.squareSummable();
    Style style = new Style(embedded ? Palette.INK : Palette.WHITE, Palette.INK, 1.2);
    Mark triangle = Mark.polygon(3, TRIANGLE_RADIUS, -Math.PI / 2, style);
    figure.explain(
        triangle,
        embedded ? "embedded eigenvalue" : "generalised eigenvalue or threshold resonance");
    return triangle;
  }
}
