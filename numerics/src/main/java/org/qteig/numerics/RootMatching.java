package org.qteig.numerics;

import org.qteig.api.Complex;

/** Finds the computed roots that approximations name, in the chordal metric. */
final class RootMatching {
  private RootMatching() {}

  /**
   * Gives each of the first {@code count} pairs a root of its own, the closest couple first, and
   * returns which roots were taken.
   */
  static boolean[] choose(Complex[] roots, double[] named, int count) {
    double[] weights = new double[roots.length];
    for (int k = 0; k < roots.length; k++) {
      weights[k] = weight(roots[k].re(), roots[k].im());
    }
    double[][] squares = new double[count][roots.length];
    boolean[] taken = new boolean[roots.length];
    int[] nearest = new int[count];
    for (int i = 0; i < count; i++) {
      double weight = weight(named[2 * i], named[2 * i + 1]);
      for (int k = 0; k < roots.length; k++) {
        double re = roots[k].re() - named[2 * i];
        double im = roots[k].im() - named[2 * i + 1];
        squares[i][k] = (re * re + im * im) * weight * weights[k];
      }
      nearest[i] = nearestFree(squares[i], taken);
    }
    for (int matched = 0; matched < count; matched++) {
      int best = -1;
      for (int i = 0; i < count; i++) {
        if (nearest[i] < 0) {
          continue;
        }
        if (taken[nearest[i]]) {
          nearest[i] = nearestFree(squares[i], taken);
        }
        if (best < 0 || squares[i][nearest[i]] < squares[best][nearest[best]]) {
          best = i;
        }
      }
      taken[nearest[best]] = true;
      nearest[best] = -1;
    }
    return taken;
  }

  private static double weight(double re, double im) {
    return 1 / (1 + re * re + im * im);
  }

  private static int nearestFree(double[] squares, boolean[] taken) {
    int best = -1;
    for (int k = 0; k < squares.length; k++) {
      if (!taken[k] && (best < 0 || squares[k] < squares[best])) {
        best = k;
      }
    }
    return best;
  }
}
