package org.qteig.numerics;

/**
 * A sum of products, as accurate as if formed in twice the precision. It splits its factors by
 * Dekker's method, since {@code Math.fma} is very slow on processors that lack the instruction.
 */
final class CompensatedSum {
  private static final double SPLITTER = 0x1p27 + 1;

  private double sum;
  private double error;

  void reset(double start) {
    sum = start;
    error = 0;
  }

  /** Adds {@code x y}. Both factors must be below 1e299. */
  void addProduct(double x, double y) {
    double product = x * y;
    double xHigh = highHalf(x);
    double yHigh = highHalf(y);
    double xLow = x - xHigh;
    double yLow = y - yHigh;
    error += ((xHigh * yHigh - product) + xHigh * yLow + xLow * yHigh) + xLow * yLow;
    double next = sum + product;
    double added = next - sum;
    error += (sum - (next - added)) + (product - added);
    sum = next;
  }

  private static double highHalf(double x) {
    double scaled = SPLITTER * x;
    return scaled - (scaled - x);
  }

  double value() {
    return sum + error;
  }
}
