package org.qteig.solver.form;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.qteig.api.Complex;

/** The solver's operations on vectors of {@code re, im} pairs. */
public final class Pairs {
  /** Products of numbers below this would be subnormal, which is slow; they count as zero. */
  static final double NEGLIGIBLE = 1e-290;

  private Pairs() {}

  /** Adds {@code (re + i im) x} to {@code y}, over {@code length} doubles. */
  static void addMultiple(
      double re, double im, double[] x, int from, double[] y, int to, int length) {
    org.qteig.numerics.Pairs.addMultiple(re, im, x, from, y, to, length / 2);
  }

  /** Multiplies {@code length} doubles of {@code x} by {@code re + i im}. */
  static void scale(double re, double im, double[] x, int from, int length) {
    for (int k = from; k < from + length; k += 2) {
      double xr = x[k];
      x[k] = re * xr - im * x[k + 1];
      x[k + 1] = re * x[k + 1] + im * xr;
    }
  }

  static Complex at(double[] x, int offset) {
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

  static double largest(double[] x) {
    double largest = 0;
    for (double part : x) {
      largest = Math.max(largest, Math.abs(part));
    }
    return largest;
  }

  static double norm(double[] x) {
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
  static double[] genericReal(int count, long seed) {
    double[] x = generic(count, seed);
    for (int k = 1; k < x.length; k += 2) {
      x[k] = 0;
    }
    return x;
  }

  /** Returns {@code count} complex numbers that are the same for the same seed, of size about 1. */
  static double[] generic(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] x = new double[2 * count];
    for (int k = 0; k < x.length; k++) {
      x[k] = random.nextDouble(-1, 1);
    }
    return x;
  }
}
