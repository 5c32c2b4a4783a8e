package org.qteig.solver.block;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Symbol;
import org.qteig.numerics.Checkpoint;

/**
 * Finds the weight under which a symbol is most nearly normal. It minimises the sum of the squared
 * entries off the diagonal, over the weight and a diagonal similarity within a cell. That sum is
 * convex in their logarithms, which are improved one at a time.
 *
 * <p>See Osborne, "On pre-conditioning of matrices", J. ACM 7 (1960).
 */
public final class Balance {
  /** The budget of sweeps. The weight need not be the best one. */
  private static final int SWEEPS = 40;

  /** Tuned: the sweeps end once no logarithm changes by more than this. */
  private static final double SETTLED = 1e-4;

  /** An entry, and the logarithm of its modulus under the similarity so far. */
  private static final class Term {
    final int row;
    final int column;
    final int diagonal;
    double log;

    Term(int row, int column, int diagonal, double log) {
      this.row = row;
      this.column = column;
      this.diagonal = diagonal;
      this.log = log;
    }
  }

  private Balance() {}

  /** Returns the weight of a symbol that is not {@link Triangular}. */
  public static BigDecimal weight(BlockSymbol a) {
    int d = a.blockSize();
    int m = a.lowerDegree();
    List<Term> terms = new ArrayList<>();
    for (int k = -m; k <= a.upperDegree(); k++) {
      for (int at = 0; at < d * d; at++) {
        double size = a.entry(at / d, at % d).coefficient(k).abs();
        if (size > 0 && (k != 0 || at / d != at % d)) {
          terms.add(new Term(at / d, at % d, k, Math.log(size)));
        }
      }
    }
    double log = 0;
    double change = 1;
    for (int sweep = 0; sweep < SWEEPS && change > SETTLED; sweep++) {
      double step = improve(terms, term -> term.diagonal);
      log += step;
      change = Math.abs(step);
      for (int i = 1; i < d; i++) {
        int index = i;
        change =
            Math.max(
                change,
                Math.abs(
                    improve(
                        terms,
                        term -> (term.column == index ? 1 : 0) - (term.row == index ? 1 : 0))));
      }
    }
    if (d == 1 && m == a.upperDegree()) {
      // Only this weight, to the last digit, can make the curve run over itself.
      Symbol scalar = a.entry(0, 0);
      double exact = Math.pow(scalar.coefficient(-m).abs() / scalar.coefficient(m).abs(), 0.5 / m);
      if (Math.abs(Math.log(exact) - log) <= SETTLED) {
        return BigDecimal.valueOf(exact);
      }
    }
    // A power of two rounds nothing, and leaves a chain that is nearly balanced as it is.
    return new BigDecimal(Math.scalb(1.0, (int) Math.round(log / Math.log(2))));
  }

  /**
   * Takes a Newton step in the logarithm of one factor, of which each term has some power, and
   * returns it.
   */
  private static double improve(List<Term> terms, ToIntFunction<Term> power) {
    Checkpoint.pass();
    List<Term> involved = terms.stream().filter(term -> power.applyAsInt(term) != 0).toList();
    double[] largest = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (Term term : involved) {
      int side = power.applyAsInt(term) > 0 ? 1 : 0;
      largest[side] = Math.max(largest[side], term.log);
    }
    double[] pull = new double[2];
    double[] stiffness = new double[2];
    for (Term term : involved) {
      int k = power.applyAsInt(term);
      int side = k > 0 ? 1 : 0;
      double part = Math.abs(k) * Math.exp(2 * (term.log - largest[side]));
      pull[side] += part;
      stiffness[side] += Math.abs(k) * part;
    }
    if (pull[0] == 0 || pull[1] == 0) {
      return 0;
    }
    double step =
        (largest[0] - largest[1] + Math.log(pull[0] / pull[1]) / 2)
            / (stiffness[0] / pull[0] + stiffness[1] / pull[1]);
    involved.forEach(term -> term.log += power.applyAsInt(term) * step);
    return step;
  }
}
