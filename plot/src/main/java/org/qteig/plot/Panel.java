package org.qteig.plot;

import java.util.List;
import org.qteig.plot.Scene.Anchor;
import org.qteig.plot.Scene.Shape;
import org.qteig.plot.Scene.Style;
import org.qteig.plot.Scene.Text;

/** A framed rectangle of a figure with two axes. */
record Panel(Figure figure, Box box, Axis horizontal, Axis vertical) {
  /** The room that ticks and titles take to the left of a panel. */
  static final double LEFT_ROOM = 76;

  /** The room that ticks and titles take below a panel. */
  static final double BOTTOM_ROOM = 46;

  static final Style FRAME = Style.stroked(Palette.INK, 0.9);

  private static final double TICK_LENGTH = 4.5;
  static final double TICK_SIZE = 12;
  static final double TITLE_SIZE = 13.5;

  /** How far simplifying may move a line, in the scene's units. Tuned: an eighth of a pixel. */
  static final double LINE_TOLERANCE = 0.04;

  /** Coordinates are clamped to this many panel widths, so that their products are finite. */
  private static final double FAR = 1e100;

  double x(double value) {
    return box.left() + box.width() * near(horizontal.fraction().applyAsDouble(value));
  }

  double y(double value) {
    return box.bottom() - box.height() * near(vertical.fraction().applyAsDouble(value));
  }

  static double near(double fraction) {
    return Math.max(-FAR, Math.min(FAR, fraction));
  }

  /** Puts a mark at a pair of values, if that is in view. */
  void mark(Mark mark, double across, double up) {
    if (box.contains(x(across), y(up))) {
      figure.add(mark.at(x(across), y(up)));
    }
  }

  /** Draws the part of a line of the scene that is in view. */
  void stroke(Polyline line, Style style) {
    List<Polyline> pieces =
        line.clipped(box).stream().map(p -> p.simplified(LINE_TOLERANCE)).toList();
    figure.add(new Shape(pieces, false, style));
  }

  /** Draws a faint line across the panel at each tick. */
  void drawGrid() {
    Style faint = Style.stroked(Palette.GRID, 0.7);
    for (Axis.Tick tick : horizontal.ticks()) {
      figure.add(Shape.line(tickX(tick), box.top(), tickX(tick), box.bottom(), faint));
    }
    for (Axis.Tick tick : vertical.ticks()) {
      figure.add(Shape.line(box.left(), tickY(tick), box.right(), tickY(tick), faint));
    }
  }

  /** Draws the frame, the ticks and the titles. A label that would touch another is left out. */
  void drawFrame() {
    figure.add(box.painted(FRAME));
    figure.reserve(box.right(), box.bottom() + BOTTOM_ROOM);
    double free = Double.NEGATIVE_INFINITY;
    for (Axis.Tick tick : horizontal.ticks()) {
      double x = tickX(tick);
      double half = tick.label().width(TICK_SIZE) / 2;
      figure.add(Shape.line(x, box.bottom(), x, box.bottom() + TICK_LENGTH, FRAME));
      if (x - half >= free) {
        figure.add(new Text(tick.label(), x, box.bottom() + 18, TICK_SIZE, Anchor.MIDDLE));
        free = x + half + 6;
      }
    }
    double widest = 0;
    for (Axis.Tick tick : vertical.ticks()) {
      double y = tickY(tick);
      figure.add(Shape.line(box.left() - TICK_LENGTH, y, box.left(), y, FRAME));
      figure.add(new Text(tick.label(), box.left() - 8, y + 4.2, TICK_SIZE, Anchor.END));
      widest = Math.max(widest, tick.label().width(TICK_SIZE));
    }
    double across = box.left() + box.width() / 2;
    figure.add(new Text(horizontal.title(), across, box.bottom() + 38, TITLE_SIZE, Anchor.MIDDLE));
    if (!vertical.title().body().isEmpty()) {
      double x = box.left() - widest - 17;
      // A title longer than the panel starts lower, where there is room.
      double y = box.top() + Math.max(box.height(), vertical.title().width(TITLE_SIZE) - 60) / 2;
      figure.add(new Text(vertical.title(), x, y, TITLE_SIZE, Anchor.MIDDLE, Palette.INK, true));
    }
  }

  private double tickX(Axis.Tick tick) {
    return box.left() + box.width() * tick.fraction();
  }

  private double tickY(Axis.Tick tick) {
    return box.bottom() - box.height() * tick.fraction();
  }
}
