package org.qteig.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.qteig.api.Complex;

/**
 * Some of the regions into which a curve cuts a window, on a grid. They are chosen by points in
 * them, since the winding number can be the same on both sides of an arc.
 */
final class RegionMask {
  /** The cells along each side of the window. The line of the curve is wider than one. */
  private static final int CELLS = 540;

  private static final Box GRID = new Box(0, 0, CELLS, CELLS);

  /** The seeds along each side of a window that are taken from a view of the whole curve. */
  private static final int SEEDS = 60;

  private final Window window;
  private final BitSet walls = new BitSet();
  private final BitSet inside = new BitSet();

  private RegionMask(ChainCurve curve, Window window, List<Complex> seeds) {
    this.window = window;
    for (LeadCurve lead : curve.leads()) {
      for (Polyline line : lead.trace(window, GRID)) {
        line.walk(GRID, 1, (x, y) -> walls.set(cell(x, y)));
      }
    }
    seeds.stream().filter(window::contains).forEach(seed -> flood(cell(seed)));
  }

  /** Returns the regions that hold these points, which need not be in view. */
  static RegionMask around(ChainCurve curve, List<Complex> points, Window window) {
    RegionMask whole = new RegionMask(curve, Window.holding(curve, points), points);
    List<Complex> seeds = new ArrayList<>(points);
    window.grid(SEEDS).stream().filter(whole::contains).forEach(seeds::add);
    return new RegionMask(curve, window, seeds);
  }

  private boolean contains(Complex z) {
    return window.contains(z) && inside.get(cell(z));
  }

  private int cell(Complex z) {
    return cell(
        (z.re() - window.x0()) / window.width() * CELLS,
        (window.y1() - z.im()) / window.height() * CELLS);
  }

  private static int cell(double x, double y) {
    return Math.min(CELLS - 1, (int) y) * CELLS + Math.min(CELLS - 1, (int) x);
  }

  /** Takes in the cells that can be reached from one. Each is entered at most once. */
  private void flood(int seed) {
    List<Integer> pending = new ArrayList<>(List.of(seed));
    while (!pending.isEmpty()) {
      int cell = pending.remove(pending.size() - 1);
      if (cell >= 0 && cell < CELLS * CELLS && !walls.get(cell) && !inside.get(cell)) {
        inside.set(cell);
        pending.add(cell - CELLS);
        pending.add(cell + CELLS);
        pending.add(cell % CELLS == 0 ? cell : cell - 1);
        pending.add((cell + 1) % CELLS == 0 ? cell : cell + 1);
      }
    }
  }

  /**
   * Returns the pieces of straight lines that lie in the regions, where the box shows the window.
   */
  List<Polyline> cut(List<Polyline> lines, Box box) {
    List<Polyline> pieces = new ArrayList<>();
    for (Polyline line : lines) {
      List<Polyline> runs = new ArrayList<>(List.of(new Polyline()));
      line.walk(
          box,
          0.5,
          (x, y) -> {
            Polyline run = runs.get(runs.size() - 1);
            if (inside.get(
                cell(
                    (x - box.left()) / box.width() * CELLS,
                    (y - box.top()) / box.height() * CELLS))) {
              run.add(x, y);
            } else if (run.size() > 0) {
              runs.add(new Polyline());
            }
          });
      runs.stream()
          .filter(run -> run.size() > 1)
          .map(run -> Polyline.of(run.x(0), run.y(0), run.x(run.size() - 1), run.y(run.size() - 1)))
          .forEach(pieces::add);
    }
    return pieces;
  }
}
