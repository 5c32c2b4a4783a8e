package org.qteig.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds, in each region into which a curve cuts a panel, the point farthest from anything drawn. It
 * takes a distance transform of a raster, and then flood-fills each region.
 */
final class LabelPlacer {
  /** A place with nothing drawn within the radius. */
  record Spot(double x, double y, double radius) {}

  /** The side of a cell, in the scene's units. */
  private static final double CELL = 1.5;

  private final Box box;
  private final int columns;

  /** The cells that a flood fill may not enter: the frame, the curve, and those already filled. */
  private final boolean[] closed;

  /** The distance of each cell from anything drawn, in cells. */
  private final double[] room;

  LabelPlacer(Box box) {
    this.box = box;
    columns = (int) (box.width() / CELL) + 1;
    closed = new boolean[columns * ((int) (box.height() / CELL) + 1)];
    room = new double[closed.length];
    Arrays.fill(room, Double.POSITIVE_INFINITY);
    for (int i = 0; i < closed.length; i++) {
      if (i < columns || i >= closed.length - columns || (i + 1) % columns < 2) {
        closed[i] = true;
        room[i] = 0;
      }
    }
  }

  /** Keeps labels off a line, which is also a border between regions if {@code divides}. */
  void avoid(Polyline line, boolean divides) {
    line.walk(
        box,
        CELL,
        (x, y) -> {
          int cell = cell(x, y);
          room[cell] = Math.min(room[cell], 0);
          closed[cell] |= divides;
        });
  }

  /** Keeps labels off a mark. */
  void avoid(double x, double y, double radius) {
    if (box.contains(x, y)) {
      room[cell(x, y)] = Math.min(room[cell(x, y)], -radius / CELL);
    }
  }

  private int cell(double x, double y) {
    int row = Math.min((int) ((y - box.top()) / CELL), closed.length / columns - 1);
    return row * columns + Math.min((int) ((x - box.left()) / CELL), columns - 1);
  }

  /**
   * Returns the point of each region that is farthest from anything drawn. Call it once, after
   * adding all lines and marks.
   */
  List<Spot> find() {
    sweep(columns + 1, 1);
    sweep(room.length - columns - 2, -1);
    List<Spot> spots = new ArrayList<>();
    int[] queue = new int[room.length];
    for (int seed = 0; seed < room.length; seed++) {
      if (!closed[seed]) {
        spots.add(flood(seed, queue));
      }
    }
    return spots;
  }

  /** One of the two passes of the chamfer distance transform. */
  private void sweep(int start, int step) {
    for (int i = start; i >= 0 && i < room.length; i += step) {
      int above = i - step * columns;
      double straight = Math.min(room[i - step], room[above]) + 1;
      double diagonal = Math.min(room[above - 1], room[above + 1]) + Math.sqrt(2);
      room[i] = Math.min(room[i], Math.min(straight, diagonal));
    }
  }

  private Spot flood(int seed, int[] queue) {
    int[] steps = {1, -1, columns, -columns};
    int size = 0;
    queue[size++] = seed;
    closed[seed] = true;
    double widest = room[seed];
    for (int head = 0; head < size; head++) {
      widest = Math.max(widest, room[queue[head]]);
      for (int step : steps) {
        int next = queue[head] + step;
        if (!closed[next]) {
          closed[next] = true;
          queue[size++] = next;
        }
      }
    }
    // Along a strip many cells tie; the middle one looks best.
    double enough = widest;
    int[] ties = Arrays.stream(queue, 0, size).filter(i -> room[i] >= enough).toArray();
    int best = ties[ties.length / 2];
    int row = best / columns;
    return new Spot(
        box.left() + CELL * (best % columns + 0.5), box.top() + CELL * (row + 0.5), CELL * widest);
  }
}
