package org.qteig.solver.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.qteig.api.Band;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.numerics.BlockRoots;
import org.qteig.numerics.Pairs;
import org.qteig.solver.model.Bands;

/**
 * Finds the intervals of a real curve. The j-th smallest eigenvalue of {@code a(e^{it})} fills an
 * interval, which samples approach from within. The end of a band is raised by the level-set
 * method: the roots on the unit circle at that level bound the values of t where the band passes
 * it, and the next samples lie midway between them. That converges quadratically, and cannot miss a
 * higher peak.
 *
 * <p>See Boyd and Balakrishnan, "A regularity result for the singular values of a transfer matrix
 * and a quadratically convergent algorithm for computing its L∞-norm", Systems Control Lett. 15
 * (1990).
 */
final class RealBands {
  /** Tuned: a gap up to this width, a few hundred ulps of the scale, counts as closed. */
  static final double CLOSED = 4e-13;

  /** Tuned: the first samples for each unit of the degree. */
  private static final int SAMPLES_PER_DEGREE = 8;

  /** Tuned: a root this near to the circle gives a sample. A needless one does no harm. */
  private static final double NEAR_CIRCLE = 1e-3;

  /**
   * Tuned: the level keeps this far from a flat band, where the roots are lost in rounding errors.
   */
  private static final double OFF_FLAT = 1e-9;

  /** Tuned: an end has settled once it moves by no more than this. */
  private static final double SETTLED = 4 * Pairs.EPS;

  /**
   * The budget of rounds. Where two bands touch in a cone, each round halves the gap between them.
   */
  private static final int MAX_ROUNDS = 100;

  private final Branches branches;
  private final BlockRoots roots;
  private final double[] low;
  private final double[] high;

  private RealBands(BlockSymbol symbol, Branches branches) {
    this.branches = branches;
    roots = new BlockRoots(symbol);
    low = new double[branches.count()];
    high = new double[branches.count()];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
  }

  /** Returns the intervals of one half-line, which may overlap. */
  static List<Band> of(BlockSymbol symbol, Branches branches) {
    RealBands bands = new RealBands(symbol, branches);
    int samples = SAMPLES_PER_DEGREE * symbol.order() / symbol.blockSize();
    for (int k = 0; k < samples; k++) {
      bands.sample(2 * Math.PI * k / samples);
    }
    Set<Double> settled = new HashSet<>();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      List<Band> before = bands.union();
      for (Band band : before) {
        bands.raise(band.low(), -1, settled);
        bands.raise(band.high(), 1, settled);
      }
      if (bands.union().equals(before)) {
        break;
      }
    }
    List<Band> all = new ArrayList<>(bands.union());
    branches.flat().forEach(point -> all.add(new Band(point.re(), point.re())));
    return all;
  }

  private List<Band> union() {
    return Bands.union(
        IntStream.range(0, low.length).mapToObj(j -> new Band(low[j], high[j])).toList(), CLOSED);
  }

  private void sample(double t) {
    double[] values =
        branches.moving(t).stream().mapToDouble(value -> value.at().re()).sorted().toArray();
    for (int j = 0; j < values.length; j++) {
      low[j] = values[j] < low[j] - SETTLED ? values[j] : low[j];
      high[j] = values[j] > high[j] + SETTLED ? values[j] : high[j];
    }
  }

  /**
   * Samples wherever a band may pass one of its ends in this direction, unless that has been done.
   */
  private void raise(double end, int direction, Set<Double> done) {
    if (!done.add(end)) {
      return;
    }
    boolean flat =
        branches.flat().stream().anyMatch(point -> Math.abs(point.re() - end) < OFF_FLAT / 2);
    double[] pairs = roots.all(Complex.of(flat ? end + direction * OFF_FLAT : end));
    double[] angles =
        Pairs.toList(pairs, pairs.length / 2).stream()
            .filter(z -> Math.abs(z.abs() - 1) < NEAR_CIRCLE)
            .mapToDouble(Complex::arg)
            .sorted()
            .toArray();
    for (int k = 0; k < angles.length; k++) {
      sample((angles[k] + (k + 1 < angles.length ? angles[k + 1] : angles[0] + 2 * Math.PI)) / 2);
    }
  }
}
