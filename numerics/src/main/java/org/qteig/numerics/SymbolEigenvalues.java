package org.qteig.numerics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.numerics.SpectralClusters.Cluster;

/** The d eigenvalues of {@code a(e^(it))}: the branches of the curve of a block symbol. */
public final class SymbolEigenvalues {

  /**
   * One branch at one t. A multiple eigenvalue has one for each copy.
   *
   * @param at the eigenvalue, or the mean of those that agree with it to within rounding errors
   * @param multiplicity how many do so, itself included
   * @param velocity {@code dλ/dt}. Branches that cross keep their own. At a branch point, where it
   *     is infinite, this is a finite number of no meaning
   * @param error a first-order bound on the absolute error of {@code at}
   */
  public record Value(Complex at, int multiplicity, Complex velocity, double error) {}

  /**
   * The backward error over ε times the Frobenius norms of the terms. Tuned: the errors that it
   * predicts for known eigenvalues are about twice the largest that occur.
   */
  private static final double NOISE = 12;

  private final int size;
  private final int lower;

  /** The blocks over {@link #unit}, from {@code A[-m]} on. */
  private final SplitRows[] blocks;

  /** A power of two near the largest entry. */
  private final double unit;

  private final boolean hermitian;

  /** The backward errors in {@code a} and in {@code da/dt}, over {@link #unit}. */
  private final double noise;

  private final double slopeNoise;

  /** Prepares for this symbol. */
  public SymbolEigenvalues(BlockSymbol symbol) {
    BalancedBlocks balanced = new BalancedBlocks(symbol, 0);
    size = balanced.size();
    lower = balanced.lower();
    blocks = new SplitRows[lower + balanced.upper() + 1];
    boolean mirrored = lower == balanced.upper();
    for (int k = -lower; k <= balanced.upper(); k++) {
      mirrored = mirrored && balanced.block(k).minus(balanced.block(-k).adjoint()).norm() == 0;
    }
    hermitian = mirrored;
    unit = balanced.unit();
    double terms = Pairs.EPS;
    double slopes = Pairs.EPS;
    for (int k = -lower; k <= balanced.upper(); k++) {
      blocks[k + lower] = balanced.inUnits(k);
      // The phase k t is rounded as well.
      double term = Math.max(1, Math.abs(k)) * blocks[k + lower].norm();
      terms += term;
      slopes += Math.abs(k) * term;
    }
    noise = NOISE * Pairs.EPS * terms;
    slopeNoise = NOISE * Pairs.EPS * slopes;
  }

  /**
   * Returns all d eigenvalues, with the copies of a multiple one together. If {@code A[-k] = A[k]*}
   * exactly, they and their velocities are real, and they rise.
   *
   * @throws IllegalArgumentException unless t is finite
   */
  public List<Value> at(double t) {
    if (!Double.isFinite(t)) {
      throw new IllegalArgumentException("t is " + t + ", but must be finite");
    }
    SplitRows value = new SplitRows(size, size);
    SplitRows slope = new SplitRows(size, size);
    for (int k = -lower; k + lower < blocks.length; k++) {
      Complex power = Complex.polar(1, k * t);
      value.add(power, blocks[k + lower]);
      slope.add(power.times(Complex.of(0, k)), blocks[k + lower]);
    }
    return hermitian ? realBranches(value, slope) : complexBranches(value, slope);
  }

  private List<Value> realBranches(SplitRows value, SplitRows slope) {
    double[] values = new double[size];
    SplitRows adjoint = HermitianEigenvalues.withVectors(value, values);
    List<Integer> rising = new ArrayList<>(size);
    for (int k = 0; k < size; k++) {
      rising.add(k);
    }
    rising.sort(Comparator.comparingDouble(k -> values[k]));
    List<Value> branches = new ArrayList<>(size);
    for (int first = 0; first < size; first = branches.size()) {
      int count = 1;
      while (first + count < size
          && values[rising.get(first + count)] - values[rising.get(first + count - 1)]
              <= 2 * noise) {
        count++;
      }
      SplitRows left = new SplitRows(count, size);
      double sum = 0;
      for (int i = 0; i < count; i++) {
        left.addRow(i, 1, 0, adjoint, rising.get(first + i), 0);
        sum += values[rising.get(first + i)];
      }
      SplitRows projected = left.times(slope).timesAdjoint(left);
      for (double velocity :
          count == 1 ? projected.re[0] : HermitianEigenvalues.of(projected.toMatrix())) {
        branches.add(inUnits(Complex.of(sum / count), count, Complex.of(velocity), noise));
      }
    }
    return branches;
  }

  private List<Value> complexBranches(SplitRows value, SplitRows slope) {
    SplitRows adjoint = SplitRows.identity(size);
    ComplexSchur.reduce(value, adjoint);
    SplitRows turned = adjoint.times(slope).timesAdjoint(adjoint);
    List<Value> branches = new ArrayList<>(size);
    for (Cluster cluster : clusters(value, noise)) {
      for (Complex velocity : velocities(cluster, cluster.project(turned))) {
        branches.add(inUnits(cluster.mean(), cluster.size(), velocity, cluster.error()));
      }
    }
    return branches;
  }

  /** Returns the eigenvalues of the projected derivative, which may be defective in its turn. */
  private List<Complex> velocities(Cluster cluster, SplitRows projected) {
    if (cluster.size() == 1) {
      return List.of(projected.get(0, 0));
    }
    ComplexSchur.reduce(projected, new SplitRows(projected.rows, 0));
    List<Complex> velocities = new ArrayList<>();
    for (Cluster equal : clusters(projected, slopeNoise * cluster.error() / noise)) {
      for (int copy = 0; copy < equal.size(); copy++) {
        velocities.add(equal.mean());
      }
    }
    return velocities;
  }

  private static List<Cluster> clusters(SplitRows triangular, double error) {
    return SpectralClusters.of(triangular, error, (mean, left) -> error * left.norm());
  }

  private Value inUnits(Complex at, int multiplicity, Complex velocity, double error) {
    Complex scaled = velocity.times(unit);
    return new Value(
        at.times(unit), multiplicity, scaled.isFinite() ? scaled : Complex.ZERO, error * unit);
  }
}
