package org.qteig.numerics;

import java.util.Arrays;
import java.util.BitSet;

/**
 * All roots of a complex polynomial by the <a
 * href="https://en.wikipedia.org/wiki/Aberth_method">Ehrlich-Aberth iteration</a>, with Bini's
 * starts from the Newton polygon. No library is used, because a warm start, which none offers,
 * makes it several times cheaper.
 *
 * <p>Coefficients come by rising power, as {@code re, im} pairs. Each root is the exact root of a
 * polynomial within a few ulps of the given one. A leading coefficient that is zero or negligible
 * gives very large finite roots. An instance is for one thread.
 */
public final class PolynomialRoots {
  /** Whether every root reached the level of rounding errors. */
  public enum Convergence {
    /** Every root did. */
    CONVERGED,
    /** The budget of sweeps ran out; the roots are finite but rough. */
    EXHAUSTED
  }

  /**
   * The first and last coefficients are at least this fraction of the largest. Derived: the squares
   * of the roots then stay in range.
   */
  private static final double FLOOR = 1e-130;

  /**
   * The rounding error of Horner's rule, as a fraction of the sum of the moduli of its terms.
   * Tuned: 4 ulps, since the worst-case bound, which grows with the degree, is seldom approached.
   */
  private static final double ROUNDING = 0x1p-50;

  private static final int WARM_SWEEPS = 16;
  private static final int COLD_SWEEPS = 400;

  /**
   * Tuned: after this many sweeps the worst-case error of Horner's rule is accepted, which grows
   * with the degree. A root can cycle between points where the usual error is just exceeded.
   */
  private static final int PATIENT_SWEEPS = 200;

  /** Turns the starts off the axes, which a symmetric iteration would never leave. Arbitrary. */
  private static final double START_ANGLE = 0.7;

  private static final BitSet NONE = new BitSet();

  private final int degree;
  private final double[] scaled;
  private final double[] moduli;
  private final double[] roots;
  private final double[] radii;

  private final boolean[] settled;
  private int zeros;
  private boolean warm;

  /** Creates a workspace for polynomials with {@code degree + 1} coefficients. */
  public PolynomialRoots(int degree) {
    this.degree = degree;
    scaled = new double[2 * degree + 2];
    moduli = new double[degree + 1];
    roots = new double[2 * degree];
    radii = new double[degree];

    settled = new boolean[degree];
  }

  /** Returns the live array of roots. Writing to it sets the start of {@link #refine}. */
  public double[] roots() {
    warm = true;
    return roots;
  }

  /** Returns how far rounding errors can move root {@code j}, to first order. */
  public double errorRadius(int j) {
    return radii[j];
  }

  /** Finds the roots from starting points on the circles of the Newton polygon. */
  public Convergence solve(double[] coefficients) {
    load(coefficients);
    placeStarts();
    warm = true;
    return iterate(COLD_SWEEPS, NONE);
  }

  /**
   * Finds the roots from the current ones, each of which keeps its place if it moves little. Falls
   * back to {@link #solve}.
   */
  public Convergence refine(double[] coefficients) {
    load(coefficients);
    if (warm && zeros == 0 && iterate(WARM_SWEEPS, NONE) == Convergence.CONVERGED) {
      return Convergence.CONVERGED;
    }
    return solve(coefficients);
  }

  /**
   * Refines only the roots that are not {@code fixed}. The others steer them, and need be only
   * roughly right.
   */
  public Convergence refine(double[] coefficients, BitSet fixed) {
    load(coefficients);
    return zeros == 0 ? iterate(WARM_SWEEPS, fixed) : Convergence.EXHAUSTED;
  }

  /** Scales the coefficients and divides out the roots that are exactly 0, which go last. */
  private void load(double[] coefficients) {
    zeros = 0;
    while (zeros < degree && coefficients[2 * zeros] == 0 && coefficients[2 * zeros + 1] == 0) {
      zeros++;
    }
    int d = degree - zeros;
    double largest = Double.MIN_NORMAL;
    for (int k = 2 * zeros; k < 2 * degree + 2; k++) {
      largest = Math.max(largest, Math.abs(coefficients[k]));
    }
    double factor = Math.scalb(1.0, -Math.getExponent(largest));
    for (int k = 0; k <= d; k++) {
      scaled[2 * k] = coefficients[2 * (k + zeros)] * factor;
      scaled[2 * k + 1] = coefficients[2 * (k + zeros) + 1] * factor;
      moduli[k] = Math.abs(scaled[2 * k]) + Math.abs(scaled[2 * k + 1]);
      if ((k == 0 || k == d) && moduli[k] < FLOOR) {
        scaled[2 * k] = FLOOR;
        scaled[2 * k + 1] = 0;
        moduli[k] = FLOOR;
      }
    }
    Arrays.fill(roots, 2 * d, 2 * degree, 0);
    Arrays.fill(radii, 0);
  }

