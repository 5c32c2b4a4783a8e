package org.qteig.api;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The similarity {@code D⁻¹ A D} with {@code D = diag(1, r, r², ...)}, cell by cell. */
final class Weighting {
  private final double r;

  private final IntUnaryOperator cell;

  /** Takes the ratio, and the cell of each row of a correction. */
  Weighting(double r, IntUnaryOperator cell) {
    if (!(r > 0 && Double.isFinite(r))) {
      throw new IllegalArgumentException("the weight must be a positive number, not " + r);
    }
    this.r = r;
    this.cell = cell;
  }

  BlockSymbol of(BlockSymbol a) {
    return a.mapped(at -> of(a.entry(at / a.blockSize(), at % a.blockSize())));
  }

  private Symbol of(Symbol a) {
    return Symbol.of(
        IntStream.rangeClosed(0, a.lowerDegree())
            .mapToObj(k -> scaled(a.coefficient(-k), -k))
            .toList(),
        IntStream.rangeClosed(0, a.upperDegree())
            .mapToObj(k -> scaled(a.coefficient(k), k))
            .toList());
  }

  Correction of(Correction e) {
    if (!e.isLowRank()) {
      return scaled(e, -1, 1);
    }
    return Correction.lowRank(scaled(e.left(), -1, 0), scaled(e.right(), 1, 0));
  }

  private Correction scaled(Correction e, int perRow, int perColumn) {
    Correction.Builder builder = Correction.builder();
    for (Correction.Entry entry : e.entries()) {
      int power =
          perRow * cell.applyAsInt(entry.row()) + perColumn * cell.applyAsInt(entry.column());
      builder.add(entry.row(), entry.column(), scaled(entry.value(), power));
    }
    return builder.build();
  }

  private Complex scaled(Complex value, int power) {
    if (value.isZero() || power == 0) {
      return value;
    }
    Complex result = value.times(Math.pow(r, power));
    if (!(result.abs() >= Double.MIN_NORMAL && result.abs() <= InputLimits.MAX_MAGNITUDE)) {
      throw new IllegalArgumentException(
          "the weight "
              + r
              + " multiplies the entry "
              + value
              + " by its power "
              + power
              + ", which leaves the range of double precision; take a weight nearer to 1");
    }
    return result;
  }
}
