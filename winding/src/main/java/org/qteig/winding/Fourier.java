package org.qteig.winding;

/** A radix-2 FFT. It is ours because loading ojAlgo's takes longer than a whole solve. */
final class Fourier {
  private Fourier() {}

  /**
   * Replaces the coefficients of a polynomial by its values at {@code exp(2πi j/n)}. Their number
   * {@code n} is a power of two, at least 2.
   */
  static void evaluate(double[] pairs) {
    int n = pairs.length / 2;
    for (int i = 0; i < n; i++) {
      int j = Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(n) + 1);
      for (int part = 0; part < 2 && i < j; part++) {
        double kept = pairs[2 * i + part];
        pairs[2 * i + part] = pairs[2 * j + part];
        pairs[2 * j + part] = kept;
      }
    }
    for (int half = 1; half < n; half *= 2) {
      for (int k = 0; k < half; k++) {
        double cos = Math.cos(Math.PI * k / half);
        double sin = Math.sin(Math.PI * k / half);
        for (int i = 2 * k; i < 2 * n; i += 4 * half) {
          int j = i + 2 * half;
          double re = cos * pairs[j] - sin * pairs[j + 1];
          double im = cos * pairs[j + 1] + sin * pairs[j];
          pairs[j] = pairs[i] - re;
          pairs[j + 1] = pairs[i + 1] - im;
          pairs[i] += re;
          pairs[i + 1] += im;
        }
      }
    }
  }
}
