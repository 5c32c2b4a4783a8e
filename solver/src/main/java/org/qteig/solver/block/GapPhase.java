package org.qteig.solver.block;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Band;
import org.qteig.api.Complex;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.LogValue;

/**
 * Follows the phase of the {@link SelfEnergy} through one gap, without losing a turn. It loses one
 * at each eigenvalue of the tail, however sharply, so samples alone could not do that.
 *
 * <p>The half-line on the other side of the same cells has a phase that falls too. Together the two
 * make the uniform infinite chain, which has no eigenvalue in a gap. So no phase of the product of
 * their transforms passes 0, and their {@link SelfEnergy#phaseSum} needs no unwrapping. Its fall
 * bounds that of either half. <em>Anchors</em> are placed so that it falls by at most π between
 * them.
 */
final class GapPhase {
  /**
   * Tuned: the anchors begin this far inside the gap, which is nearer than any count is asked for.
   */
  private static final double MARGIN = 5e-14;

  /** Tuned: the phases may be this much in error, beside a band. */
  private static final double SLACK = 0.1;

  /** The budget of anchors for each row of the self-energy. */
  private static final int ANCHORS_PER_ROW = 200;

  private record Anchor(double x, double phase, double bound) {}

  private final ScaledChain chain;
  private final ScaledChain reflected;
  private final FoldedBasis basis;
  private final FoldedBasis reflectedBasis;
  private final NavigableMap<Double, Double> phases = new TreeMap<>();

  private GapPhase(ScaledChain chain) {
    this.chain = chain;
    reflected = chain.reflected();
    basis = FoldedBasis.own(chain);
    reflectedBasis = FoldedBasis.own(reflected);
  }

  /**
   * Returns the continuous phase at the anchors of a gap; none if rounding errors spoil it.
   *
   * @param flatBands where the gap must keep further off
   */
  static NavigableMap<Double, Double> anchors(
      ScaledChain chain, Band gap, List<Complex> flatBands) {
    GapPhase phase = new GapPhase(chain);
    double from = gap.low() + margin(gap.low(), flatBands);
    double to = gap.high() - margin(gap.high(), flatBands);
    return phase.follow(from, to) ? phase.phases : new TreeMap<>();
  }

  private static double margin(double end, List<Complex> flatBands) {
    return flatBands.stream().anyMatch(flat -> Math.abs(flat.re() - end) < Boundary.FLAT_RADIUS / 2)
        ? Boundary.FLAT_RADIUS / 2
        : MARGIN;
  }

  /**
   * Continues the phase of an anchor to a point up to the next one, where it is known up to turns.
   */
  static double continued(double anchor, double wrapped) {
    return anchor - Math.PI / 2 + LogValue.wrapped(wrapped - anchor + Math.PI / 2);
  }

  private boolean follow(double from, double to) {
    Anchor last = anchor(from);
    Anchor end = anchor(to);
    if (last == null || end == null) {
      return false;
    }
    double phase = last.phase;
    phases.put(from, phase);
    Deque<Anchor> ahead = new ArrayDeque<>(List.of(end));
    for (int budget = ANCHORS_PER_ROW * chain.fold.innerCount(); !ahead.isEmpty(); budget--) {
      Anchor next = ahead.element();
      double most = last.bound - next.bound;
      if (most <= Math.PI) {
        double fall = phase - continued(phase, next.phase);
        if (fall < -SLACK || fall > most + SLACK) {
          return false;
        }
        phase -= fall;
        phases.put(next.x, phase);
        last = ahead.pop();
      } else {
        Anchor middle = budget > 0 ? anchor((last.x + next.x) / 2) : null;
        if (middle == null) {
          return false;
        }
        ahead.push(middle);
      }
    }
    return true;
  }

  private @Nullable Anchor anchor(double x) {
    SelfEnergy right = SelfEnergy.at(x, chain, basis);
    SelfEnergy left = SelfEnergy.at(x, reflected, reflectedBasis);
    if (right == null || left == null) {
      return null;
    }
    int r = chain.fold.innerCount();
    ComplexMatrix cells =
        reflected.toeplitzBlock(r, 0).plus(Complex.of(-x), ComplexMatrix.identity(r));
    SelfEnergy rest =
        new SelfEnergy(reversed(left.x()), reversed(left.y().plus(cells.times(left.x()))));
    return new Anchor(x, right.phase(), SelfEnergy.phaseSum(rest.cayley().times(right.cayley())));
  }

  /** Puts the rows of a matrix back in the order of the cells before the reflection. */
  private ComplexMatrix reversed(ComplexMatrix matrix) {
    int cell = chain.fold.cell();
    ComplexMatrix reversed = new ComplexMatrix(matrix.rows(), matrix.columns());
    for (int first = 0; first < matrix.rows(); first += cell) {
      reversed.set(matrix.rows() - cell - first, 0, matrix.rows(first, cell));
    }
    return reversed;
  }
}
