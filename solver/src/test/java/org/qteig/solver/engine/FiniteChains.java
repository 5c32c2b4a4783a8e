package org.qteig.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.End;
import org.qteig.api.FiniteChain;
import org.qteig.api.LimitArc;
import org.qteig.api.Spectrum;

/** Builds finite chains for tests, and compares their limits. */
final class FiniteChains {
  private FiniteChains() {}

  /** Returns a scalar chain, typed as in {@link Matrices#typed}. */
  static FiniteChain typed(String am, String ap, String e, String f) {
    return with(Chain.of(Matrices.typed(am, ap, e)), f);
  }

  /** Adds these rows in the last corner. */
  static FiniteChain with(Chain chain, String f) {
    String[] rows = f.split(";", -1);
    return FiniteChain.of(
        chain, ChainModels.correction(f), rows.length, Matrices.decimals(rows[0]).size());
  }

  /** Returns the outliers of one end, each as often as its multiplicity. */
  static List<Complex> outliers(Spectrum spectrum, End end) {
    return spectrum.eigenvalues().stream()
        .filter(e -> e.end().orElseThrow() == end)
        .flatMap(e -> Collections.nCopies(e.multiplicity(), e.value()).stream())
        .toList();
  }

  static void assertOutliers(List<Complex> expected, Spectrum spectrum, End end, double tolerance) {
    assertTrue(spectrum.isComplete(), spectrum.warnings()::toString);
    List<Complex> found = outliers(spectrum, end);
    assertEquals(expected.size(), found.size(), found::toString);
    expected.forEach(
        value -> assertEquals(0, distance(value, found), tolerance, value + " in " + found));
  }

  static double distance(Complex point, List<Complex> others) {
    return others.stream()
        .mapToDouble(z -> z.minus(point).abs())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the distance of a point from the nearest polyline. */
  static double distanceFromArcs(Complex point, Spectrum spectrum) {
    double least = Double.POSITIVE_INFINITY;
    for (LimitArc arc : spectrum.arcs()) {
      for (int k = 1; k < arc.points().size(); k++) {
        Complex offset = point.minus(arc.points().get(k - 1));
        Complex chord = arc.points().get(k).minus(arc.points().get(k - 1));
        double along = chord.isZero() ? 0 : Math.max(0, Math.min(1, offset.dividedBy(chord).re()));
        least = Math.min(least, offset.minus(chord.times(along)).abs());
      }
    }
    return least;
  }

  static List<Complex> vertices(Spectrum spectrum) {
    return spectrum.arcs().stream().flatMap(arc -> arc.points().stream()).toList();
  }

  /** Returns the first and the last point of each arc. */
  static List<Complex> ends(Spectrum spectrum) {
    return spectrum.arcs().stream()
        .flatMap(arc -> Stream.of(arc.points().get(0), arc.points().get(arc.points().size() - 1)))
        .toList();
  }
}
