package org.qteig.numerics;

import java.util.ArrayList;
import java.util.List;
import org.qteig.api.Complex;
import org.qteig.numerics.BlockRoots.Root;
import org.qteig.numerics.SpectralClusters.Cluster;

/**
 * The distinct roots of a Schur form, with their rates and errors.
 *
 * <p>For a pole σ away from all roots, {@code T = (A - σB)⁻¹ B} is triangular with the eigenvalues
 * {@code μ = 1 / (z - σ)}. So infinity is a point like any other, and a cluster there has a mean.
 */
final class RootClusters {

  /**
   * Tuned: a root beyond this modulus or its reciprocal is further from the unit circle than a step
   * goes.
   */
  static final double ANNULUS = 4;

  /** Tuned: one of so many poles is nearly always far from every root. */
  private static final int POLES = 8;

  /** Tuned: off the unit circle, where roots gather, and far from both 0 and infinity. */
  private static final double POLE_MODULUS = 1.5;

  private final SchurPencil pencil;
  private final double annulus;
  private final Complex pole;
  private final SplitRows shifted;
  private final SplitRows t;

  /** The columns of {@code Z*} for the cell that λ multiplies. */
  private final SplitRows central;

  /**
   * Takes over the form and the {@link CompanionPencil#centre}. Rates are given between the modulus
   * {@code annulus} and its reciprocal.
   */
  RootClusters(SchurPencil pencil, int centre, double annulus) {
    this.annulus = annulus;
    this.pencil = pencil;
    int n = pencil.order();
    for (int k = 0; k < n; k++) {
      if (pencil.isUndefined(k)) {
        pencil.a().re[k][k] = Pairs.EPS; // A rounding error, which puts the root at infinity.
      }
    }
    pole = farthestPole(pencil.roots());
    shifted = pencil.shifted(pole);
    t = pencil.b().copy().divideFromLeft(shifted);
    central = pencil.adjoint().part(0, centre, n, pencil.forcing().columns);
  }

  private static Complex farthestPole(Complex[] roots) {
    Complex best = Complex.ZERO;
    double farthest = -1;
    for (int k = 0; k < POLES; k++) {
      Complex candidate = Complex.polar(POLE_MODULUS, 1 + 2 * Math.PI * k / POLES);
      double nearest = Double.POSITIVE_INFINITY;
      for (Complex root : roots) {
        nearest = Math.min(nearest, root.minus(candidate).abs());
      }
      if (nearest > farthest) {
        farthest = nearest;
        best = candidate;
      }
    }
    return best;
  }

  List<Root> roots() {
    List<Root> roots = new ArrayList<>();
    for (Cluster cluster : SpectralClusters.of(t, pencil.noise(), this::noiseThrough)) {
      roots.add(root(cluster));
    }
    return roots;
  }

  /** Uses {@code δT X = (A - σB)⁻¹ ((1 + σμ) δB - μ δA) X}. */
  private double noiseThrough(Complex mu, SplitRows left) {
    return pencil.noise() * (numerator(mu).abs() + mu.abs()) * overShifted(left).norm();
  }

  /** Returns {@code z μ}. */
  private Complex numerator(Complex mu) {
    return Complex.ONE.plus(pole.times(mu));
  }

  private SplitRows overShifted(SplitRows left) {
    return left.copy().divideFromRight(shifted);
  }

  private Root root(Cluster cluster) {
    Complex mu = cluster.mean();
    double above = numerator(mu).abs();
    double below = mu.abs();
    int size = cluster.size();
    if (above > ANNULUS * below && !(below > cluster.error())) {
      return new Root(Complex.of(SchurPencil.INFINITE), size, Complex.ZERO, 1);
    }
    if (below > ANNULUS * above && !(above > cluster.error())) {
      return new Root(Complex.ZERO, size, Complex.ZERO, 1);
    }
    Complex at = size == 1 ? pencil.root(cluster.members().get(0)) : numerator(mu).dividedBy(mu);
    double error = cluster.error() / (above * below);
    boolean near = above < annulus * below && below < annulus * above;
    return new Root(at, size, near ? rate(cluster) : Complex.ZERO, error < 1 ? error : 1);
  }

  /**
   * The sum of {@code d log z / dλ} is the trace of {@code (I + σ Y T X)⁻¹ Y (A - σB)⁻¹ A' X}. It
   * is smooth in λ even where the cluster is defective and its members have infinite rates.
   */
  private Complex rate(Cluster cluster) {
    int size = cluster.size();
    SplitRows moved =
        overShifted(cluster.left())
            .times(pencil.forcing())
            .timesAdjoint(cluster.right().times(central));
    Complex sum = Complex.ZERO;
    if (size == 1) {
      sum = moved.get(0, 0).dividedBy(numerator(cluster.mean()));
    } else {
      moved.divideFromLeft(SplitRows.identity(size).add(pole, cluster.project(t)));
      for (int i = 0; i < size; i++) {
        sum = sum.plus(moved.get(i, i));
      }
    }
    return sum.isFinite() ? sum.times(1.0 / size) : Complex.ZERO;
  }
}
