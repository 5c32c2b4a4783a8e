package org.qteig.plot;

/**
 * A parameter that takes evenly spaced values, both ends included.
 *
 * @param name the title of its axis
 * @param from the first value
 * @param to the last value, which may be the lesser
 * @param points how many values it takes
 */
public record SweptParameter(String name, double from, double to, int points) {
  /** The most values that are drawn: more than a picture has pixels across. */
  static final int MOST_DRAWN = 2001;

  /**
   * Checks the range.
   *
   * @throws IllegalArgumentException unless it is finite and has a point
   */
  public SweptParameter {
    if (!Double.isFinite(to - from) || points < 1) {
      throw new IllegalArgumentException(
          "cannot draw " + points + " values of " + name + " from " + from + " to " + to);
    }
  }

  /** Returns how many slots a picture has along this parameter. Each shows one of its points. */
  int slots() {
    return Math.min(points, MOST_DRAWN);
  }

  /**
   * Returns the slot nearest to a point. Slots rise with the value, whichever way the sweep runs.
   */
  int slot(int point) {
    return rescaled(rising(point), points, slots());
  }

  /** Returns whether this is the point that its slot shows. */
  boolean isDrawn(int point) {
    return rising(point) == rescaled(slot(point), slots(), points);
  }

  /** Returns the value that a slot shows. */
  double value(int slot) {
    return Math.min(from, to) + step(points) * rescaled(slot, slots(), points);
  }

  /**
   * Returns the axis.
   *
   * @param margin the room past each end, in slots
   */
  Axis axis(double margin, double length) {
    double low = Math.min(from, to);
    double room = margin * step(slots());
    if (step(points) == 0) {
      double half = low == 0 ? 1 : Math.abs(low) / 2;
      return Axis.linear(name, low - half, low + half, length);
    }
    return Axis.isAngle(from) && Axis.isAngle(to)
        ? Axis.angular(name, low - room, Math.max(from, to) + room, length)
        : Axis.linear(name, low - room, Math.max(from, to) + room, length);
  }

  private double step(int count) {
    return count == 1 ? 0 : Math.abs(to - from) / (count - 1);
  }

  private int rising(int point) {
    return from <= to ? point : points - 1 - point;
  }

  private static int rescaled(int index, int count, int newCount) {
    return count == 1 ? 0 : (int) Math.round(index * (newCount - 1.0) / (count - 1));
  }
}
