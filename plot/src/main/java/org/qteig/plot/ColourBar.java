package org.qteig.plot;

import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.qteig.plot.Scene.Anchor;
import org.qteig.plot.Scene.Text;

/** The scale of a panel's colours, to the right of it. */
final class ColourBar {
  private static final int STEPS = 512;

  private ColourBar() {}

  /**
   * Draws the bar.
   *
   * @param colour gives the colour at each fraction of the axis
   */
  static void draw(Panel beside, Axis axis, DoubleToIntFunction colour) {
    Figure figure = beside.figure();
    Box box = new Box(beside.box().right() + 16, beside.box().top(), 14, beside.box().height());
    int[] cells =
        IntStream.range(0, STEPS).map(i -> colour.applyAsInt(1 - (i + 0.5) / STEPS)).toArray();
    figure.add(new Scene.Raster(cells, 1, box));
    figure.add(box.painted(Panel.FRAME));
    double widest = 0;
    for (Axis.Tick tick : axis.ticks()) {
      double y = box.bottom() - box.height() * tick.fraction();
      figure.add(Scene.Shape.line(box.right(), y, box.right() + 4, y, Panel.FRAME));
      figure.add(new Text(tick.label(), box.right() + 7, y + 4.2, Panel.TICK_SIZE, Anchor.START));
      widest = Math.max(widest, tick.label().width(Panel.TICK_SIZE));
    }
    double x = box.right() + widest + 26;
    double y = box.top() + box.height() / 2;
    figure.add(new Text(axis.title(), x, y, Panel.TITLE_SIZE, Anchor.MIDDLE, Palette.INK, true));
    figure.reserve(x - 10, box.bottom());
  }
}
