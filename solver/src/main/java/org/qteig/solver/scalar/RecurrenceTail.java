package org.qteig.solver.scalar;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.numerics.DenseEigenvalues;
import org.qteig.numerics.LejaOrder;
import org.qteig.numerics.Pairs;
import org.qteig.solver.model.Decay;
import org.qteig.solver.model.Tail;
import org.qteig.solver.model.WideComplex;

/** Continues a head to infinity by the recurrence of the inner roots, from its last entries. */
public final class RecurrenceTail implements Tail {

  private final double[] innerRoots;
  private final Recurrence recurrence;
  private final TailMetric metric;
  private final double decayRate;
  private final boolean real;

  /**
   * Takes the inner roots, as pairs.
   *
   * @throws IllegalArgumentException unless they all lie inside the unit circle
   */
  public RecurrenceTail(double[] innerRoots) {
    this.innerRoots = innerRoots.clone();
    int p = innerRoots.length / 2;
    double[] ordered = innerRoots.clone();
    new LejaOrder(p).sort(ordered, p);
    Complex[] roots = new Complex[p];
    Arrays.setAll(roots, k -> Pairs.at(ordered, 2 * k));
    recurrence = new Recurrence(roots);
    metric = new TailMetric(roots);
    decayRate = Arrays.stream(roots).mapToDouble(Complex::abs).max().orElse(0);
    real = decayRate == 0 || hasRealPolynomial(roots, decayRate);
  }

  /** Takes the monic polynomial of the inner roots, without its leading 1. */
  static RecurrenceTail ofFactor(List<Complex> factor) {
    // Each root of a cluster is inaccurate. The eigenvalues of the companion matrix are the roots
    // of one nearby polynomial, so together they still reproduce the factor.
    int p = factor.size();
    double[] companion = new double[2 * p * p];
    for (int k = 0; k < p; k++) {
      companion[2 * (p - 1 - k)] = -factor.get(k).re();
      companion[2 * (p - 1 - k) + 1] = -factor.get(k).im();
      if (k > 0) {
        companion[2 * (k * p + k - 1)] = 1;
      }
    }
    double[] roots = p == 0 ? companion : DenseEigenvalues.of(companion, p);
    for (int k = 0; k < 2 * p; k += 2) {
      Pairs.scale(Math.min(1, LARGEST_ROOT / Math.hypot(roots[k], roots[k + 1])), 0, roots, k, 1);
    }
    return new RecurrenceTail(roots);
  }

  /** Looks at the coefficients, since the computed copies of a multiple root do not pair up. */
  private static boolean hasRealPolynomial(Complex[] roots, double radius) {
    double[] coefficients = new double[2 * (roots.length + 1)];
    coefficients[0] = 1;
    for (int k = 0; k < roots.length; k++) {
      Complex root = roots[k].dividedBy(Complex.of(radius));
      for (int j = k + 1; j > 0; j--) {
        Pairs.addMultiple(-root.re(), -root.im(), coefficients, 2 * j - 2, coefficients, 2 * j, 1);
      }
    }
    double size = Pairs.largest(coefficients);
    return IntStream.rangeClosed(0, roots.length)
        .allMatch(j -> Math.abs(coefficients[2 * j + 1]) <= NOISE * size);
  }

  @Override
  public int order() {
    return recurrence.order();
  }

  @Override
  public Tail conjugate() {
    return new RecurrenceTail(Pairs.conjugate(innerRoots));
  }

  @Override
  public boolean isReal() {
    return real;
  }

  /** Returns an entry of a head, without its factor {@code 2^LIFT}. */
  private static WideComplex headEntry(double[] head, int row) {
    return WideComplex.of(head[2 * row], head[2 * row + 1], -LIFT);
  }

  /** Returns the state of the sequence that begins with the last {@code p} entries of a head. */
  private WideComplex[] state(double[] head) {
    WideComplex[] terms = new WideComplex[recurrence.order()];
    Arrays.setAll(terms, k -> headEntry(head, head.length / 2 - terms.length + k));
    return recurrence.state(terms);
  }

  @Override
  public double[] coordinates(double[] head) {
    double[] column = head.clone();
    Pairs.scale(Math.scalb(1.0, -LIFT), 0, column, 0, column.length / 2);
    metric.coordinates(state(head), column, head.length / 2 - recurrence.order());
    return column;
  }

  @Override
  public Sequence continuation(double[] head) {
    int length = head.length / 2;
    WideComplex[] state = state(head);
    return new Sequence() {
      @Override
      public WideComplex entry(long index) {
        if (index < 0) {
          throw new IndexOutOfBoundsException("the index " + index + " is negative");
        }
        if (index < length) {
          return headEntry(head, (int) index);
        }
        return state.length == 0
            ? WideComplex.ZERO
            : recurrence.term(state, index - length + state.length);
      }

      @Override
      public Supplier<WideComplex> entries() {
        return new Supplier<>() {
          private final WideComplex[] moving = state.clone();
          private int index;

          @Override
          public WideComplex get() {
            WideComplex next = index < length || state.length == 0 ? entry(index) : moving[0];
            if (index++ >= length - state.length) {
              recurrence.step(moving);
            }
            return next;
          }
        };
      }

      @Override
      public int blockSize() {
        return 1;
      }

      @Override
      public Decay decay() {
        return new Decay(Arrays.stream(state).allMatch(WideComplex::isZero) ? 0 : decayRate, 0);
      }
    };
  }
}
