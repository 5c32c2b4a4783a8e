package org.qteig.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Extent;
import org.qteig.api.Spectrum;
import org.qteig.plot.Scene.Style;

/** One number of the spectrum, as a colour over the plane of two parameters. */
final class PhaseDiagram implements SweepChart {
  private static final Box BOX = new Box(Figure.LEFT, Figure.TOP, 460, 460);

  /**
   * How far past its threshold a value may be and still count as on it, relative to the largest.
   * Stable schemes have a radius of exactly 1 over whole regions, apart from rounding errors.
   */
  private static final double SLACK = 1e-9;

  /** The most flawed cells of one kind that get a mark each, besides their colour. */
  private static final int MOST_MARKED = 100;

  private final SweptParameter across;
  private final SweptParameter up;
  private final SweepQuantity quantity;

  /** The cells, row by row from the top. A value that is not known is not a number. */
  private final double[] values;

  private final @Nullable Flaw[] flaws;

  PhaseDiagram(SweptParameter across, SweptParameter up, SweepQuantity quantity) {
    this.across = across;
    this.up = up;
    this.quantity = quantity;
    values = new double[across.slots() * up.slots()];
    flaws = new Flaw[values.length];
    Arrays.fill(values, Double.NaN);
  }

  @Override
  public void add(long point, Spectrum spectrum, Supplier<ChainCurve> curve) {
    if (spectrum.isComplete()
        && across.isDrawn((int) (point / up.points()))
        && up.isDrawn((int) (point % up.points()))) {
      values[cell(point)] =
          switch (quantity) {
            case COUNT -> Captions.found(spectrum);
            case RADIUS -> spectrum.extent().map(Extent::radius).orElse(Double.NaN);
            case ABSCISSA -> spectrum.extent().map(Extent::abscissa).orElse(Double.NaN);
          };
    }
  }

  @Override
  public void flag(long point, Flaw flaw) {
    flaws[cell(point)] = flaw.or(flaws[cell(point)]);
  }

  private int cell(long point) {
    int row = up.slots() - 1 - up.slot((int) (point % up.points()));
    return row * across.slots() + across.slot((int) (point / up.points()));
  }

  private @Nullable Flaw flaw(int cell) {
    return flaws[cell] == null && Double.isNaN(values[cell]) ? Flaw.FAILED : flaws[cell];
  }

  @Override
  public String draw(Figure figure, boolean asymptotic) {
    Panel panel = new Panel(figure, BOX, across.axis(0.5, BOX.width()), up.axis(0.5, BOX.height()));
    String noun = asymptotic ? "outlier" : "isolated eigenvalue";
    String name =
        switch (quantity) {
          case COUNT -> "number of " + noun + "s";
          case RADIUS -> "spectral radius";
          case ABSCISSA -> "spectral abscissa";
        };
    if (known().findAny().isEmpty()) {
      paint(figure, value -> Palette.WHITE);
    } else if (quantity == SweepQuantity.COUNT) {
      drawCounts(panel, name, noun);
    } else {
      drawExtents(panel, name, quantity == SweepQuantity.RADIUS ? 1 : 0);
    }
    panel.drawFrame();
    for (Flaw flaw : Flaw.values()) {
      mark(figure, flaw);
    }
    return "The " + name + (asymptotic ? " of long finite matrices" : "");
  }

  private DoubleStream known() {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }

  private void paint(Figure figure, DoubleToIntFunction colour) {
    int[] cells = new int[values.length];
    for (int cell = 0; cell < cells.length; cell++) {
      Flaw flaw = flaw(cell);
      cells[cell] = flaw == null ? colour.applyAsInt(values[cell]) : flaw.shade;
    }
    figure.add(new Scene.Raster(cells, across.slots(), BOX));
  }

  /** Gives each count a colour of its own, or if there are too many, a place on a scale. */
  private void drawCounts(Panel panel, String name, String noun) {
    double[] counts = known().distinct().sorted().toArray();
    if (counts.length > Palette.DISTINCT_COUNT) {
      double low = counts[0];
      double high = counts[counts.length - 1];
      paint(panel.figure(), count -> Palette.depth((count - low) / (high - low)));
      ColourBar.draw(panel, Axis.counting(name, low, high, BOX.height()), Palette::depth);
      return;
    }
    List<Integer> hues = Palette.distinct(counts.length);
    int skipped = counts[0] == 0 ? 1 : 0;
    DoubleToIntFunction colour =
        count -> count == 0 ? Palette.GAP : hues.get(Arrays.binarySearch(counts, count) - skipped);
    paint(panel.figure(), colour);
    for (double count : counts) {
      Mark swatch = Mark.swatch(List.of(colour.applyAsInt(count)));
      panel.figure().explain(swatch, NumberLabels.count((long) count, noun));
    }
  }

  /** Paints values up to the threshold of stability blue, and the others orange. */
  private void drawExtents(Panel panel, String name, int threshold) {
    DoubleSummaryStatistics range = known().summaryStatistics();
    double slack = SLACK * Math.max(threshold, Math.max(-range.getMin(), range.getMax()));
    double level = threshold + slack;
    // Values that differ only by rounding errors get one colour.
    double room = range.getMax() - range.getMin() > slack ? 0 : slack == 0 ? 1 : 1e8 * slack;
    double low = range.getMin() - room;
    double high = range.getMax() + room;
    double top = Math.min(high, level);
    double bottom = Math.max(low, level);
    DoubleToIntFunction colour =
        value ->
            value <= level
                ? Palette.side(false, (top - value) / Math.max(top - low, 1e3 * slack))
                : Palette.side(true, (value - bottom) / (high - bottom));
    paint(panel.figure(), colour);
    ColourBar.draw(
        panel,
        Axis.linear(name, low, high, BOX.height()),
        fraction -> colour.applyAsInt(low + fraction * (high - low)));
    if (Math.abs(range.getMin() - threshold) <= slack) {
      // These cells have a colour that takes no room on the bar.
      Mark swatch = Mark.swatch(List.of(colour.applyAsInt(range.getMin())));
      panel.figure().explain(swatch, name + " " + threshold);
    }
    List<Polyline> line = LevelLine.of(values, across.slots(), level, BOX);
    if (!line.isEmpty()) {
      Style style = Style.stroked(Palette.INK, 1.3);
      panel.figure().add(new Scene.Shape(line, false, style));
      panel.figure().explain(Mark.line(style), "where the " + name + " passes " + threshold);
    }
  }

  /** Explains the cells with a flaw. A few would be overlooked, so they are marked as well. */
  private void mark(Figure figure, Flaw flaw) {
    int[] cells =
        IntStream.range(0, values.length)
            .filter(cell -> flaw(cell) == flaw)
            .limit(MOST_MARKED + 1)
            .toArray();
    Mark sign = Mark.swatch(List.of(flaw.shade));
    if (cells.length <= MOST_MARKED) {
      sign = sign.under(flaw.mark());
      for (int cell : cells) {
        int row = cell / across.slots();
        double x = BOX.left() + BOX.width() * (cell % across.slots() + 0.5) / across.slots();
        figure.add(flaw.mark().at(x, BOX.top() + BOX.height() * (row + 0.5) / up.slots()));
      }
    }
    if (cells.length > 0) {
      figure.explain(sign, flaw.meaning);
    }
  }
}
