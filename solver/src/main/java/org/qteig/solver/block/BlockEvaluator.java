package org.qteig.solver.block;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.solver.model.Evaluator;
import org.qteig.solver.model.Frame;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.model.Projection;
import org.qteig.solver.reduction.BandElimination;
import org.qteig.solver.reduction.Differential;
import org.qteig.solver.reduction.DualMatrix;
import org.qteig.solver.reduction.LeadingRows;
import org.qteig.solver.task.Lazy;

/**
 * Evaluates {@code f = det Φ / (det(L U) G^cells)}, where L is the {@link Fold#gauge} and G is
 * {@link HalfLineBasis#szego}'s constant. It does not depend on the choice of U, and so can be
 * compared between bases, perturbed copies and precisions. It has poles where {@code L U} is
 * singular. For one thread.
 */
final class BlockEvaluator implements Evaluator {
  /** Gives {@code det Φ / det(L U)} in high precision. */
  interface Precise {
    @Nullable LogValue at(Complex lambda, List<Complex> innerRoots);
  }

  final FoldedBasis basis;
  private final ScaledChain chain;
  private final int winding;
  private final ComplexMatrix gauge;
  private final Lazy<BandElimination> elimination;
  private final @Nullable Precise precise;
  private Differential.LogDeterminant logGauge =
      new Differential.LogDeterminant(Complex.ZERO, Complex.ZERO);

  BlockEvaluator(
      ScaledChain chain,
      FoldedBasis basis,
      int winding,
      Projection projection,
      @Nullable Precise precise) {
    this.chain = chain;
    this.basis = basis;
    this.winding = winding;
    this.precise = precise;
    gauge = chain.fold.gauge(chain.fold.innerCount() + winding);
    elimination =
        new Lazy<>(() -> new BandElimination(chain.leading(), winding, projection, chain.graded));
  }

  /** Moves the basis alone, and returns whether it is ready. */
  boolean moveTo(Complex lambda) {
    return basis.moveTo(lambda, winding);
  }

  @Override
  public @Nullable LogValue at(Complex lambda) {
    return moveTo(lambda) ? evaluate(lambda) : null;
  }

  @Override
  public @Nullable LogValue atBoundary(Complex lambda, List<Complex> innerRoots) {
    return basis.moveToBoundary(lambda, innerRoots) ? evaluate(lambda) : null;
  }

  /** Returns f at the point where the basis is. */
  @Nullable LogValue evaluate(Complex lambda) {
    Differential rows = basis.rows(chain.leading().basisRows);
    Differential state = rows.rows(0, chain.fold.order());
    logGauge =
        new Differential(gauge.times(state.value()), gauge.times(state.slope())).logDeterminant();
    LogValue f =
        precise != null
            ? precise.at(lambda, basis.innerRoots())
            : elimination
                .get()
                .determinant(lambda, flat(rows))
                .times(logGauge.log().times(-1), logGauge.rate().times(-1));
    if (f == null) {
      return null;
    }
    // Newton's method works in the normalisation U0* U = I, which has no pole nearby.
    Complex growth = logGauge.rate();
    for (HalfLineBasis line : basis.lines) {
      ComplexMatrix inverse = line.leftInverse();
      Differential.LogDeterminant szego = line.szego(lambda, inverse);
      f = f.times(szego.log().times(-chain.cells), szego.rate().times(-chain.cells));
      growth =
          growth
              .minus(inverse.traceOfProduct(line.states().slope()))
              .plus(szego.rate().times(1.0 / chain.fold.cell()));
    }
    return new LogValue(f.logAbs(), f.arg(), f.logDerivative(), growth, f.singular());
  }

  private static DualMatrix flat(Differential rows) {
    return new DualMatrix(rows.value().pairs(), rows.slope().pairs());
  }

  @Override
  public Frame frame() {
    return KatoFrame.of(basis, logGauge);
  }

  /**
   * Takes one step of inverse iteration from each of so many generic vectors.
   *
   * @param rows the {@link LeadingRows#basisRows} of U at λ
   * @return the free entries of each vector, followed by its coefficients in U
   */
  List<double[]> nullVectors(Complex lambda, Differential rows, int count) {
    return precise != null ? List.of() : elimination.get().nullVectors(lambda, flat(rows), count);
  }

  /** Returns the Newton correction for {@code det Φ} itself. */
  Complex correction(Complex lambda, Differential rows) {
    return elimination.get().determinant(lambda, flat(rows)).correction();
  }
}
