package org.qteig.numerics;

/** Small operations on complex numbers that are stored as {@code re, im} pairs. */
public final class Pairs {
  /** The distance from 1 to the next double. */
  public static final double EPS = 0x1p-52;

  private Pairs() {}

  /** Returns the modulus, without overflow or underflow on the way. */
  public static double abs(double re, double im) {
    double square = re * re + im * im;
    if (square > 1e-290 && square < 1e290) {
      return Math.sqrt(square);
    }
    double scale = square < 1 ? 0x1p600 : 0x1p-600;
    return Math.sqrt((re * scale) * (re * scale) + (im * scale) * (im * scale)) / scale;
  }

  /** Returns the sum of {@code |re| + |im|} over the first {@code count} pairs. */
  public static double size(double[] pairs, int count) {
    double sum = 0;
    for (int k = 0; k < 2 * count; k += 2) {
      sum += Math.abs(pairs[k]) + Math.abs(pairs[k + 1]);
    }
    return sum;
  }

  /** Returns the sum of the moduli of the first {@code count} pairs. */
  public static double norm(double[] pairs, int count) {
    double sum = 0;
    for (int k = 0; k < 2 * count; k += 2) {
      sum += abs(pairs[k], pairs[k + 1]);
    }
    return sum;
  }

  /** Writes {@code a / b} to {@code out[at]} and {@code out[at + 1]}, by Smith's formula. */
  public static void divide(double aRe, double aIm, double bRe, double bIm, double[] out, int at) {
    if (Math.abs(bRe) >= Math.abs(bIm)) {
      double ratio = bIm / bRe;
      double divisor = bRe + bIm * ratio;
      out[at] = (aRe + aIm * ratio) / divisor;
      out[at + 1] = (aIm - aRe * ratio) / divisor;
    } else {
      double ratio = bRe / bIm;
      double divisor = bRe * ratio + bIm;
      out[at] = (aRe * ratio + aIm) / divisor;
      out[at + 1] = (aIm * ratio - aRe) / divisor;
    }
  }

  /** Writes a square root of {@code re + i im} to the first pair of {@code out}. */
  public static void sqrt(double re, double im, double[] out) {
    double larger = Math.sqrt((abs(re, im) + Math.abs(re)) / 2);
    double smaller = larger == 0 ? 0 : im / (2 * larger);
    out[0] = re >= 0 ? larger : smaller;
    out[1] = re >= 0 ? smaller : larger;
  }

  /**
   * Adds {@code re + i im} times {@code count} pairs of {@code x} to as many of {@code y}. The
   * offsets count doubles.
   */
  public static void addMultiple(
      double re, double im, double[] x, int xAt, double[] y, int yAt, int count) {
    for (int k = 0; k < 2 * count; k += 2) {
      double xRe = x[xAt + k];
      double xIm = x[xAt + k + 1];
      y[yAt + k] += re * xRe - im * xIm;
      y[yAt + k + 1] += re * xIm + im * xRe;
    }
  }

  /**
   * Sets to zero those of {@code count} pairs' parts that are about to become subnormal, since
   * arithmetic on subnormal numbers is many times slower.
   */
  public static void flush(double[] pairs, int at, int count) {
    for (int k = at; k < at + 2 * count; k++) {
      if (Math.abs(pairs[k]) < 1e-300) {
        pairs[k] = 0;
      }
    }
  }
}
