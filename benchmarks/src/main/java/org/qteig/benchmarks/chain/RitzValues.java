package org.qteig.benchmarks.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.qteig.api.Complex;

/** Estimates the largest eigenvalues of a linear map, by Arnoldi's method and the QR algorithm. */
final class RitzValues {
  /** An entry below the diagonal is dropped if it is this small beside the whole matrix. */
  private static final double NEGLIGIBLE = 1e-13;

  /** The budget of QR steps for one eigenvalue. Two or three are usual. */
  private static final int MAX_STEPS = 30;

  private RitzValues() {}

  /**
   * Returns at most {@code count} values. If that is the order of the map, they are all its
   * eigenvalues, though a repeated one may come only once.
   */
  static List<Complex> of(UnaryOperator<double[]> map, int order, int count) {
    int most = Math.min(order, count);
    DenseMatrix h = new DenseMatrix(most + 1, most);
    List<double[]> basis = new ArrayList<>(List.of(DenseMatrix.genericVector(order)));
    int size = 0;
    do {
      double[] next = map.apply(basis.get(size));
      // The second pass restores the orthogonality that cancellation took from the first.
      for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i <= size; i++) {
          h.add(i, size, DenseMatrix.removeComponent(next, basis.get(i)));
        }
      }
      h.add(size + 1, size, Complex.of(DenseMatrix.normalise(next)));
      basis.add(next);
      size++;
    } while (size < most && !splitsAt(h, size));
    List<Complex> values = new ArrayList<>();
    for (; size > 0; size--) {
      for (int step = 0; step < MAX_STEPS && size > 1 && !splitsAt(h, size - 1); step++) {
        h = qrStep(h, size);
      }
      values.add(h.get(size - 1, size - 1));
    }
    return values;
  }

  private static boolean splitsAt(DenseMatrix h, int row) {
    return h.get(row, row - 1).abs() <= NEGLIGIBLE * h.norm();
  }

  /** Returns the leading block of a Hessenberg matrix after one step with Wilkinson's shift. */
  private static DenseMatrix qrStep(DenseMatrix h, int size) {
    Complex last = h.get(size - 1, size - 1);
    Complex half = h.get(size - 2, size - 2).minus(last).times(0.5);
    Complex square =
        half.times(half).plus(h.get(size - 2, size - 1).times(h.get(size - 1, size - 2)));
    Complex root = Complex.polar(Math.sqrt(square.abs()), square.arg() / 2);
    Complex shift =
        last.plus(
            half.plus(root).abs() < half.minus(root).abs() ? half.plus(root) : half.minus(root));
    // Rotations of rows make the shifted matrix triangular; their inverses then act on the columns.
    Complex[][] a = new Complex[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        a[i][j] = i == j ? h.get(i, j).minus(shift) : h.get(i, j);
      }
    }
    Complex[] cos = new Complex[size];
    Complex[] sin = new Complex[size];
    for (int k = 0; k + 1 < size; k++) {
      double length = Math.hypot(a[k][k].abs(), a[k + 1][k].abs());
      cos[k] = length == 0 ? Complex.ONE : a[k][k].times(1 / length);
      sin[k] = length == 0 ? Complex.ZERO : a[k + 1][k].times(1 / length);
      for (int j = k; j < size; j++) {
        Complex upper = a[k][j];
        a[k][j] = cos[k].conjugate().times(upper).plus(sin[k].conjugate().times(a[k + 1][j]));
        a[k + 1][j] = cos[k].times(a[k + 1][j]).minus(sin[k].times(upper));
      }
    }
    for (int k = 0; k + 1 < size; k++) {
      for (int i = 0; i <= k + 1; i++) {
        Complex left = a[i][k];
        a[i][k] = left.times(cos[k]).plus(a[i][k + 1].times(sin[k]));
        a[i][k + 1] = a[i][k + 1].times(cos[k].conjugate()).minus(left.times(sin[k].conjugate()));
      }
    }
    return DenseMatrix.of(size, size, (i, j) -> i.equals(j) ? a[i][j].plus(shift) : a[i][j]);
  }
}
