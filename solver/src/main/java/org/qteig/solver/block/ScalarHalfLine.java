package org.qteig.solver.block;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.QtMatrix;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.BlockBasisEvaluator;
import org.qteig.api.spi.WindingCounter;
import org.qteig.api.spi.WindingEvaluator;
import org.qteig.numerics.Pairs;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.reduction.Differential;
import org.qteig.solver.scalar.ScalarLead;
import org.qteig.solver.scalar.ScaledMatrix;

/**
 * Presents a scalar basis as a block one. Its first p rows are the identity, so picking those rows
 * is a dual that makes the transport trivial.
 */
final class ScalarHalfLine implements BlockBasisEvaluator {
  private final BasisEvaluator basis;
  private final Scaling scaling;
  private final int order;
  private Differential rows = Differential.zeros(0, 0);

  private ScalarHalfLine(BasisEvaluator basis, Scaling scaling, int order) {
    this.basis = basis;
    this.scaling = scaling;
    this.order = order;
  }

  /**
   * Returns the half-line. The strategies get its symbol shifted and scaled, as they are promised.
   */
  static HalfLine of(BlockSymbol symbol, WindingCounter counter, BasisProvider basis) {
    ScaledMatrix scaled = ScaledMatrix.of(QtMatrix.of(symbol.entry(0, 0), Correction.none()));
    ScalarLead lead = new ScalarLead(scaled.symbol(), scaled.isReal(), counter, basis);
    int order = symbol.lowerDegree() + Math.max(1, symbol.upperDegree());
    return new HalfLine(
        symbol,
        symbol.lowerDegree(),
        () -> new ScalarHalfLine(lead.basis(), scaled.scaling(), order),
        () -> {
          WindingEvaluator evaluator = lead.counter();
          return (re, im) -> {
            Complex point = scaled.scaling().fromOriginal(new Complex(re, im));
            return evaluator.windingNumber(point.re(), point.im());
          };
        });
  }

  @Override
  public BasisEvaluator.Move moveTo(double re, double im, int p) {
    Complex point = scaling.fromOriginal(new Complex(re, im));
    return read(basis.moveTo(point.re(), point.im(), p), p);
  }

  @Override
  public BasisEvaluator.Move moveToBoundary(double re, double im, int p, double[] innerRoots) {
    Complex point = scaling.fromOriginal(new Complex(re, im));
    return read(basis.moveToBoundary(point.re(), point.im(), p, innerRoots), p);
  }

  private BasisEvaluator.Move read(BasisEvaluator.Move move, int p) {
    if (move == BasisEvaluator.Move.READY) {
      rows = Differential.zeros(order + 1, p);
      double[] slope = rows.slope().pairs();
      basis.rows(IntStream.rangeClosed(0, order).toArray(), rows.value().pairs(), slope);
      Pairs.scale(1 / scaling.scale(), 0, slope, 0, slope.length / 2);
    }
    return move;
  }

  @Override
  public void states(double[] values, double[] derivatives) {
    write(rows.rows(0, order), values, derivatives);
  }

  @Override
  public void shift(double[] values, double[] derivatives) {
    write(rows.rows(1, rows.value().columns()), values, derivatives);
  }

  private static void write(Differential matrix, double[] values, double[] derivatives) {
    System.arraycopy(matrix.value().pairs(), 0, values, 0, values.length);
    System.arraycopy(matrix.slope().pairs(), 0, derivatives, 0, derivatives.length);
  }

  @Override
  public void dual(double[] values) {
    Arrays.fill(values, 0);
    for (int k = 0; k < rows.value().columns(); k++) {
      values[2 * k * (order + 1)] = 1;
    }
  }
}
