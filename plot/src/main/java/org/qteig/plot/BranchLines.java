package org.qteig.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.qteig.plot.Scene.Style;

/**
 * Joins the points of neighbouring columns of a sweep into lines. The solver does not say which
 * eigenvalue continues which, so two are joined only if they are close in the picture and each is
 * the other's nearest. Any other point stays a dot. All lengths are in the scene's units.
 */
final class BranchLines {
  /** Columns further apart than this are too coarse to be joined. */
  private static final double WIDEST_STEP = 9.5;

  /** The steepest slope of a line, and the rise that is allowed however close the columns are. */
  private static final double STEEPEST = 4;

  /** Points of a column closer than this are one; that also bounds the size of the picture. */
  private static final double COINCIDENT = 0.75;

  private final Panel panel;
  private final List<Polyline> lines = new ArrayList<>();

  /** The lines that reach the last column, where that is, and their heights there. */
  private List<Polyline> open = List.of();

  private double lastX = Double.NEGATIVE_INFINITY;
  private double[] lastY = {};

  BranchLines(Panel panel) {
    this.panel = panel;
  }

  /** Takes the next column to the right, which may be empty. */
  void add(double parameter, double[] values) {
    double x = panel.x(parameter);
    double[] y = heights(values);
    double reach = x - lastX > WIDEST_STEP ? -1 : STEEPEST * Math.max(1, x - lastX);
    List<Polyline> continued = new ArrayList<>();
    for (int i = 0; i < y.length; i++) {
      int before = nearest(lastY, y[i]);
      if (before >= 0
          && Math.abs(lastY[before] - y[i]) <= reach
          && nearest(y, lastY[before]) == i) {
        continued.add(open.get(before));
      } else {
        continued.add(new Polyline());
        lines.add(continued.get(i));
      }
      continued.get(i).add(x, y[i]);
    }
    open = continued;
    lastX = x;
    lastY = y;
  }

  private double[] heights(double[] values) {
    DoubleStream.Builder kept = DoubleStream.builder();
    double last = Double.NEGATIVE_INFINITY;
    for (double y : Arrays.stream(values).map(panel::y).sorted().toArray()) {
      if (y >= last + COINCIDENT && panel.box().contains(panel.box().left(), y)) {
        kept.add(y);
        last = y;
      }
    }
    return kept.build().toArray();
  }

  /** Returns the index of the nearest of some rising values, or -1 if there are none. */
  private static int nearest(double[] values, double to) {
    int found = Arrays.binarySearch(values, to);
    int above = found >= 0 ? found : -found - 1;
    boolean lower =
        above == values.length || (above > 0 && to - values[above - 1] < values[above] - to);
    return lower ? above - 1 : above;
  }

  /** Draws the lines and dots, and gives them an entry in the legend if there are any. */
  void draw(Style style, String meaning) {
    Mark dot = Mark.circle(style.width() / 2 + 0.9, Style.filled(style.stroke()));
    // Dots that would cover each other are drawn once.
    BitSet covered = new BitSet();
    int across = (int) panel.box().right() + 1;
    for (Polyline line : lines) {
      int place = ((int) line.y(0)) * across + (int) line.x(0);
      if (line.size() > 1) {
        panel.stroke(line, style);
      } else if (!covered.get(place)) {
        covered.set(place);
        panel.figure().add(dot.at(line.x(0), line.y(0)));
      }
    }
    if (!lines.isEmpty()) {
      boolean joined = lines.stream().anyMatch(line -> line.size() > 1);
      panel.figure().explain(joined ? Mark.line(style) : dot, meaning);
    }
  }
}
