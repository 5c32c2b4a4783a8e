package org.qteig.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Band;
import org.qteig.api.Complex;
import org.qteig.api.LimitArc;
import org.qteig.api.Spectrum;
import org.qteig.plot.Scene.Shape;
import org.qteig.plot.Scene.Style;

/** The spectrum against one parameter: one panel if it is real, and else one for each part. */
final class DispersionChart implements SweepChart {
  private static final double WIDTH = 540;

  /** Imaginary parts below this fraction of the largest real part are rounding errors. */
  private static final double NEGLIGIBLE = 1e-12;

  /** The least distance between two marks of flawed points, in the scene's units. */
  private static final double FLAW_ROOM = 3;

  private static final Style SHADE = Style.filled(Palette.winding(1, 3));
  private static final Style EDGE = Style.stroked(Palette.CURVE, 0.8);

  private final SweptParameter parameter;
  private final @Nullable Window window;

  /** The parts of the spectrum, by slot. */
  private final NavigableMap<Integer, SpectrumParts> re = new TreeMap<>();

  private final NavigableMap<Integer, SpectrumParts> im = new TreeMap<>();
  private final @Nullable Flaw[] flaws;

  DispersionChart(SweptParameter parameter, @Nullable Window window) {
    this.parameter = parameter;
    this.window = window;
    flaws = new Flaw[parameter.slots()];
  }

  @Override
  public void add(long point, Spectrum spectrum, Supplier<ChainCurve> curve) {
    if (parameter.isDrawn((int) point)) {
      List<List<Complex>> lines = essential(spectrum, curve);
      re.put(parameter.slot((int) point), new SpectrumParts(spectrum, lines, Complex::re));
      im.put(parameter.slot((int) point), new SpectrumParts(spectrum, lines, Complex::im));
    }
  }

  private static List<List<Complex>> essential(Spectrum spectrum, Supplier<ChainCurve> curve) {
    if (!spectrum.bands().isEmpty()) {
      return spectrum.bands().stream()
          .map(band -> List.of(Complex.of(band.low()), Complex.of(band.high())))
          .toList();
    }
    if (!spectrum.arcs().isEmpty()) {
      return spectrum.arcs().stream().map(LimitArc::points).toList();
    }
    // Without an extent the work was cut short, and the curve may not be what was asked for.
    return spectrum.essentialExtent().isEmpty()
        ? List.of()
        : curve.get().leads().stream().flatMap(lead -> lead.samples().stream()).toList();
  }

  @Override
  public void flag(long point, Flaw flaw) {
    int slot = parameter.slot((int) point);
    flaws[slot] = flaw.or(flaws[slot]);
  }

  @Override
  public String draw(Figure figure, boolean asymptotic) {
    DoubleSummaryStatistics x = range(re);
    DoubleSummaryStatistics y = range(im);
    boolean real = largest(y) <= NEGLIGIBLE * largest(x);
    String essential =
        real
            ? asymptotic ? "limit set" : "bands"
            : asymptotic ? "range of the arcs" : "range of the curve a(T)";
    Box box = new Box(Figure.LEFT, Figure.TOP + 6, WIDTH, real ? 380 : 250);
    Band shown = window == null ? padded(x) : new Band(window.x0(), window.x1());
    drawPanel(panel(figure, box, real ? "λ" : "Re λ", shown), re, essential, asymptotic);
    if (!real) {
      box = new Box(box.left(), box.bottom() + Panel.BOTTOM_ROOM + 14, WIDTH, box.height());
      shown = window == null ? padded(y) : new Band(window.y0(), window.y1());
      drawPanel(panel(figure, box, "Im λ", shown), im, essential, asymptotic);
    }
    return asymptotic ? "Limit of long finite matrices" : "Spectrum";
  }

  private static DoubleSummaryStatistics range(NavigableMap<Integer, SpectrumParts> columns) {
    return columns.values().stream().flatMapToDouble(SpectrumParts::values).summaryStatistics();
  }

  private static double largest(DoubleSummaryStatistics range) {
    return range.getCount() == 0 ? 0 : Math.max(-range.getMin(), range.getMax());
  }

  private static Band padded(DoubleSummaryStatistics range) {
    if (largest(range) == 0) {
      return new Band(-1, 1);
    }
    double span = range.getMax() - range.getMin();
    double margin = 0.05 * (span > NEGLIGIBLE * largest(range) ? span : largest(range));
    return new Band(range.getMin() - margin, range.getMax() + margin);
  }

  private Panel panel(Figure figure, Box box, String name, Band shown) {
    Axis vertical = Axis.linear(name, shown.low(), shown.high(), box.height());
    return new Panel(figure, box, parameter.axis(0, WIDTH), vertical);
  }

