package org.qteig.solver.vector;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Supplier;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvector;
import org.qteig.solver.model.Tail;
import org.qteig.solver.model.WideComplex;

/**
 * The vector {@code v[j] = weight^c x[j]}, where x is a head and its continuation, and c is the
 * cell of j.
 */
final class LazyEigenvector implements Eigenvector {
  /** The limit on the length of a prefix, which then takes 160 MB. */
  static final int MAX_PREFIX = 10_000_000;

  private final Tail.Sequence sequence;
  private final WideComplex weight;
  private final WideComplex inverse;
  private final boolean real;

  private final double decayRate;
  private final double norm;

  /** Keeps the head, which is scaled by {@code 2^Tail.LIFT} and which nobody else may change. */
  LazyEigenvector(double[] head, Tail tail, double weight, boolean real) {
    this.weight = WideComplex.of(weight, 0, 0);
    inverse = WideComplex.of(1 / weight, 0, 0);
    this.real = real;
    sequence = tail.continuation(head);
    decayRate = sequence.decay().weighted(weight);
    norm = Columns.norm(tail.coordinates(head));
  }

  @Override
  public Complex entry(long index) {
    long cell = Math.floorDiv(index, sequence.blockSize());
    WideComplex power = cell >= 0 ? weight.power(cell) : inverse.power(-(cell + 1)).times(inverse);
    return reported(sequence.entry(index), power);
  }

  @Override
  public List<Complex> prefix(int length) {
    if (length < 0 || length > MAX_PREFIX) {
      throw new IllegalArgumentException(
          "the length of a prefix is "
              + length
              + ", but must be from 0 to the limit of "
              + MAX_PREFIX);
    }
    double[] pairs = new double[2 * length];
    Supplier<WideComplex> entries = sequence.entries();
    WideComplex power = WideComplex.ONE;
    for (int j = 0; j < length; j++) {
      Columns.set(pairs, j, reported(entries.get(), power));
      power = (j + 1) % sequence.blockSize() == 0 ? power.times(weight) : power;
    }
    return new Prefix(pairs);
  }

  private Complex reported(WideComplex x, WideComplex power) {
    Complex v = x.times(power).rounded();
    return real ? Complex.of(v.re()) : v;
  }

  @Override
  public double decayRate() {
    return decayRate;
  }

  @Override
  public double norm() {
    return norm;
  }

  @Override
  public String toString() {
    return "(" + entry(0) + ", " + entry(1) + ", " + entry(2) + ", ...)";
  }

  /** An immutable list in less than half the memory of one of objects. */
  private static final class Prefix extends AbstractList<Complex> implements RandomAccess {
    private final double[] pairs;

    Prefix(double[] pairs) {
      this.pairs = pairs;
    }

    @Override
    public Complex get(int index) {
      return Columns.get(pairs, Objects.checkIndex(index, size()));
    }

    @Override
    public int size() {
      return pairs.length / 2;
    }
  }
}