  private void placeStarts() {
    int d = degree - zeros;
    for (int from = 0; from < d; ) {
      int to = d;
      double steepest = Double.NEGATIVE_INFINITY;
      for (int k = from + 1; k <= d; k++) {
        double slope = Math.log(moduli[k] / moduli[from]) / (k - from);
        if (slope >= steepest) {
          steepest = slope;
          to = k;
        }
      }
      double radius = Math.exp(-steepest);
      for (int j = from; j < to; j++) {
        double angle =
            START_ANGLE + 2 * Math.PI * ((j - from) / (double) (to - from) + from / (d + 0.5));
        roots[2 * j] = radius * Math.cos(angle);
        roots[2 * j + 1] = radius * Math.sin(angle);
      }
      from = to;
    }
  }

  private Convergence iterate(int sweeps, BitSet fixed) {
    int d = degree - zeros;
    Arrays.fill(settled, false);
    int open = d;
    for (int j = fixed.nextSetBit(0); j >= 0; j = fixed.nextSetBit(j + 1), open--) {
      settled[j] = true;
    }
    for (int sweep = 0; sweep < sweeps && open > 0; sweep++) {
      for (int j = 0; j < d; j++) {
        if (!settled[j] && correct(j, d, sweep < PATIENT_SWEEPS ? ROUNDING : ROUNDING * d)) {
          settled[j] = true;
          open--;
        }
      }
    }
    return open == 0 ? Convergence.CONVERGED : Convergence.EXHAUSTED;
  }

  /** Takes one Aberth step for root j, and returns whether it has settled. */
  private boolean correct(int j, int d, double hornerError) {
    double zr = roots[2 * j];
    double zi = roots[2 * j + 1];
    double square = zr * zr + zi * zi;
    // Outside the unit circle Horner's rule runs on the reversed polynomial, at 1/z.
    boolean outside = square > 1;
    double xr = outside ? zr / square : zr;
    double xi = outside ? -zi / square : zi;
    double size = Math.sqrt(xr * xr + xi * xi);
    int k = outside ? 0 : d;
    int stride = outside ? 1 : -1;
    double vr = scaled[2 * k];
    double vi = scaled[2 * k + 1];
    double terms = moduli[k];
    double dr = 0;
    double di = 0;
    double sr = 0;
    double si = 0;
    // The sum over the other roots shares the loop, and runs while Horner's rule waits for itself.
    for (int i = 0; i < d; i++) {
      if (i != j) {
        double er = zr - roots[2 * i];
        double ei = zi - roots[2 * i + 1];
        double inverse = 1 / (er * er + ei * ei);
        sr += er * inverse;
        si -= ei * inverse;
      }
      k += stride;
      double t = dr * xr - di * xi + vr;
      di = dr * xi + di * xr + vi;
      dr = t;
      t = vr * xr - vi * xi + scaled[2 * k];
      vi = vr * xi + vi * xr + scaled[2 * k + 1];
      vr = t;
      terms = terms * size + moduli[k];
    }
    double unit = 1 / terms;
    vr *= unit;
    vi *= unit;
    dr *= unit;
    di *= unit;
    // Rounding the point itself changes the value too, the more the higher the degree.
    double rounding = hornerError * (1 + 0.25 * size * (Math.abs(dr) + Math.abs(di)));
    if (outside) {
      double tr = d * vr - (xr * dr - xi * di);
      double ti = d * vi - (xr * di + xi * dr);
      dr = xr * tr - xi * ti;
      di = xr * ti + xi * tr;
    }
    radii[j] = rounding / Math.sqrt(dr * dr + di * di);

    double qr = dr - (vr * sr - vi * si);
    double qi = di - (vr * si + vi * sr);
    double inverse = 1 / (qr * qr + qi * qi);
    double cr = (vr * qr + vi * qi) * inverse;
    double ci = (vi * qr - vr * qi) * inverse;
    double step = Math.abs(cr) + Math.abs(ci);
    boolean atRounding = vr * vr + vi * vi <= rounding * rounding;
    if (!(step < 1 / (FLOOR * ROUNDING))) {
      // Two roots coincide, or the step has a pole here: move off the spot.
      roots[2 * j] = atRounding ? zr : zr - 0.01 * zi + FLOOR;
      roots[2 * j + 1] = atRounding ? zi : zi + 0.01 * zr + FLOOR;
      return atRounding;
    }
    double crowding = step * (Math.abs(sr) + Math.abs(si));
    if (atRounding && crowding > 0.1) {
      // Inside a cluster a step made of rounding errors could throw the root out again.
      return true;
    }
    roots[2 * j] = zr - cr;
    roots[2 * j + 1] = zi - ci;
    return atRounding;
  }
}
