package org.qteig.solver.block;

import java.util.List;
import org.qteig.api.Complex;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.api.spi.BlockBasisEvaluator;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.numerics.Pairs;
import org.qteig.solver.reduction.Differential;

/** The decaying solutions of one half-line at the current point. For one thread. */
final class HalfLineBasis {
  final HalfLine line;
  private final int d;
  private final int order;
  private final BlockBasisEvaluator evaluator;

  /** The block row {@code A[-lower] ... A[n]} of the symbol. */
  private final ComplexMatrix blocks;

  private Differential states = Differential.zeros(0, 0);
  private Differential shift = Differential.zeros(0, 0);

  /** A cell at or past the last one of the state, and its rows. */
  private int reached;

  private Differential reachedRows = Differential.zeros(0, 0);

  HalfLineBasis(HalfLine line) {
    this.line = line;
    d = line.symbol().blockSize();
    order = line.cells() * d;
    evaluator = line.bases().get();
    blocks = new ComplexMatrix(d, order + d);
    for (int k = 0; k <= line.cells(); k++) {
      blocks.set(0, k * d, new ComplexMatrix(d, d, line.symbol().block(k - line.lower())));
    }
  }

  /** Moves to a point of this winding number, and returns whether the basis is ready. */
  boolean moveTo(Complex lambda, int winding) {
    int p = line.lower() * d + winding;
    return p >= 0 && p <= order && read(evaluator.moveTo(lambda.re(), lambda.im(), p), p);
  }

  /** Moves to a point where these roots count as the inner ones. */
  boolean moveToBoundary(Complex lambda, List<Complex> innerRoots) {
    int p = innerRoots.size();
    return p <= order
        && read(evaluator.moveToBoundary(lambda.re(), lambda.im(), p, Pairs.of(innerRoots)), p);
  }

  private boolean read(BasisEvaluator.Move move, int p) {
    if (move != BasisEvaluator.Move.READY) {
      return false;
    }
    states = Differential.zeros(order, p);
    shift = Differential.zeros(p, p);
    evaluator.states(states.value().pairs(), states.slope().pairs());
    evaluator.shift(shift.value().pairs(), shift.slope().pairs());
    reached = Integer.MAX_VALUE;
    return true;
  }

  /** Returns p, the number of solutions. */
  int dimension() {
    return shift.value().rows();
  }

  /** Returns their first states, U. */
  Differential states() {
    return states;
  }

  /** Returns the dual Y of those. */
  ComplexMatrix dual() {
    ComplexMatrix dual = new ComplexMatrix(dimension(), order);
    evaluator.dual(dual.pairs());
    return dual;
  }

  /** Returns the inner roots. */
  List<Complex> innerRoots() {
    return dimension() == 0 ? List.of() : Pairs.toList(shift.value().eigenvalues(), dimension());
  }

  /** Returns one row of the solutions. Rows that are asked for in rising order share their work. */
  Differential row(int cell, int component) {
    int last = line.cells() - 1;
    if (cell <= last) {
      return states.rows(cell * d + component, 1);
    }
    if (cell - 1 < reached) {
      reached = last;
      reachedRows = states.rows(last * d, d);
    }
    reachedRows = reachedRows.timesPower(shift, cell - 1 - reached);
    reached = cell - 1;
    return reachedRows.rows(component, 1).times(shift);
  }

  /** Returns {@code (U* U)⁻¹ U*}. */
  ComplexMatrix leftInverse() {
    ComplexMatrix adjoint = states.value().adjoint();
    return adjoint.times(states.value()).solve(adjoint);
  }

  /**
   * Returns Szegő's constant, by which each further cell of the core multiplies {@code det Φ}. It
   * is the value at 0 of the factor of {@code det(z^m (a(z) - λ))} that has the outer roots. If the
   * pencil {@code F - z B} advances a state, it is the determinant of the map that acts as B on the
   * inner states and as F on any complement of them.
   *
   * @param inverse the {@link #leftInverse}
   */
  Differential.LogDeterminant szego(Complex lambda, ComplexMatrix inverse) {
    int last = order - d;
    ComplexMatrix f = new ComplexMatrix(order, order);
    f.set(0, d, ComplexMatrix.identity(last));
    f.set(last, 0, blocks.part(0, 0, d, order).times(Complex.of(-1)));
    ComplexMatrix slope = new ComplexMatrix(order, order);
    slope.set(last, line.lower() * d, ComplexMatrix.identity(d));
    f = f.plus(lambda, slope);
    ComplexMatrix b = ComplexMatrix.identity(order);
    b.set(last, last, blocks.part(0, order, d, d));
    ComplexMatrix difference = b.minus(f);
    ComplexMatrix u = states.value();
    ComplexMatrix across = states.slope().minus(u.times(inverse.times(states.slope())));
    return new Differential(
            f.plus(difference.times(u).times(inverse)),
            slope.plus(difference.times(across).minus(slope.times(u)).times(inverse)))
        .logDeterminant();
  }
}
