package org.qteig.solver.vector;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvector;

/** The vector {@code v[j] = weight^j x[j]}, where {@code x} is a head and its continuation. */
final class LazyEigenvector implements Eigenvector {
  /** The longest prefix, which takes 160 MB. */
  static final int MAX_PREFIX = 10_000_000;

  private final double[] head;
  private final Recurrence recurrence;
  private final Wide[] state;
  private final Wide weight;
  private final boolean real;
  private final double decayRate;
  private final double norm;

  /** Keeps the lifted head, which nobody else may change. */
  LazyEigenvector(double[] head, Continuation continuation, double weight, boolean real) {
    this.head = head;
    this.weight = Wide.of(weight, 0, 0);
    this.real = real;
    recurrence = continuation.recurrence();
    state = continuation.state(head);
    decayRate = Arrays.stream(state).allMatch(Wide::isZero) ? 0 : weight * continuation.decayRate();
    norm = Columns.norm(continuation.coordinates(head));
  }

  @Override
  public Complex entry(long index) {
    if (index < 0) {
      throw new IndexOutOfBoundsException("the index " + index + " is negative");
    }
    Wide x = Wide.ZERO;
    if (index < headLength()) {
      x = Continuation.entry(head, (int) index);
    } else if (state.length > 0) {
      x = recurrence.term(state, index - headLength() + state.length);
    }
    return reported(x, weight.power(index));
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
    Wide[] moving = state.clone();
    Wide power = Wide.ONE;
    for (int j = 0; j < length; j++) {
      if (j < headLength()) {
        Columns.set(pairs, j, reported(Continuation.entry(head, j), power));
      } else if (state.length > 0) {
        Columns.set(pairs, j, reported(moving[0], power));
      }
      if (j >= headLength() - state.length) {
        recurrence.step(moving);
      }
      power = power.times(weight);
    }
    return new Prefix(pairs);
  }

  private Complex reported(Wide x, Wide power) {
    Complex v = x.times(power).rounded();
    return real ? Complex.of(v.re()) : v;
  }

  private int headLength() {
    return head.length / 2;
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
