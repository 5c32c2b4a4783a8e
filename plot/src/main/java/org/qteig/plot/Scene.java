package org.qteig.plot;

import java.util.List;

/**
 * A finished picture, in no file format yet. Lengths are in units of one SVG pixel, y grows
 * downwards, and colours are ARGB.
 *
 * @param items what to paint on white, in order
 */
record Scene(String title, int width, int height, List<Item> items) {
  /** Something to paint. */
  sealed interface Item {}

  /** How to paint a shape. Either colour may be {@link Palette#NONE}. */
  record Style(int fill, int stroke, double width) {
    static Style filled(int colour) {
      return new Style(colour, Palette.NONE, 0);
    }

    static Style stroked(int colour, double width) {
      return new Style(Palette.NONE, colour, width);
    }
  }

  /** Open lines, or closed ones that bound an area by the even-odd rule. */
  record Shape(List<Polyline> parts, boolean closed, Style style) implements Item {
    static Shape line(double x0, double y0, double x1, double y1, Style style) {
      return new Shape(List.of(Polyline.of(x0, y0, x1, y1)), false, style);
    }

    static Shape box(double x, double y, double width, double height, Style style) {
      Polyline corners = Polyline.of(x, y, x + width, y, x + width, y + height, x, y + height);
      return new Shape(List.of(corners), true, style);
    }
  }

  record Circle(double x, double y, double radius, Style style) implements Item {}

  /** The point of a text's baseline that its position gives. */
  enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    /** The fraction of the text that lies before the point. */
    final double fraction;

    Anchor(double fraction) {
      this.fraction = fraction;
    }
  }

  /** One line of text; a vertical one reads upwards. */
  record Text(
      Label label, double x, double y, double size, Anchor anchor, int colour, boolean vertical)
      implements Item {
    Text(Label label, double x, double y, double size, Anchor anchor) {
      this(label, x, y, size, anchor, Palette.INK, false);
    }
  }

  /** Square-edged cells, row by row from the top, stretched over a rectangle. */
  @SuppressWarnings("ArrayRecordComponent") // Millions of cells, which are never compared.
  record Raster(int[] cells, int columns, Box box) implements Item {
    int rows() {
      return cells.length / columns;
    }
  }
}
