package org.qteig.plot;

import java.util.ArrayList;
import java.util.List;

/** Finds where values on a grid pass a level, by marching squares. */
final class LevelLine {
  /** A crossing within this fraction of a cell from a value shows that value to be the level. */
  private static final double ON_LEVEL = 1e-5;

  private LevelLine() {}

  /**
   * Returns the pieces of the line. There are none next to a value that is not a number.
   *
   * @param values at the centres of equal cells that fill the box, row by row from the top
   */
  static List<Polyline> of(double[] values, int columns, double level, Box box) {
    int rows = values.length / columns;
    List<Polyline> pieces = new ArrayList<>();
    for (int row = 0; row + 1 < rows; row++) {
      for (int column = 0; column + 1 < columns; column++) {
        int[] x = {column, column + 1, column + 1, column, column};
        int[] y = {row, row, row + 1, row + 1, row};
        Polyline crossings = new Polyline();
        for (int side = 0; side < 4; side++) {
          double from = values[y[side] * columns + x[side]] - level;
          double to = values[y[side + 1] * columns + x[side + 1]] - level;
          if ((from <= 0 && to > 0) || (from > 0 && to <= 0)) {
            double exact = from / (from - to);
            // Beside a plateau on the level, the values do not say where it ends.
            double t = Math.min(exact, 1 - exact) < ON_LEVEL ? 0.5 : exact;
            crossings.add(
                box.left() + box.width() * (x[side] + t * (x[side + 1] - x[side]) + 0.5) / columns,
                box.top() + box.height() * (y[side] + t * (y[side + 1] - y[side]) + 0.5) / rows);
          }
        }
        for (int i = 0; i + 1 < crossings.size(); i += 2) {
          pieces.add(
              Polyline.of(crossings.x(i), crossings.y(i), crossings.x(i + 1), crossings.y(i + 1)));
        }
      }
    }
    return pieces;
  }
}