  private void drawPanel(
      Panel panel,
      NavigableMap<Integer, SpectrumParts> columns,
      String essential,
      boolean asymptotic) {
    panel.drawGrid();
    drawBands(panel, columns, essential);
    panel.drawFrame();
    for (SpectrumParts.Kind kind : SpectrumParts.Kind.values()) {
      BranchLines branches = new BranchLines(panel);
      for (int slot = 0; slot < parameter.slots(); slot++) {
        SpectrumParts parts = columns.get(slot);
        branches.add(parameter.value(slot), parts == null ? new double[0] : parts.points(kind));
      }
      switch (kind) {
        case EMBEDDED -> branches.draw(Style.stroked(Palette.EMBEDDED, 1.8), "embedded eigenvalue");
        case LAST_END ->
            branches.draw(Style.stroked(Palette.LEFT_CURVE, 4), "outlier of the last end");
        case ISOLATED ->
            branches.draw(
                Style.stroked(Palette.INK, 1.8),
                asymptotic ? "outlier of the first end" : "isolated eigenvalue");
      }
    }
    drawFlaws(panel, columns);
  }

  /** Shades the bands, run by run of neighbouring slots that have equally many. */
  private void drawBands(Panel panel, NavigableMap<Integer, SpectrumParts> columns, String name) {
    List<Polyline> areas = new ArrayList<>();
    List<Polyline> edges = new ArrayList<>();
    List<List<Band>> run = new ArrayList<>();
    for (int slot = 0; slot <= parameter.slots(); slot++) {
      SpectrumParts parts = columns.get(slot);
      List<Band> bands = parts == null ? List.of() : parts.bands();
      if (!run.isEmpty() && bands.size() != run.get(0).size()) {
        for (int k = 0; k < run.get(0).size(); k++) {
          int band = k;
          int first = slot - run.size();
          Polyline low =
              edge(panel, first, run.stream().mapToDouble(b -> b.get(band).low()).toArray());
          Polyline high =
              edge(panel, first, run.stream().mapToDouble(b -> b.get(band).high()).toArray());
          edges.addAll(Arrays.asList(low, high));
          areas.add(between(low, high, panel.box()));
        }
        run.clear();
      }
      run.add(bands);
    }
    panel.figure().add(new Shape(areas, true, SHADE));
    edges.forEach(edge -> panel.stroke(edge, EDGE));
    if (!areas.isEmpty()) {
      panel.figure().explain(Mark.swatch(List.of(SHADE.fill())), name);
    }
  }

  /** Returns the line through the values of some slots, continued half way to their neighbours. */
  private Polyline edge(Panel panel, int first, double[] values) {
    Polyline line = Polyline.of(border(panel, first), panel.y(values[0]));
    for (int i = 0; i < values.length; i++) {
      line.add(panel.x(parameter.value(first + i)), panel.y(values[i]));
    }
    line.add(border(panel, first + values.length), panel.y(values[values.length - 1]));
    return line;
  }

  /** Returns where a slot begins. */
  private double border(Panel panel, int slot) {
    if (slot == 0 || slot == parameter.slots()) {
      return slot == 0 ? panel.box().left() : panel.box().right();
    }
    return (panel.x(parameter.value(slot - 1)) + panel.x(parameter.value(slot))) / 2;
  }

  /** Returns the outline of the part of the box that lies between two lines. */
  private static Polyline between(Polyline low, Polyline high, Box box) {
    Polyline outline = new Polyline();
    for (int i = 0; i < low.size(); i++) {
      outline.add(low.x(i), low.y(i));
    }
    for (int i = high.size() - 1; i >= 0; i--) {
      outline.add(high.x(i), high.y(i));
    }
    return outline.pressedBetween(box.top(), box.bottom()).simplified(Panel.LINE_TOLERANCE);
  }

  /** Marks the flawed points along the top of the panel. */
  private void drawFlaws(Panel panel, NavigableMap<Integer, SpectrumParts> columns) {
    for (Flaw flaw : Flaw.values()) {
      double free = Double.NEGATIVE_INFINITY;
      for (int slot = 0; slot < flaws.length; slot++) {
        double x = panel.x(parameter.value(slot));
        if ((columns.containsKey(slot) ? flaws[slot] : Flaw.FAILED) == flaw && x >= free) {
          panel.figure().add(flaw.mark().at(x, panel.box().top() - 5.5));
          panel.figure().explain(flaw.mark(), flaw.meaning);
          free = x + FLAW_ROOM;
        }
      }
    }
  }
}
