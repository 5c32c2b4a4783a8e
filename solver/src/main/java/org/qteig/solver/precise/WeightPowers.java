package org.qteig.solver.precise;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qteig.api.Correction;

/** The powers of the weight, at one precision. For one thread. */
public final class WeightPowers {
  private final BigComplex weight;
  private final int bits;
  private final Map<Integer, BigComplex> known = new HashMap<>();

  /** Takes the weight exactly as it was given. */
  public WeightPowers(BigDecimal weight, int bits) {
    this.weight = BigComplex.of(weight, bits);
    this.bits = bits;
  }

  /** Returns {@code value weight^power}. */
  public BigComplex times(BigComplex value, int power) {
    if (weight.minus(BigComplex.ONE, bits).isZero()) {
      return value;
    }
    return value.times(known.computeIfAbsent(power, n -> weight.power(n, bits)), bits);
  }

  /** Returns the entries, each times the power {@code perRow row + perColumn column}. */
  public List<SparseMatrix.Term> weigh(Correction e, int perRow, int perColumn) {
    List<SparseMatrix.Term> terms = new ArrayList<>();
    for (Correction.Entry entry : e.entries()) {
      int power = perRow * entry.row() + perColumn * entry.column();
      terms.add(
          new SparseMatrix.Term(
              entry.row(), entry.column(), times(BigComplex.of(entry.exactValue(), bits), power)));
    }
    return terms;
  }
}
