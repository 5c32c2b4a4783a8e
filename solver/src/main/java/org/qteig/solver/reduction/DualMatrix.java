package org.qteig.solver.reduction;

import java.util.Arrays;
import org.qteig.api.Complex;
import org.qteig.numerics.Pairs;

/** A row-major complex matrix together with its derivative. */
public final class DualMatrix {
  public final double[] value;
  public final double[] slope;

  public DualMatrix(int entries) {
    this(new double[2 * entries], new double[2 * entries]);
  }

  /** Wraps two arrays, without a copy. */
  public DualMatrix(double[] value, double[] slope) {
    this.value = value;
    this.slope = slope;
  }

  public void clear() {
    Arrays.fill(value, 0);
    Arrays.fill(slope, 0);
  }

  /** Adds a constant multiple of {@code length} doubles of {@code x}. */
  public void add(int to, double re, double im, DualMatrix x, int from, int length) {
    double[] xv = x.value;
    double[] xs = x.slope;
    for (int k = 0; k < length; k += 2) {
      double vr = xv[from + k];
      double vi = xv[from + k + 1];
      double sr = xs[from + k];
      double si = xs[from + k + 1];
      value[to + k] += re * vr - im * vi;
      value[to + k + 1] += re * vi + im * vr;
      slope[to + k] += re * sr - im * si;
      slope[to + k + 1] += re * si + im * sr;
    }
  }

  /** Adds the multiple {@code re + i im}, with derivative {@code dr + i di}, of a part of x. */
  public void add(
      int to, double re, double im, double dr, double di, DualMatrix x, int from, int length) {
    double[] xv = x.value;
    double[] xs = x.slope;
    for (int k = 0; k < length; k += 2) {
      double vr = xv[from + k];
      double vi = xv[from + k + 1];
      double sr = xs[from + k];
      double si = xs[from + k + 1];
      value[to + k] += re * vr - im * vi;
      value[to + k + 1] += re * vi + im * vr;
      slope[to + k] += (re * sr - im * si) + (dr * vr - di * vi);
      slope[to + k + 1] += (re * si + im * sr) + (dr * vi + di * vr);
    }
  }

  /** Divides {@code length} doubles by the number with this inverse and this derivative. */
  public void divide(int from, Complex inverse, double dr, double di, int length) {
    double re = inverse.re();
    double im = inverse.im();
    for (int k = from; k < from + length; k += 2) {
      double vr = re * value[k] - im * value[k + 1];
      double vi = re * value[k + 1] + im * value[k];
      double sr = slope[k] - (dr * vr - di * vi);
      double si = slope[k + 1] - (dr * vi + di * vr);
      value[k] = vr;
      value[k + 1] = vi;
      slope[k] = re * sr - im * si;
      slope[k + 1] = re * si + im * sr;
    }
  }

  /** Multiplies {@code length} doubles by a power of two. */
  public void scale(int from, int exponent, int length) {
    double factor = Math.scalb(1.0, exponent);
    for (int k = from; k < from + length; k++) {
      value[k] *= factor;
      slope[k] *= factor;
    }
  }

  public void swap(int first, int second, int length) {
    for (int k = 0; k < length; k++) {
      double v = value[first + k];
      value[first + k] = value[second + k];
      value[second + k] = v;
      double s = slope[first + k];
      slope[first + k] = slope[second + k];
      slope[second + k] = s;
    }
  }

  /** Sets negligible entries to zero, since decaying recurrences would turn subnormal and slow. */
  public void flush(int from, int length) {
    for (int k = from; k < from + length; k += 2) {
      if (Math.abs(value[k]) + Math.abs(value[k + 1]) + Math.abs(slope[k]) + Math.abs(slope[k + 1])
          < Pairs.NEGLIGIBLE) {
        value[k] = 0;
        value[k + 1] = 0;
        slope[k] = 0;
        slope[k + 1] = 0;
      }
    }
  }
}
