package org.qteig.testkit;

import java.util.Arrays;
import java.util.function.Consumer;
import org.qteig.api.Complex;

/** The little matrix algebra that the contracts need, which shares no code with any strategy. */
final class Dense {
  /** Gives the entries of a matrix. */
  interface Entries {
    Complex at(int row, int column);
  }

  final int rows;
  final int columns;
  private final Complex[][] entries;

  Dense(int rows, int columns, Entries entry) {
    this.rows = rows;
    this.columns = columns;
    entries = new Complex[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        entries[i][j] = entry.at(i, j);
      }
    }
  }

  static Dense identity(int order) {
    return new Dense(order, order, (i, j) -> i == j ? Complex.ONE : Complex.ZERO);
  }

  static Dense of(int rows, int columns, double[] pairs) {
    return new Dense(
        rows,
        columns,
        (i, j) -> Complex.of(pairs[2 * (i * columns + j)], pairs[2 * (i * columns + j) + 1]));
  }

  /** Returns what a call writes as pairs. An entry that it leaves out is NaN. */
  static Dense written(int rows, int columns, Consumer<double[]> call) {
    double[] pairs = new double[2 * rows * columns];
    Arrays.fill(pairs, Double.NaN);
    call.accept(pairs);
    return of(rows, columns, pairs);
  }

  Complex get(int row, int column) {
    return entries[row][column];
  }

  Dense rows(int first, int count) {
    return new Dense(count, columns, (i, j) -> get(first + i, j));
  }

  Dense plus(Dense other) {
    return new Dense(rows, columns, (i, j) -> get(i, j).plus(other.get(i, j)));
  }

  Dense minus(Dense other) {
    return plus(other.times(Complex.of(-1)));
  }

  Dense times(Complex factor) {
    return new Dense(rows, columns, (i, j) -> get(i, j).times(factor));
  }

  Dense times(Dense other) {
    return new Dense(
        rows,
        other.columns,
        (i, j) -> {
          Complex sum = Complex.ZERO;
          for (int k = 0; k < columns; k++) {
            sum = sum.plus(get(i, k).times(other.get(k, j)));
          }
          return sum;
        });
  }

  Complex trace() {
    Complex sum = Complex.ZERO;
    for (int k = 0; k < rows; k++) {
      sum = sum.plus(get(k, k));
    }
    return sum;
  }

  /** Returns the Frobenius norm. */
  double norm() {
    return Arrays.stream(entries)
        .flatMap(Arrays::stream)
        .mapToDouble(Complex::abs)
        .reduce(0, Math::hypot);
  }
}
