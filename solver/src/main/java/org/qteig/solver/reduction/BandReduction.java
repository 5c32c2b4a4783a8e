package org.qteig.solver.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.numerics.Checkpoint;
import org.qteig.numerics.Pairs;

/**
 * Householder's reduction of the first K rows to {@code max(m, 1)} subdiagonals. It works from the
 * last row up, so that the reflections touch only the free unknowns and the symbol stays as it is.
 *
 * <p>For the reflections, see Householder, "Unitary triangularization of a nonsymmetric matrix", J.
 * ACM 5 (1958).
 */
final class BandReduction {

  /** The columns of A that are held: the first K, then those further out that are not zero. */
  private final int[] columns;

  private final List<double[]> reflectors = new ArrayList<>();
  private final Entries result;

  /**
   * Reduces.
   *
   * @throws CancellationException at a {@link Checkpoint}
   */
  BandReduction(Entries all, int size, int m) {
    columns =
        IntStream.concat(
                IntStream.range(0, size), Arrays.stream(Entries.distinct(all.column, size)))
            .toArray();
    double[][] a = new double[size][2 * columns.length];
    for (int k = 0; k < all.count(); k++) {
      Pairs.addMultiple(
          1,
          0,
          all.value,
          2 * k,
          a[all.row[k]],
          2 * Arrays.binarySearch(columns, all.column[k]),
          1);
    }
    int lower = Math.max(m, 1);
    for (int i = size - 1; i > lower; i--) {
      Checkpoint.pass();
      reflect(a, i, i - lower);
    }
    Entries.Builder kept = new Entries.Builder();
    for (int i = 0; i < size; i++) {
      for (int j = Math.max(0, i - lower); j < columns.length; j++) {
        if (a[i][2 * j] != 0 || a[i][2 * j + 1] != 0) {
          kept.add(i, columns[j], a[i][2 * j], a[i][2 * j + 1]);
        }
      }
    }
    result = kept.build();
  }

  /** Clears row i to the left of column {@code last} with {@code H = I - 2 v v*}. */
  private void reflect(double[][] a, int i, int last) {
    double[] v = Pairs.conjugate(Arrays.copyOf(a[i], 2 * last + 2));
    if (Pairs.largest(Arrays.copyOf(v, 2 * last)) < Pairs.NEGLIGIBLE) {
      return;
    }

    Complex corner = Pairs.at(v, 2 * last);
    Complex lift =
        (corner.isZero() ? Complex.ONE : corner.dividedBy(Complex.of(corner.abs())))
            .times(Pairs.euclideanNorm(v));
    v[2 * last] += lift.re();
    v[2 * last + 1] += lift.im();
    Pairs.scale(1 / Pairs.euclideanNorm(v), 0, v, 0, v.length / 2);
    reflectors.add(v);
    double[] conjugate = Pairs.conjugate(v);
    for (int row = 0; row <= i; row++) {
      Complex product = Pairs.dot(conjugate, a[row]);
      Pairs.addMultiple(
          -2 * product.re(), -2 * product.im(), conjugate, 0, a[row], 0, v.length / 2);
    }
    double[] sum = new double[2 * columns.length];
    for (int row = 0; row <= last; row++) {
      Pairs.addMultiple(v[2 * row], -v[2 * row + 1], a[row], 0, sum, 0, sum.length / 2);
    }
    for (int row = 0; row <= last; row++) {
      Pairs.addMultiple(-2 * v[2 * row], -2 * v[2 * row + 1], sum, 0, a[row], 0, sum.length / 2);
    }
  }

  Entries result() {
    return result;
  }

  /** Maps a vector of A to one of the reduced matrix. */
  double[] apply(double[] vector) {
    return reflected(vector, IntStream.range(0, reflectors.size()));
  }

  /** Maps a vector of the reduced matrix to one of A. */
  double[] restore(double[] vector) {
    return reflected(
        vector, IntStream.range(0, reflectors.size()).map(k -> reflectors.size() - 1 - k));
  }

  private double[] reflected(double[] vector, IntStream order) {
    double[] result = vector.clone();
    order
        .mapToObj(reflectors::get)
        .forEachOrdered(
            v -> {
              Complex product = Pairs.dot(v, result);
              Pairs.addMultiple(
                  -2 * product.re(), -2 * product.im(), v, 0, result, 0, v.length / 2);
            });
    return result;
  }
}
