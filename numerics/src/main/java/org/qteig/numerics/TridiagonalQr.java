package org.qteig.numerics;

/**
 * The implicit QR iteration with Wilkinson's shift for the eigenvalues of a real symmetric
 * tridiagonal matrix, the method of LAPACK's {@code DSTEQR}. A sweep takes time linear in the
 * order.
 */
class TridiagonalQr extends ShiftedQr {
  private final double[] diagonal;

  /** Entry {@code i} couples the indices {@code i - 1} and {@code i}. */
  private final double[] coupling;

  /**
   * Takes the Hessenberg form of a Hermitian matrix. A unitary diagonal similarity replaces its
   * subdiagonal entries by their moduli.
   */
  TridiagonalQr(SplitMatrix hessenberg) {
    double[][] re = hessenberg.re();
    diagonal = new double[re.length];
    coupling = new double[re.length + 1];
    for (int i = 0; i < re.length; i++) {
      diagonal[i] = re[i][i];
      if (i > 0) {
        coupling[i] = Pairs.abs(re[i][i - 1], hessenberg.isReal() ? 0 : hessenberg.im()[i][i - 1]);
      }
    }
  }

  /** Takes over the diagonal, and the couplings with a 0 before and after them. */
  TridiagonalQr(double[] diagonal, double[] coupling) {
    this.diagonal = diagonal;
    this.coupling = coupling;
  }

  /** Is told that rows k and k + 1 are multiplied by {@code [c, s; -s, c]}, and columns alike. */
  void rotated(int k, double c, double s) {}

  @Override
  double size(int i, int j) {
    return Math.abs(i == j ? diagonal[i] : coupling[i]);
  }

  @Override
  void split(int i) {
    coupling[i] = 0;
  }

  @Override
  boolean solveBlock(int low, int high, double[] values) {
    values[2 * high] = diagonal[high];
    return low == high;
  }

  /** Wilkinson's shift always converges on such a matrix, so no sweep is exceptional. */
  @Override
  void sweep(int low, int high, boolean exceptional) {
    double half = (diagonal[high - 1] - diagonal[high]) / 2;
    double last = coupling[high];
    double shift =
        diagonal[high] - last * (last / (half + Math.copySign(Pairs.abs(half, last), half)));
    double x = diagonal[low] - shift;
    double bulge = coupling[low + 1];
    for (int k = low; k < high; k++) {
      double norm = Pairs.abs(x, bulge);
      double c = norm == 0 ? 1 : x / norm;
      double s = norm == 0 ? 0 : bulge / norm;
      rotated(k, c, s);
      coupling[k] = k == low ? 0 : norm;
      double t = (diagonal[k + 1] - diagonal[k]) * s + 2 * c * coupling[k + 1];
      diagonal[k] += s * t;
      diagonal[k + 1] -= s * t;
      x = c * t - coupling[k + 1];
      coupling[k + 1] = x;
      bulge = s * coupling[k + 2];
      coupling[k + 2] *= c;
    }
  }
}
