package org.qteig.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.CurveZero;
import org.qteig.api.Eigenvalue;
import org.qteig.api.Reduction;
import org.qteig.api.Spectrum;
import org.qteig.plot.Scene.Style;

/** The picture of a whole spectrum. */
final class SpectrumPlot {
  /** The most multiple eigenvalues in view that get their multiplicity written beside them. */
  static final int MOST_ANNOTATED = 30;

  private static final double TRIANGLE_RADIUS = 6;

  private SpectrumPlot() {}

  static void draw(
      Figure figure,
      ChainCurve curve,
      Spectrum spectrum,
      List<Complex> section,
      int sectionSize,
      @Nullable Window window) {
    List<Complex> ofSection = sectionSize > 0 ? section : List.of();
    List<Complex> points = new ArrayList<>(ofSection);
    spectrum.eigenvalues().forEach(e -> points.add(e.value()));
    Window view = window != null ? window : Window.holding(curve, points);
    String sectionName = "eigenvalue of the " + sectionSize + " × " + sectionSize + " section";
    if (spectrum.band().isPresent() && view.y0() <= 0 && 0 <= view.y1()) {
      HermitianPlot.draw(figure, curve, spectrum, ofSection, sectionName, view);
    } else {
      drawPlane(figure, curve, spectrum, ofSection, sectionName, view);
    }
    figure.subtitle(summary(spectrum, view) + variant(spectrum));
    warnIfIncomplete(figure, spectrum);
  }

  private static void drawPlane(
      Figure figure,
      ChainCurve curve,
      Spectrum spectrum,
      List<Complex> section,
      String sectionName,
      Window view) {
    ComplexPlanePanel plane = new ComplexPlanePanel(figure, curve, view);
    WindingMap regions = plane.shadeRegions(spectrum.continuous());
    plane.drawCurve(Palette.CURVE);
    plane.panel().drawFrame();
    List<Eigenvalue> shown = inView(spectrum, view);
    double radius = dotRadius(shown.size());
    double ringRadius =
        Math.max(
                dotRadius(section.stream().filter(view::contains).count()),
                shown.isEmpty() ? 0 : radius)
            + 1.4;
    Mark ring = Mark.circle(ringRadius, Style.stroked(Palette.ACCENT, 0.8));
    section.forEach(z -> plane.mark(ring, ringRadius, z));
    boolean few = shown.stream().filter(e -> e.multiplicity() > 1).count() <= MOST_ANNOTATED;
    for (Eigenvalue e : shown) {
      plane.mark(explainedMark(figure, spectrum, e, radius), radius, e.value());
      if (few && e.multiplicity() > 1) {
        plane.annotate("×" + e.multiplicity(), e.value(), Palette.INK);
      }
    }
    for (CurveZero zero : curveZerosInView(spectrum, view)) {
      plane.mark(explainedMark(figure, zero), TRIANGLE_RADIUS, zero.value());
    }
    if (!section.isEmpty()) {
      figure.explain(ring, sectionName);
    }
    plane.labelRegions(regions);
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
      figure.explain(dot, noun(spectrum));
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

  private static String summary(Spectrum spectrum, Window view) {
    int all = spectrum.eigenvalues().size();
    int shown = inView(spectrum, view).size();
    int onCurve = spectrum.curveZeros().size();
    return (all == 0 ? "No " + noun(spectrum) + "s" : NumberLabels.count(all, noun(spectrum)))
        + (spectrum.isComplete() ? "" : " found")
        + (found(spectrum) > all ? " (" + found(spectrum) + " with multiplicity)" : "")
        + (shown < all ? ", " + shown + " in view" : "")
        + (onCurve > 0 ? "; " + NumberLabels.count(onCurve, "zero") + " on the curve" : "");
  }

  /** Names a listed point. Those of the published reduction may lie in a continuous set. */
  static String noun(Spectrum spectrum) {
    boolean published = spectrum.settings().reduction() == Reduction.PUBLISHED;
    return published ? "eigenvalue" : "isolated eigenvalue";
  }

  /** Names the settings that change which problem was solved. */
  static String variant(Spectrum spectrum) {
    BigDecimal weight = spectrum.settings().weight();
    return (spectrum.settings().transpose() ? "; transposed" : "")
        + (weight.compareTo(BigDecimal.ONE) == 0
            ? ""
            : "; weight " + NumberLabels.of(weight.doubleValue(), 10))
        + (spectrum.settings().reduction() == Reduction.PUBLISHED ? "; published reduction" : "");
  }

  static void warnIfIncomplete(Figure figure, Spectrum spectrum) {
    if (spectrum.isComplete()) {
      return;
    }
    int expected = spectrum.expectedCount().orElse(0);
    figure.warn(
        expected > found(spectrum)
            ? "Incomplete: " + found(spectrum) + " of " + expected + " eigenvalues were found."
            : "The list of eigenvalues is not known to be complete.");
  }

  private static int found(Spectrum spectrum) {
    return spectrum.eigenvalues().stream().mapToInt(Eigenvalue::multiplicity).sum();
  }
}
