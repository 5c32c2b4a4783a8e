package org.qteig.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvalue;

/**
 * Clusters the limits of Newton runs, and numbers the clusters. The listed eigenvalues come first;
 * a limit near no known point starts a new cluster. The points are sorted by their projection on a
 * line, so that the nearest-neighbour search can stop early.
 */
final class Attractors {
  /**
   * How far two runs may end from one simple zero, relative to the problem's scale. Tuned: far
   * above the error of a converged run, and far below what a picture resolves.
   */
  private static final double AGREEMENT = 1e-7;

  /**
   * The ulps of error allowed in adding a0 back to a limit, and in the determinant at a multiple
   * zero. Tuned.
   */
  private static final double ULPS = 1024;

  private final List<Complex> points = new ArrayList<>();
  private final List<Double> reaches = new ArrayList<>();
  private final NavigableMap<Double, List<Integer>> sorted = new TreeMap<>();
  private final Complex centre;
  private final double radius;
  private double longestReach;

  Attractors(ChainCurve curve, List<Eigenvalue> eigenvalues) {
    centre = curve.centre();
    radius = curve.radius();
    for (Eigenvalue e : eigenvalues) {
      // A zero of order m is found only to the m-th root of the rounding error.
      double blur = Math.pow(ULPS * Math.ulp(1.0), 1.0 / e.multiplicity());
      double error = Double.isFinite(e.errorEstimate()) ? e.errorEstimate() : 0;
      add(e.value(), Math.max(reach(e.value(), Math.max(AGREEMENT, blur)), 2 * error));
    }
  }

  /** Returns the attractors so far, in the order of their numbers. */
  List<Complex> points() {
    return List.copyOf(points);
  }

  /** Returns the number of the nearest attractor that a limit can belong to. */
  int numberOf(Complex limit) {
    double key = key(limit);
    int best = -1;
    double least = longestReach;
    for (NavigableMap<Double, List<Integer>> side :
        List.of(sorted.tailMap(key, true), sorted.headMap(key, false).descendingMap())) {
      for (Map.Entry<Double, List<Integer>> entry : side.entrySet()) {
        if (Math.abs(entry.getKey() - key) > least) {
          break;
        }
        for (int i : entry.getValue()) {
          double distance = points.get(i).minus(limit).abs();
          if (distance <= least && distance <= reaches.get(i)) {
            least = distance;
            best = i;
          }
        }
      }
    }
    return best >= 0 ? best : add(limit, reach(limit, AGREEMENT));
  }

  private double reach(Complex z, double relative) {
    return relative * (radius + z.minus(centre).abs()) + ULPS * Math.ulp(centre.abs());
  }

  private int add(Complex z, double reach) {
    sorted.computeIfAbsent(key(z), key -> new ArrayList<>()).add(points.size());
    points.add(z);
    reaches.add(reach);
    longestReach = Math.max(longestReach, reach);
    return points.size() - 1;
  }

  /** Projects on a slanted line, since spectra often lie along a horizontal or a vertical one. */
  private double key(Complex z) {
    return 0.8 * (z.re() - centre.re()) + 0.6 * (z.im() - centre.im());
  }
}
