package org.qteig.solver.reduction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.numerics.Checkpoint;
import org.qteig.numerics.Pairs;

/** The nonzero entries of a matrix, row by row. The arrays are never changed. */
public final class Entries {
  public final int[] row;
  public final int[] column;
  public final double[] value;

  public Entries(int[] row, int[] column, double[] value) {
    this.row = row;
    this.column = column;
    this.value = value;
  }

  /** Returns the entries of {@code matrix} times {@code 2^exponent}. */
  public static Entries of(Correction matrix, int exponent) {
    Builder builder = new Builder();
    for (Correction.Entry entry : matrix.entries()) {
      builder.add(
          entry.row(),
          entry.column(),
          Math.scalb(entry.value().re(), exponent),
          Math.scalb(entry.value().im(), exponent));
    }
    return builder.build();
  }

  public Correction toCorrection() {
    Correction.Builder builder = Correction.builder();
    for (int k = 0; k < count(); k++) {
      builder.add(row[k], column[k], at(k));
    }
    return builder.build();
  }

  public int count() {
    return row.length;
  }

  public Complex at(int k) {
    return new Complex(value[2 * k], value[2 * k + 1]);
  }

  public double largest() {
    return Pairs.largest(value);
  }

  /** Returns the largest modulus, to within √2, for each row or column below {@code count}. */
  public double[] largestBy(int[] index, int count) {
    double[] largest = new double[count];
    for (int k = 0; k < index.length; k++) {
      if (index[k] < count) {
        largest[index[k]] =
            Math.max(
                largest[index[k]], Math.max(Math.abs(value[2 * k]), Math.abs(value[2 * k + 1])));
      }
    }
    return largest;
  }

  /**
   * Returns the binary exponent of a size. It jumps at irrational numbers, not at powers of two, so
   * that a typed entry such as 4 and its perturbed copies get the same exponent.
   */
  public static int exponent(double size) {
    return Math.getExponent(size * (Math.PI / 2));
  }

  /** Returns the entries by row and then by column, with those at one place added up. */
  public Entries merged() {
    int[] order =
        IntStream.range(0, count())
            .boxed()
            .sorted(Comparator.<Integer>comparingInt(k -> row[k]).thenComparingInt(k -> column[k]))
            .mapToInt(Integer::intValue)
            .toArray();
    Builder merged = new Builder();
    for (int at = 0; at < order.length; ) {
      int first = order[at];
      Complex sum = Complex.ZERO;
      for (;
          at < order.length && row[order[at]] == row[first] && column[order[at]] == column[first];
          at++) {
        sum = sum.plus(at(order[at]));
      }
      merged.add(row[first], column[first], sum.re(), sum.im());
    }
    return merged.build();
  }

  public Entries withValues(double[] values) {
    return new Entries(row, column, values);
  }

  /** Returns the distinct numbers among {@code indices} that are at least {@code least}, rising. */
  public static int[] distinct(int[] indices, int least) {
    BitSet seen = new BitSet();
    for (int index : indices) {
      if (index >= least) {
        seen.set(index);
      }
    }
    int[] result = new int[seen.cardinality()];
    for (int k = 0, at = -1; k < result.length; k++) {
      at = seen.nextSetBit(at + 1);
      result[k] = at;
    }
    return result;
  }

  /** Collects entries. */
  public static final class Builder {
    private int[] row = new int[16];
    private int[] column = new int[16];
    private double[] value = new double[32];
    private int count;

    public void add(int i, int j, double re, double im) {
      if (count == row.length) {
        // Each pass over a large correction builds a list, so this lets all of them be cancelled.
        Checkpoint.pass(count);
        row = Arrays.copyOf(row, 2 * count);
        column = Arrays.copyOf(column, 2 * count);
        value = Arrays.copyOf(value, 4 * count);
      }
      row[count] = i;
      column[count] = j;
      value[2 * count] = re;
      value[2 * count + 1] = im;
      count++;
    }

    public Entries build() {
      return new Entries(
          Arrays.copyOf(row, count), Arrays.copyOf(column, count), Arrays.copyOf(value, 2 * count));
    }
  }
}
