package org.qteig.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The winding number of polygons on a fine grid, by counting signed crossings along each row.
 * Unlike an arrangement of the arcs, this does not care if the curve touches or retraces itself.
 * The cells are so small that the line of the curve covers the error of the regions' edges.
 */
final class WindingMap {
  private static final double CELLS_PER_UNIT = 3;

  /** How far smoothing may move an outline. Derived: just above the 1/√2 cells of a stair step. */
  private static final double STAIR_TOLERANCE = 0.8 / CELLS_PER_UNIT;

  /** The steps east, south, west and north. */
  private static final int[] DX = {1, 0, -1, 0};

  private static final int[] DY = {0, 1, 0, -1};

  private final Box box;
  private final int columns;
  private final int rows;
  private final short[] cells;

  /** Maps the winding number of some lines less that of others. Each set must be closed. */
  WindingMap(List<Polyline> added, List<Polyline> subtracted, Box box) {
    this.box = box;
    columns = (int) Math.ceil(CELLS_PER_UNIT * box.width());
    rows = (int) Math.ceil(CELLS_PER_UNIT * box.height());
    cells = new short[columns * rows];
    added.forEach(line -> cross(line, 1));
    subtracted.forEach(line -> cross(line, -1));
    for (int start = 0; start < cells.length; start += columns) {
      for (int i = start + 1; i < start + columns; i++) {
        cells[i] += cells[i - 1];
      }
    }
  }

  private double column(double x) {
    return (x - box.left()) / box.width() * columns;
  }

  private double row(double y) {
    return (y - box.top()) / box.height() * rows;
  }

  private void cross(Polyline line, int sign) {
    for (int i = 0; i + 1 < line.size(); i++) {
      cross(column(line.x(i)), row(line.y(i)), column(line.x(i + 1)), row(line.y(i + 1)), sign);
    }
  }

  /**
   * Records where an edge crosses the centre line of each row. The winding number rises by 1 from
   * left to right across an edge that runs down the picture, and falls across one that runs up.
   */
  private void cross(double x0, double y0, double x1, double y1, int sign) {
    int first = (int) Math.max(0, Math.ceil(Math.min(y0, y1) - 0.5));
    int end = (int) Math.min(rows, Math.ceil(Math.max(y0, y1) - 0.5));
    for (int row = first; row < end; row++) {
      double x = x0 + (row + 0.5 - y0) / (y1 - y0) * (x1 - x0);
      int column = (int) Math.max(0, Math.ceil(x - 0.5));
      if (column < columns) {
        cells[row * columns + column] += (short) (y1 > y0 ? sign : -sign);
      }
    }
  }

  /** Returns the winding number at a point of the box. */
  int at(double x, double y) {
    return cells[
        Math.min(rows - 1, (int) row(y)) * columns + Math.min(columns - 1, (int) column(x))];
  }

  /**
   * Returns the outlines of the area of each winding number other than 0. A winding number is left
   * out unless it fills some square of 2 x 2 cells. That drops the slivers that the polygon
   * encloses where the curve retraces an arc.
   */
  NavigableMap<Integer, List<Polyline>> outlines() {
    NavigableSet<Integer> seen = new TreeSet<>();
    NavigableMap<Integer, List<Polyline>> outlines = new TreeMap<>();
    BitSet done = new BitSet();
    int previous = 0;
    for (int y = 0; y < rows; y++) {
      for (int x = 0; x < columns; x++) {
        int w = cells[y * columns + x];
        if (w == 0) {
          continue;
        }
        if (w != previous && is(w, x + 1, y) && is(w, x, y + 1) && is(w, x + 1, y + 1)) {
          seen.add(w);
          previous = w;
        }
        if (!is(w, x, y - 1) && !done.get(y * columns + x)) {
          Polyline outline = walk(w, x, y, done).simplified(STAIR_TOLERANCE);
          if (outline.size() > 3) {
            outlines.computeIfAbsent(w, key -> new ArrayList<>()).add(outline);
          }
        }
      }
    }
    outlines.keySet().retainAll(seen);
    return outlines;
  }

  private boolean is(int w, int x, int y) {
    return x >= 0 && x < columns && y >= 0 && y < rows && cells[y * columns + x] == w;
  }

  /** Walks once round an outline from the top edge of a cell, with the area on the right hand. */
  private Polyline walk(int w, int startX, int startY, BitSet topsDone) {
    Polyline outline = new Polyline();
    int x = startX;
    int y = startY;
    int heading = 0;
    do {
      int left = (heading + 3) % 4;
      outline.add(
          box.left() + (x + 0.5 + 0.5 * DX[left]) / columns * box.width(),
          box.top() + (y + 0.5 + 0.5 * DY[left]) / rows * box.height());
      if (heading == 0) {
        topsDone.set(y * columns + x);
      }
      if (!is(w, x + DX[heading], y + DY[heading])) {
        heading = (heading + 1) % 4;
      } else {
        x += DX[heading];
        y += DY[heading];
        if (is(w, x + DX[left], y + DY[left])) {
          x += DX[left];
          y += DY[left];
          heading = left;
        }
      }
    } while (x != startX || y != startY || heading != 0);
    outline.add(outline.x(0), outline.y(0));
    return outline;
  }
}
