package org.qteig.solver.scalar;

import java.util.List;
import org.qteig.api.Complex;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.numerics.Pairs;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.model.Projection;
import org.qteig.solver.precise.PreciseEvaluator;
import org.qteig.solver.precise.Refiner;
import org.qteig.solver.reduction.DualMatrix;

/** The determinant of the exact input, right to double precision however much cancels in it. */
record PreciseForm(ScaledMatrix matrix, Refiner refiner, int winding, Projection projection)
    implements DeterminantForm {

  private static final LogValue NONE =
      new LogValue(Double.NaN, 0, Complex.ZERO, Complex.ZERO, false);

  @Override
  public double cost() {
    return PreciseEvaluator.SLOWDOWN * refiner.cost();
  }

  @Override
  public int innerDegree() {
    return matrix.m() + matrix.columns();
  }

  @Override
  public Workspace workspace() {
    PreciseEvaluator evaluator =
        refiner.evaluator(winding, projection == Projection.GENERIC ? 0 : 1);
    int p = matrix.m() + winding;
    DualMatrix row = new DualMatrix(p);
    return new Workspace() {
      @Override
      public LogValue evaluate(Complex lambda, BasisEvaluator basis) {
        basis.rows(new int[] {p}, row.value, row.slope);
        List<Complex> factor = Pairs.toList(row.value, p).stream().map(c -> c.times(-1)).toList();
        return evaluator
            .at(lambda, matrix.scaling().exponent(), factor)
            .map(f -> new LogValue(f.logAbs(), f.arg(), f.logDerivative(), f.growth(), false))
            .orElse(NONE);
      }

      /** Gives none: the refiner finds them, and decides the rank. */
      @Override
      public List<double[]> nullVectors(Complex lambda, BasisEvaluator basis, int count) {
        return List.of();
      }
    };
  }
}
