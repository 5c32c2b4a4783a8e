package org.qteig.plot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;

/** A growing chain of points of a scene. */
final class Polyline {
  private double[] points = new double[8];
  private int size;

  static Polyline of(double... pairs) {
    Polyline line = new Polyline();
    for (int i = 0; i < pairs.length; i += 2) {
      line.add(pairs[i], pairs[i + 1]);
    }
    return line;
  }

  void add(double x, double y) {
    if (2 * size == points.length) {
      points = Arrays.copyOf(points, 2 * points.length);
    }
    points[2 * size] = x;
    points[2 * size + 1] = y;
    size++;
  }

  int size() {
    return size;
  }

  double x(int i) {
    return points[2 * i];
  }

  double y(int i) {
    return points[2 * i + 1];
  }

  /** Returns the pieces inside a box. The points may be any distance outside it. */
  List<Polyline> clipped(Box box) {
    List<Polyline> pieces = new ArrayList<>();
    boolean joined = false;
    for (int i = 0; i + 1 < size; i++) {
      double[] s = Arrays.copyOfRange(points, 2 * i, 2 * i + 4);
      boolean visible =
          cut(s, 0, box.left(), -1)
              && cut(s, 0, box.right(), 1)
              && cut(s, 1, box.top(), -1)
              && cut(s, 1, box.bottom(), 1);
      if (visible && joined) {
        pieces.get(pieces.size() - 1).add(s[2], s[3]);
      } else if (visible) {
        pieces.add(of(s));
      }
      joined = visible && box.contains(x(i + 1), y(i + 1));
    }
    return pieces;
  }

  /** Returns the line with all that lies above or below two heights moved onto them. */
  Polyline pressedBetween(double top, double bottom) {
    Polyline pressed = new Polyline();
    for (int i = 0; i < size; i++) {
      int before = Math.max(0, i - 1);
      double[] s = {x(before), y(before), x(i), y(i)};
      if (cut(s, 1, top, -1) && cut(s, 1, bottom, 1)) {
        pressed.add(s[0], s[1]);
        pressed.add(s[2], s[3]);
      }
      pressed.add(x(i), Math.max(top, Math.min(bottom, y(i))));
    }
    return pressed;
  }

  /** Returns whether some of the line is in the box, or within this distance of it. */
  boolean passesWithin(double distance, Box box) {
    double d = Panel.near(distance);
    return !clipped(
            new Box(box.left() - d, box.top() - d, box.width() + 2 * d, box.height() + 2 * d))
        .isEmpty();
  }

  /** Visits points of the pieces inside a box, in order and less than a step apart. */
  void walk(Box box, double step, BiConsumer<Double, Double> visitor) {
    for (Polyline piece : clipped(box)) {
      for (int i = 0; i + 1 < piece.size(); i++) {
        double dx = piece.x(i + 1) - piece.x(i);
        double dy = piece.y(i + 1) - piece.y(i);
        int steps = 1 + (int) (Math.hypot(dx, dy) / step);
        for (int k = 0; k <= steps; k++) {
          visitor.accept(piece.x(i) + dx * k / steps, piece.y(i) + dy * k / steps);
        }
      }
    }
  }

  /** Returns the greatest distance of a point from the first. */
  double extent() {
    double extent = 0;
    for (int i = 1; i < size; i++) {
      extent = Math.max(extent, Math.hypot(x(i) - x(0), y(i) - y(0)));
    }
    return extent;
  }

  /** Cuts off the part of a segment beyond a bound, and says whether any of it is left. */
  private static boolean cut(double[] segment, int axis, double bound, int outwards) {
    boolean first = outwards * (segment[axis] - bound) > 0;
    boolean second = outwards * (segment[2 + axis] - bound) > 0;
    if (first != second) {
      // Measuring from the end that stays keeps the accuracy when the other is far away.
      int out = first ? 0 : 2;
      int in = 2 - out;
      int other = 1 - axis;
      double fraction = (bound - segment[in + axis]) / (segment[out + axis] - segment[in + axis]);
      segment[out + other] =
          segment[in + other] + fraction * (segment[out + other] - segment[in + other]);
      segment[out + axis] = bound;
    }
    return !(first && second);
  }

  /** Returns a line within the tolerance of this one, by the method of Douglas and Peucker. */
  Polyline simplified(double tolerance) {
    Polyline kept = of(x(0), y(0));
    Deque<Integer> ends = new ArrayDeque<>(List.of(size - 1));
    int from = 0;
    while (!ends.isEmpty()) {
      int to = ends.element();
      int farthest = from;
      double worst = tolerance * tolerance;
      for (int i = from + 1; i < to; i++) {
        double square = squaredDistance(i, from, to);
        if (square > worst) {
          worst = square;
          farthest = i;
        }
      }
      if (farthest == from) {
        from = ends.pop();
        kept.add(x(from), y(from));
      } else {
        ends.push(farthest);
      }
    }
    return kept;
  }

  /** Returns the square of the distance from one point to the chord between two others. */
  double squaredDistance(int point, int from, int to) {
    double dx = x(to) - x(from);
    double dy = y(to) - y(from);
    double px = x(point) - x(from);
    double py = y(point) - y(from);
    double along = px * dx + py * dy;
    double fraction = along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
    px -= fraction * dx;
    py -= fraction * dy;
    return px * px + py * py;
  }
}
