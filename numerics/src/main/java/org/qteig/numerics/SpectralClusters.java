package org.qteig.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qteig.api.Complex;

/**
 * Groups the eigenvalues of a triangular matrix T that rounding errors cannot tell apart.
 *
 * <p>An error δ splits a Jordan block of order k by about {@code δ^(1/k)}. But each fragment then
 * has a condition number so large that its first-order error reaches its nearest neighbour, while
 * the mean of them all is well conditioned. So each cluster joins its nearest neighbour for as long
 * as its own error reaches that far. Those that reach each other join first, so that fragments find
 * one another before they swallow a well conditioned eigenvalue nearby.
 */
final class SpectralClusters {

  /**
   * How many times its error a cluster reaches. Derived: the fragments of a Jordan block lie on a
   * circle, and neighbours are from 4 to 2π first-order errors apart.
   */
  private static final double REACH = 2 * Math.PI;

  /** Says how large the error in T is, as one cluster feels it. */
  interface Noise {
    /** Returns a bound on {@code |Y δT X| / |X|}, for a cluster's mean and left basis Y. */
    double through(Complex mean, SplitRows left);
  }

  /**
   * Some eigenvalues and their invariant subspaces, with {@code Y X = I}.
   *
   * @param members their rising places on the diagonal
   * @param left Y
   * @param right {@code X*}
   * @param error a first-order bound on the error of the mean
   */
  record Cluster(
      List<Integer> members, Complex mean, SplitRows left, SplitRows right, double error) {
    int size() {
      return members.size();
    }

    /** Takes the square of a distance. An error that has overflowed reaches everything. */
    private boolean reaches(double square) {
      return !(square > (REACH * error) * (REACH * error));
    }

    /** Returns {@code Y M X}. */
    SplitRows project(SplitRows m) {
      return left.times(m).timesAdjoint(right);
    }
  }

  private final SplitRows t;
  private final int n;

  /** {@code T*} with rows and columns in reverse order, which is upper triangular again. */
  private final SplitRows mirror;

  private final double resolution;
  private final Noise noise;

  /** A forest over the eigenvalues, whose trees are the clusters and whose roots come first. */
  private final int[] parent;

  private SpectralClusters(SplitRows t, double resolution, Noise noise) {
    this.t = t;
    this.resolution = resolution;
    this.noise = noise;
    n = t.rows;
    mirror = new SplitRows(n, n);
    parent = new int[n];
    for (int i = 0; i < n; i++) {
      parent[i] = i;
      for (int j = i; j < n; j++) {
        mirror.re[n - 1 - j][n - 1 - i] = t.re[i][j];
        mirror.im[n - 1 - j][n - 1 - i] = -t.im[i][j];
      }
    }
  }

  /**
   * Returns the clusters.
   *
   * @param resolution a positive distance within which even the best conditioned eigenvalues agree
   */
  static List<Cluster> of(SplitRows t, double resolution, Noise noise) {
    return new SpectralClusters(t, resolution, noise).group();
  }

  private List<Cluster> group() {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        if (Math.abs(t.re[i][i] - t.re[j][j]) + Math.abs(t.im[i][i] - t.im[j][j]) <= resolution) {
          join(i, j);
        }
      }
    }
    Cluster[] known = new Cluster[n];
    // Each round but the last joins some clusters, so there are at most n.
    while (true) {
      Checkpoint.pass();
      List<Cluster> clusters = current(known);
      if (!joinNeighbours(clusters, true) && !joinNeighbours(clusters, false)) {
        return clusters;
      }
    }
  }

  private int root(int i) {
    int root = i;
    while (parent[root] != root) {
      root = parent[root];
    }
    return root;
  }

  private void join(int i, int j) {
    int first = root(i);
    int second = root(j);
    parent[Math.max(first, second)] = Math.min(first, second);
  }

  /** Returns the clusters of the forest, and analyses those that have grown. */
  private List<Cluster> current(Cluster[] known) {
    List<Cluster> clusters = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      parent[i] = root(i);
    }
    for (int i = 0; i < n; i++) {
      if (parent[i] == i) {
        List<Integer> members = new ArrayList<>(2);
        for (int j = i; j < n; j++) {
          if (parent[j] == i) {
            members.add(j);
          }
        }
        if (known[i] == null || known[i].size() != members.size()) {
          known[i] = analyse(members);
        }
        clusters.add(known[i]);
      }
    }
    return clusters;
  }

  /** Returns whether any were joined. If {@code mutual}, each of two must reach the other. */
  private boolean joinNeighbours(List<Cluster> clusters, boolean mutual) {
    boolean joined = false;
    for (Cluster cluster : clusters) {
      joined |= joinNearest(cluster, clusters, mutual);
    }
    return joined;
  }

  private boolean joinNearest(Cluster cluster, List<Cluster> clusters, boolean mutual) {
    int first = cluster.members().get(0);
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (Cluster other : clusters) {
      double re = other.mean().re() - cluster.mean().re();
      double im = other.mean().im() - cluster.mean().im();
      double square = re * re + im * im;
      if (square < least && other.members().get(0) != first && (!mutual || other.reaches(square))) {
        least = square;
        nearest = other.members().get(0);
      }
    }
    if (nearest < 0 || !cluster.reaches(least)) {
      return false;
    }
    join(first, nearest);
    return true;
  }

  private Cluster analyse(List<Integer> members) {
    int k = members.size();
    int[] places = new int[k];
    int[] mirrored = new int[k];
    Complex sum = Complex.ZERO;
    for (int i = 0; i < k; i++) {
      places[i] = members.get(i);
      mirrored[k - 1 - i] = n - 1 - places[i];
      sum = sum.plus(t.get(places[i], places[i]));
    }
    SplitRows left = leftBasis(t, places);
    SplitRows reversed = leftBasis(mirror, mirrored);
    SplitRows right = new SplitRows(k, n);
    for (int i = 0; i < k; i++) {
      for (int j = 0; j <= places[i]; j++) {
        right.re[i][j] = reversed.re[k - 1 - i][n - 1 - j];
        right.im[i][j] = reversed.im[k - 1 - i][n - 1 - j];
      }
    }
    if (k > 1) {
      left.divideFromLeft(left.timesAdjoint(right)); // Y X is unit upper triangular.
    }
    Complex mean = sum.times(1.0 / k);
    return new Cluster(members, mean, left, right, noise.through(mean, left) * right.norm() / k);
  }

  /**
   * Returns the basis Y of a left invariant subspace that is the identity in these columns. Row i
   * solves {@code y (T - t) = Σ c y'} by forward substitution, where the sum is over the later
   * rows, and each c takes the place of a division by a difference within the cluster.
   */
  private SplitRows leftBasis(SplitRows upper, int[] places) {
    SplitRows y = new SplitRows(places.length, n);
    for (int i = places.length - 1; i >= 0; i--) {
      int own = places[i];
      double[] re = y.re[i];
      double[] im = y.im[i];
      re[own] = 1;
      y.addRow(i, 1, 0, upper, own, own + 1);
      for (int j = own + 1; j < n; j++) {
        int member = Arrays.binarySearch(places, j);
        if (member >= 0) {
          y.addRow(i, -re[j], -im[j], y, member, j);
        } else {
          y.divide(
              i,
              j,
              upper.re[own][own] - upper.re[j][j],
              upper.im[own][own] - upper.im[j][j],
              resolution);
          y.addRow(i, re[j], im[j], upper, j, j + 1);
        }
      }
    }
    return y;
  }
}
