package org.qteig.numerics;

/** The QR iteration with Wilkinson's shift for the eigenvalues of a complex Hessenberg matrix. */
final class ComplexQr extends ShiftedQr {
  private final double[][] re;
  private final double[][] im;

  /**
   * Rotation {@code k} is {@code [c, s; -conj(s), c]} on the indices {@code k} and {@code k + 1}.
   */
  private final double[] cosines;

  private final double[] sines;
  private final double[] shift = new double[2];

  ComplexQr(double[][] re, double[][] im) {
    this.re = re;
    this.im = im;
    cosines = new double[re.length];
    sines = new double[2 * re.length];
  }

  @Override
  double size(int i, int j) {
    return Math.abs(re[i][j]) + Math.abs(im[i][j]);
  }

  @Override
  void split(int i) {
    re[i][i - 1] = 0;
    im[i][i - 1] = 0;
  }

  @Override
  boolean solveBlock(int low, int high, double[] values) {
    values[2 * high] = re[high][high];
    values[2 * high + 1] = im[high][high];
    return low == high;
  }

  /** Forms {@code R Q} from {@code H - shift = Q R}. Both halves run along rows. */
  @Override
  void sweep(int low, int high, boolean exceptional) {
    if (exceptional) {
      shift[0] = re[high][high] + 0.75 * size(high, high - 1);
      shift[1] = im[high][high] + 0.4375 * size(high, high - 1);
    } else {
      chooseShift(high - 1, high);
    }
    addShift(low, high, -1);
    for (int k = low; k < high; k++) {
      chooseRotation(k);
      Rotation.rotateRows(cosines[k], sines[2 * k], sines[2 * k + 1], re, im, k, k, high + 1);
      split(k + 1);
    }
    for (int i = low; i <= high; i++) {
      rotateAlong(re[i], im[i], Math.max(low, i - 1), high);
    }
    addShift(low, high, 1);
  }

  /** Takes the eigenvalue of the last 2 x 2 block that is nearer to its last entry. */
  private void chooseShift(int i, int j) {
    double halfRe = (re[i][i] - re[j][j]) / 2;
    double halfIm = (im[i][i] - im[j][j]) / 2;
    double productRe = re[i][j] * re[j][i] - im[i][j] * im[j][i];
    double productIm = re[i][j] * im[j][i] + im[i][j] * re[j][i];
    Pairs.sqrt(
        halfRe * halfRe - halfIm * halfIm + productRe, 2 * halfRe * halfIm + productIm, shift);
    double sign = halfRe * shift[0] + halfIm * shift[1] < 0 ? -1 : 1;
    double farRe = halfRe + sign * shift[0];
    double farIm = halfIm + sign * shift[1];
    if (farRe != 0 || farIm != 0) {
      Pairs.divide(productRe, productIm, farRe, farIm, shift, 0);
    }
    shift[0] = re[j][j] - shift[0];
    shift[1] = im[j][j] - shift[1];
  }

  private void addShift(int low, int high, double sign) {
    for (int k = low; k <= high; k++) {
      re[k][k] += sign * shift[0];
      im[k][k] += sign * shift[1];
    }
  }

  private void chooseRotation(int k) {
    double pivot = Pairs.abs(re[k][k], im[k][k]);
    double norm = Pairs.abs(pivot, Pairs.abs(re[k + 1][k], im[k + 1][k]));
    double phaseRe = pivot < Double.MIN_NORMAL ? 1 : re[k][k] / pivot;
    double phaseIm = pivot < Double.MIN_NORMAL ? 0 : im[k][k] / pivot;
    cosines[k] = pivot / norm;
    sines[2 * k] = (phaseRe * re[k + 1][k] + phaseIm * im[k + 1][k]) / norm;
    sines[2 * k + 1] = (phaseIm * re[k + 1][k] - phaseRe * im[k + 1][k]) / norm;
  }

  /** Multiplies one row by the conjugate transposes of the rotations from {@code from} on. */
  private void rotateAlong(double[] rowRe, double[] rowIm, int from, int high) {
    double xRe = rowRe[from];
    double xIm = rowIm[from];
    for (int k = from; k < high; k++) {
      double c = cosines[k];
      double sRe = sines[2 * k];
      double sIm = sines[2 * k + 1];
      double yRe = rowRe[k + 1];
      double yIm = rowIm[k + 1];
      rowRe[k] = c * xRe + (sRe * yRe + sIm * yIm);
      rowIm[k] = c * xIm + (sRe * yIm - sIm * yRe);
      double next = c * yRe - (sRe * xRe - sIm * xIm);
      xIm = c * yIm - (sRe * xIm + sIm * xRe);
      xRe = next;
    }
    rowRe[high] = xRe;
    rowIm[high] = xIm;
  }
}
