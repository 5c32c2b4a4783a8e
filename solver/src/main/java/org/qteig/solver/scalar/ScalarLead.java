package org.qteig.solver.scalar;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.qteig.api.Band;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.WindingCounter;
import org.qteig.api.spi.WindingEvaluator;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.Lead;

/**
 * A Toeplitz half-line with a scalar symbol, and the strategies that are configured for it.
 *
 * @param symbol the shifted and scaled symbol
 * @param real whether the whole problem is real
 */
public record ScalarLead(Symbol symbol, boolean real, WindingCounter counters, BasisProvider bases)
    implements Lead {
  @Override
  public boolean isScalar() {
    return true;
  }

  @Override
  public List<Band> bands() {
    return Symmetry.isHermitianAfterShift(symbol) ? List.of(BandEdges.of(symbol)) : List.of();
  }

  /** Returns a new evaluator of the configured basis, with the identity in its first p rows. */
  public BasisEvaluator basis() {
    return NormalisedBasis.of(bases, symbol);
  }

  @Override
  public Optional<Boundary> boundary() {
    return symbol.lowerDegree() + symbol.upperDegree() == 0
        ? Optional.empty()
        : Optional.of(new SymbolCurve(symbol, real));
  }

  @Override
  public WindingEvaluator counter() {
    return counters.evaluator(symbol);
  }

  @Override
  public Predicate<Complex> interior(int winding) {
    ReferenceBasis basis = new ReferenceBasis(symbol);
    return point -> basis.isInside(point, winding);
  }

  @Override
  public String basisId() {
    return bases.id();
  }
}
