package org.qteig.solver.reduction;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.numerics.Pairs;

/** Makes the copies of a matrix that show the effect of rounding on it. */
public final class Perturbation {
  /** Tuned: the relative change of each number in a copy, two ulps. */
  private static final double SIZE = 2 * Pairs.EPS;

  /** Tuned: how many copies there are. */
  private static final int COPIES = 2;

  private Perturbation() {}

  /**
   * Returns the copies.
   *
   * @param copy makes one, with a function that changes complex numbers at random by a little more
   *     than rounding could
   */
  public static <T> List<T> copies(Function<UnaryOperator<double[]>, T> copy) {
    return IntStream.rangeClosed(1, COPIES)
        .mapToObj(SplittableRandom::new)
        .map(random -> copy.apply(values -> perturbed(values, random)))
        .toList();
  }

  private static double[] perturbed(double[] values, SplittableRandom random) {
    double[] changed = values.clone();
    for (int k = 0; k < values.length; k += 2) {
      Complex change = Complex.polar(SIZE, random.nextDouble(2 * Math.PI));
      Pairs.addMultiple(change.re(), change.im(), values, k, changed, k, 1);
    }
    return changed;
  }
}
