package org.qteig.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.api.Outcome;
import org.qteig.api.Settings;
import org.qteig.api.Status;
import org.qteig.plot.Scene.Style;

/** The picture of one run: its path, and beside it the steps and the eigenvectors. */
final class SinglePlot {
  private static final double CHART_WIDTH = 320;
  private static final double LEAST_CHART_HEIGHT = 170;

  /** The shortest step, in the scene's units, that gets an arrowhead. */
  private static final double ARROW_ROOM = 24;

  private SinglePlot() {}

  static void draw(
      Figure figure,
      ChainCurve curve,
      Settings settings,
      Outcome outcome,
      List<List<Complex>> eigenvectors,
      @Nullable Window window) {
    List<Complex> path = outcome.path().stream().filter(Complex::isFinite).toList();
    // The step by which a run diverges can be so long that nothing else could be seen beside it.
    boolean flown = outcome.status() == Status.DIVERGED && outcome.path().size() > 1;
    List<Complex> held = flown ? outcome.path().subList(0, outcome.path().size() - 1) : path;
    ComplexPlanePanel plane =
        new ComplexPlanePanel(figure, curve, window != null ? window : Window.holding(curve, held));
    WindingMap regions =
        plane.shadeRegions(
            outcome.status() == Status.CONTINUOUS
                ? List.of(new ContinuousSet(outcome.winding().orElse(1), outcome.limit().point()))
                : List.of());
    plane.drawCurve(Palette.CURVE);
    plane.panel().drawFrame();
    drawPath(figure, plane, path, outcome);
    plane.labelRegions(regions);

    List<double[]> moduli =
        eigenvectors.stream()
            .filter(v -> !v.isEmpty())
            .map(v -> v.stream().mapToDouble(Complex::abs).toArray())
            .toList();
    Box main = plane.panel().box();
    double gap = Panel.BOTTOM_ROOM + 10;
    boolean steps = path.size() > 2;
    boolean both = steps && !moduli.isEmpty();
    double height =
        Math.max(
            LEAST_CHART_HEIGHT,
            both ? (main.height() - gap) / 2 : Math.min(main.height(), CHART_WIDTH));
    Box box = new Box(main.right() + Panel.LEFT_ROOM + 10, main.top(), CHART_WIDTH, height);
    if (steps) {
      drawSteps(figure, box, path);
      box = new Box(box.left(), box.bottom() + gap, CHART_WIDTH, height);
    }
    if (!moduli.isEmpty()) {
      drawVectors(figure, box, moduli, curve.isTwoSided());
    }
    figure.subtitle(
        "λ = "
            + NumberLabels.of(outcome.limit().point(), 12)
            + " after "
            + NumberLabels.count(outcome.limit().iterations(), "step")
            + ": "
            + ending(outcome)
            + Captions.variant(settings));
  }

  private static String ending(Outcome outcome) {
    // The published reduction calls points of a continuous set isolated.
    boolean inSet = outcome.status().isEigenvalue() && outcome.winding().orElse(0) > 0;
    return inSet ? "eigenvalue in a continuous set" : BasinsPlot.meaning(outcome.status());
  }

  private static void drawPath(
      Figure figure, ComplexPlanePanel plane, List<Complex> path, Outcome outcome) {
    Polyline line = new Polyline();
    path.forEach(z -> line.add(plane.panel().x(z.re()), plane.panel().y(z.im())));
    Style style = Style.stroked(Palette.ACCENT, 1.3);
    plane.stroke(line, style);
    for (int i = 0; i + 1 < line.size(); i++) {
      Polyline step = Polyline.of(line.x(i), line.y(i), line.x(i + 1), line.y(i + 1));
      for (Polyline seen : step.clipped(plane.panel().box())) {
        double dx = seen.x(1) - seen.x(0);
        double dy = seen.y(1) - seen.y(0);
        if (Math.hypot(dx, dy) >= ARROW_ROOM) {
          figure.add(arrowhead(seen.x(0) + dx / 2, seen.y(0) + dy / 2, Math.atan2(dy, dx)));
        }
      }
    }
    Mark dot = Mark.circle(2.2, Style.filled(Palette.ACCENT));
    path.forEach(z -> plane.mark(dot, 2, z));
    if (!path.isEmpty()) {
      Mark start = Mark.circle(4.5, new Style(Palette.WHITE, Palette.ACCENT, 1.5));
      plane.mark(start, 5, path.get(0));
      figure.explain(start, "start");
    }
    if (path.size() > 1) {
      figure.explain(Mark.line(style).under(dot), "iterates");
    }
    boolean found = outcome.status().isEigenvalue();
    Mark end =
        found
            ? Mark.circle(3.2, Style.filled(Palette.INK))
            : Mark.polygon(4, 4.4, Math.PI / 4, Style.stroked(Palette.INK, 1.3));
    plane.mark(end, 4, outcome.limit().point());
    figure.explain(end, found ? "eigenvalue" : "last iterate");
  }

  private static Scene.Shape arrowhead(double x, double y, double angle) {
    Polyline head = new Polyline();
    for (double turn : new double[] {0, 2.55, -2.55}) {
      head.add(x + 6.5 * Math.cos(angle + turn), y + 6.5 * Math.sin(angle + turn));
    }
    return new Scene.Shape(List.of(head), true, Style.filled(Palette.ACCENT));
  }

  private static void drawSteps(Figure figure, Box box, List<Complex> path) {
    double[] steps =
        IntStream.range(1, path.size())
            .mapToDouble(k -> path.get(k).minus(path.get(k - 1)).abs())
            .toArray();
    new LogChart(
            figure, box, indexAxis("step", 1, steps.length), "length of the step", List.of(steps))
        .draw(indices(1, steps.length), steps, Palette.ACCENT, LogChart.marker(0, Palette.ACCENT));
  }

  private static void drawVectors(Figure figure, Box box, List<double[]> moduli, boolean twoSided) {
    int longest = moduli.stream().mapToInt(v -> v.length).max().orElseThrow();
    int first = twoSided ? 1 - longest / 2 : 1;
    Axis entries = indexAxis("entry of the eigenvector", first, longest);
    LogChart chart = new LogChart(figure, box, entries, "modulus", moduli);
    List<Integer> colours = Palette.distinct(moduli.size());
    for (int k = 0; k < moduli.size(); k++) {
      double[] v = moduli.get(k);
      Mark sign =
          chart.draw(
              indices(first, v.length), v, colours.get(k), LogChart.marker(k, colours.get(k)));
      if (moduli.size() <= Palette.DISTINCT_COUNT) {
        figure.explain(sign, moduli.size() == 1 ? "eigenvector" : "eigenvector " + (k + 1));
      }
    }
    if (moduli.size() > Palette.DISTINCT_COUNT) {
      figure.explain(Mark.swatch(colours.subList(0, 4)), moduli.size() + " eigenvectors");
    }
  }

  private static Axis indexAxis(String name, int first, int count) {
    double margin = Math.max(0.4, 0.03 * count);
    return Axis.counting(name, first - margin, first + count - 1 + margin, CHART_WIDTH);
  }

  private static double[] indices(int first, int count) {
    return IntStream.range(first, first + count).asDoubleStream().toArray();
  }
}
