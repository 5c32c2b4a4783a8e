package org.qteig.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.qteig.api.Complex;

/**
 * Small operations on complex numbers that are stored as {@code re, im} pairs. An offset is an
 * index into the array, and a count is a number of pairs.
 */
public final class Pairs {
  /** The distance from 1 to the next double. */
  public static final double EPS = 0x1p-52;

  /** Derived: products of numbers below this would be subnormal, which is slow; they count as 0. */
  public static final double NEGLIGIBLE = 1e-290;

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

  /** Adds {@code re + i im} times {@code count} pairs of {@code x} to as many of {@code y}. */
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
   * Takes one step of a triangular solve: subtracts from {@code x[i]} the sum of {@code row[j]
   * x[j]} for j from {@code from} up to, but without, {@code to}.
   *
   * @param start the offset in {@code a} that column 0 of the row has, or would have
   */
  public static void subtractProduct(double[] x, int i, double[] a, int start, int from, int to) {
    double re = x[2 * i];
    double im = x[2 * i + 1];
    for (int k = 2 * from; k < 2 * to; k += 2) {
      re -= a[start + k] * x[k] - a[start + k + 1] * x[k + 1];
      im -= a[start + k] * x[k + 1] + a[start + k + 1] * x[k];
    }
    x[2 * i] = re;
    x[2 * i + 1] = im;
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

  /** Multiplies {@code count} pairs of {@code x} by {@code re + i im}. */
  public static void scale(double re, double im, double[] x, int from, int count) {
    for (int k = from; k < from + 2 * count; k += 2) {
      double xr = x[k];
      x[k] = re * xr - im * x[k + 1];
      x[k + 1] = re * x[k + 1] + im * xr;
    }
  }

  /** Returns the pair at an offset. */
  public static Complex at(double[] x, int offset) {
    return new Complex(x[offset], x[offset + 1]);
  }

  /** Returns the first {@code count} pairs as numbers, in a new list. */
  public static List<Complex> toList(double[] x, int count) {
    List<Complex> list = new ArrayList<>(count);
    for (int k = 0; k < count; k++) {
      list.add(at(x, 2 * k));
    }
    return list;
  }

  /** Returns the largest modulus of a real or imaginary part. */
  public static double largest(double[] x) {
    double largest = 0;
    for (double part : x) {
      // The test spares most parts a call that is slow until it is fully compiled.
      if (!(Math.abs(part) <= largest)) {
        largest = Math.max(largest, Math.abs(part));
      }
    }
    return largest;
  }

  /** Returns the 2-norm, without overflow or underflow on the way. */
  public static double euclideanNorm(double[] x) {
    double unit = 1 / Math.max(largest(x), Double.MIN_NORMAL);
    double sum = 0;
    for (double part : x) {
      sum += (part * unit) * (part * unit);
    }
    return Math.sqrt(sum) / unit;
  }

  /** Returns {@code x* y}. */
  public static Complex dot(double[] x, double[] y) {
    double re = 0;
    double im = 0;
    for (int k = 0; k < x.length; k += 2) {
      re += x[k] * y[k] + x[k + 1] * y[k + 1];
      im += x[k] * y[k + 1] - x[k + 1] * y[k];
    }
    return new Complex(re, im);
  }

  /** Returns real generic numbers, which keep the conjugate symmetry of a real problem. */
  public static double[] genericReal(int count, long seed) {
    double[] x = generic(count, seed);
    for (int k = 1; k < x.length; k += 2) {
      x[k] = 0;
    }
    return x;
  }

  /** Returns {@code count} complex numbers that are the same for the same seed, of size about 1. */
  public static double[] generic(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] x = new double[2 * count];
    for (int k = 0; k < x.length; k++) {
      x[k] = 2 * random.nextDouble() - 1;
    }
    return x;
  }

  /** Returns numbers as pairs. */
  public static double[] of(List<Complex> numbers) {
    double[] x = new double[2 * numbers.size()];
    for (int k = 0; k < numbers.size(); k++) {
      x[2 * k] = numbers.get(k).re();
      x[2 * k + 1] = numbers.get(k).im();
    }
    return x;
  }

  /** Returns the conjugates, in a new array. */
  public static double[] conjugate(double[] x) {
    double[] conjugate = x.clone();
    for (int k = 1; k < x.length; k += 2) {
      conjugate[k] = -x[k];
    }
    return conjugate;
  }

  /**
   * Makes x a unit vector orthogonal to the others, by Gram-Schmidt with reorthogonalisation, and
   * returns the fraction of it that was left.
   */
  public static double orthonormalise(double[] x, List<double[]> others) {
    double fraction = 1;
    for (int pass = 0; pass <= Math.min(others.size(), 1) * 2; pass++) {
      for (int k = 0; pass > 0 && k < others.size(); k++) {
        Complex overlap = dot(others.get(k), x);
        addMultiple(-overlap.re(), -overlap.im(), others.get(k), 0, x, 0, x.length / 2);
      }
      double length = euclideanNorm(x);
      // What the second pass still removes was made of rounding errors along the others.
      if (!(length > (pass == 2 ? 0.5 : Double.MIN_NORMAL) && Double.isFinite(length))) {
        return 0;
      }
      scale(1 / length, 0, x, 0, x.length / 2);
      fraction *= pass > 0 ? length : 1;
    }
    return fraction;
  }
}
