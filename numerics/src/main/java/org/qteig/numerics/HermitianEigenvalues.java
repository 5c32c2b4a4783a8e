package org.qteig.numerics;

import java.util.Arrays;
import org.qteig.api.Complex;

/**
 * The eigenvalues of a Hermitian matrix, by tridiagonal reduction and the symmetric QR iteration.
 */
public final class HermitianEigenvalues {
  private HermitianEigenvalues() {}

  /**
   * Returns the eigenvalues of {@code (M + M*) / 2} in rising order. So M need be Hermitian only up
   * to rounding errors.
   *
   * @throws IllegalArgumentException if an entry is not finite
   */
  public static double[] of(ComplexMatrix matrix) {
    ComplexMatrix half = matrix.times(Complex.of(0.5));
    double[] pairs = half.plus(half.adjoint()).eigenvalues();
    double[] values = new double[matrix.rows()];
    for (int k = 0; k < values.length; k++) {
      values[k] = pairs[2 * k];
    }
    Arrays.sort(values);
    return values;
  }

  /**
   * Destroys a Hermitian matrix whose largest entries are near 1, and writes its eigenvalues in no
   * order.
   *
   * @return {@code V*}, for the unitary matrix V of eigenvectors
   */
  static SplitRows withVectors(SplitRows m, double[] values) {
    int n = m.rows;
    SplitRows adjoint = SplitRows.identity(n);
    Hessenberg.reduce(m, adjoint);
    double[] coupling = new double[n + 1];
    Complex phase = Complex.ONE;
    for (int i = 0; i < n; i++) {
      values[i] = m.re[i][i];
      if (i > 0) {
        // A unitary diagonal similarity makes the couplings real.
        Complex turned = phase.times(m.get(i, i - 1).conjugate());
        coupling[i] = m.get(i, i - 1).abs();
        phase = coupling[i] < Pairs.NEGLIGIBLE ? Complex.ONE : turned.times(1 / turned.abs());
        adjoint.scaleRow(i, phase);
      }
    }
    // The iteration leaves the eigenvalues on the diagonal that it is given.
    new TridiagonalQr(values, coupling) {
      @Override
      void rotated(int k, double c, double s) {
        Rotation.rotate(c, s, adjoint.re[k], adjoint.re[k + 1], 0);
        Rotation.rotate(c, s, adjoint.im[k], adjoint.im[k + 1], 0);
      }
    }.iterate(n, new double[2 * n]);
    return adjoint;
  }
}
