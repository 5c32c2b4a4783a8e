package org.qteig.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.qteig.api.Complex;

/** The curve of a block symbol, as straight lines between the solver's points. */
final class SampledCurve implements LeadCurve {
  private final List<List<Complex>> branches = new ArrayList<>();

  /**
   * Extends each branch to the start of the one that continues it. The two may differ by rounding,
   * and the least gap would let a wrong winding number run across the picture.
   */
  SampledCurve(List<List<Complex>> given) {
    List<Complex> starts = new ArrayList<>(given.stream().map(points -> points.get(0)).toList());
    for (List<Complex> points : given) {
      Complex end = points.get(points.size() - 1);
      Complex next = Collections.min(starts, Comparator.comparingDouble(z -> z.minus(end).abs()));
      starts.remove(next);
      List<Complex> extended = new ArrayList<>(points);
      extended.add(next);
      branches.add(extended);
    }
  }

  @Override
  public Complex centre() {
    return branches.get(0).get(0);
  }

  @Override
  public double radius() {
    return branches.stream()
        .flatMap(List::stream)
        .mapToDouble(z -> z.minus(centre()).abs())
        .max()
        .orElseThrow();
  }

  @Override
  public List<List<Complex>> samples() {
    return branches;
  }

  @Override
  public List<Polyline> trace(Window window, Box box) {
    Complex corner = Complex.of(window.x0(), window.y0());
    List<Polyline> lines = new ArrayList<>();
    for (List<Complex> branch : branches) {
      Polyline line = new Polyline();
      branch.forEach(z -> window.addTo(line, z.minus(corner), box));
      lines.add(line);
    }
    return lines;
  }

  /** A smooth arc strays from its chord a quarter as far as an arc of twice the length does. */
  @Override
  public Optional<String> warning(Window window, Box box, List<Polyline> traced, double tolerance) {
    for (Polyline line : traced) {
      for (int i = 1; i + 1 < line.size(); i++) {
        double error = Math.sqrt(line.squaredDistance(i, i - 1, i + 1)) / 4;
        if (error > tolerance
            && Polyline.of(
                    line.x(i - 1),
                    line.y(i - 1),
                    line.x(i),
                    line.y(i),
                    line.x(i + 1),
                    line.y(i + 1))
                .passesWithin(error, box)) {
          return Optional.of("At this zoom, the curve has too few points to be drawn exactly.");
        }
      }
    }
    return Optional.empty();
  }
}
