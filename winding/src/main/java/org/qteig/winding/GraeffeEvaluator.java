package org.qteig.winding;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.qteig.api.spi.WindingEvaluator;
import org.qteig.numerics.Pairs;

/**
 * Squares the roots by {@code c(z²) = b(z) b(-z)} until one coefficient outweighs all the others.
 * By Rouché's theorem its index is then the number of roots inside the unit circle.
 *
 * <p>Squaring can merge two roots near the circle, and rounding can then push one across it. So the
 * iteration carries a proof along. With {@code ‖b‖₁ = 1}, the least modulus of {@code b} on the
 * circle is at least that of {@code c}, less the rounding errors of the step. Chained, these give a
 * lower bound on the distance from λ to the curve. If it is positive the count is right, and it
 * also holds for every later point within that distance. If not, the roots decide.
 */
final class GraeffeEvaluator implements WindingEvaluator {
  /** After this many squarings, even a root one rounding error from the circle has left it. */
  private static final int BUDGET = 60;

  /** End coefficients below this share of the norm are dropped, and booked as errors. */
  private static final double NEGLIGIBLE = Pairs.EPS / 4;

  private final ShiftedSymbol symbol;
  private final double[] b;
  private final double[] c;
  private final double[] moduli;
  private @Nullable RootsEvaluator fallback;

  /** The coefficients that are still in play run from this index to {@code high}. */
  private int low;

  private int high;

  private double centreRe;
  private double centreIm;
  private double clearRadius;
  private OptionalInt known = OptionalInt.empty();

  GraeffeEvaluator(ShiftedSymbol symbol) {
    this.symbol = symbol;
    b = new double[2 * symbol.degree() + 2];
    c = new double[b.length];
    moduli = new double[symbol.degree() + 1];
  }

  @Override
  public OptionalInt windingNumber(double re, double im) {
    if (Math.abs(re - centreRe) + Math.abs(im - centreIm) < clearRadius) {
      return known;
    }
    symbol.moveTo(re, im);
    if (symbol.isRemote()) {
      return OptionalInt.of(0);
    }
    if (symbol.isDegenerate()) {
      return OptionalInt.empty();
    }
    if (settles()) {
      centreRe = re;
      centreIm = im;
      return known;
    }
    if (fallback == null) {
      fallback = new RootsEvaluator(symbol);
    }
    return fallback.windingNumber(re, im);
  }

  /** Iterates, and on success sets the count and the radius within which it holds. */
  private boolean settles() {
    low = 0;
    high = symbol.degree();
    System.arraycopy(symbol.coefficients(), 0, c, 0, c.length);
    double gain = 1;
    double error = symbol.resolution();
    for (int step = 0; step < BUDGET; step++) {
      double norm = 0;
      int largest = low;
      for (int k = low; k <= high; k++) {
        moduli[k] = Pairs.abs(c[2 * k], c[2 * k + 1]);
        norm += moduli[k];
        largest = moduli[k] > moduli[largest] ? k : largest;
      }
      double distance = gain * (2 * moduli[largest] - norm) - error;
      if (distance > 0) {
        clearRadius = distance;
        known = OptionalInt.of(largest - symbol.lowerDegree());
        return true;
      }
      gain *= norm;
      if (!(gain > error)) {
        return false;
      }
      // One rounding error for each term of a sum or dropped coefficient, and a few for scaling.
      error += gain * Pairs.EPS * (0.5 * (high - low) + 4);
      normalise(norm);
      squareRoots();
    }
    return false;
  }

  private void normalise(double norm) {
    while (moduli[low] < NEGLIGIBLE * norm) {
      low++;
    }
    while (moduli[high] < NEGLIGIBLE * norm) {
      high--;
    }
    double scale = 1 / norm;
    for (int k = 2 * low; k < 2 * high + 2; k++) {
      b[k] = c[k] * scale;
    }
  }

  private void squareRoots() {
    for (int k = low; k <= high; k++) {
      double re = 0;
      double im = 0;
      for (int reach = Math.min(k - low, high - k); reach > 0; reach--) {
        int i = 2 * (k - reach);
        int j = 2 * (k + reach);
        re = (b[i] * b[j] - b[i + 1] * b[j + 1]) - re;
        im = (b[i] * b[j + 1] + b[i + 1] * b[j]) - im;
      }
      double x = b[2 * k];
      double y = b[2 * k + 1];
      double sign = 1 - 2 * (k & 1);
      c[2 * k] = sign * ((x * x - y * y) - 2 * re);
      c[2 * k + 1] = sign * 2 * (x * y - im);
    }
  }
}
