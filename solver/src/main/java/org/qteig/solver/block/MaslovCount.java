package org.qteig.solver.block;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.qteig.api.Band;
import org.qteig.api.Complex;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.numerics.HermitianEigenvalues;
import org.qteig.solver.model.Inertia;
import org.qteig.solver.reduction.FrontalInertia;
import org.qteig.solver.task.Lazy;

/**
 * Counts the eigenvalues of a Hermitian chain in the gaps of its bands. With S the Schur complement
 * of the core on its last cells, the count is the number of negative pivots, of negative
 * eigenvalues of {@code S + Σ}, and of poles of the {@link SelfEnergy} Σ that have been passed.
 * Phases give the sum of the last two, which stays well defined at a pole: a Maslov index. Safe for
 * several threads.
 */
final class MaslovCount {
  /** Tuned: the phases must add up to a whole number of turns to within this fraction of one. */
  private static final double WHOLE = 0.05;

  private final ScaledChain chain;
  private final Band hull;

  /** The anchors of each gap, by its lower end. */
  private final NavigableMap<Double, Lazy<NavigableMap<Double, Double>>> gaps = new TreeMap<>();

  MaslovCount(ScaledChain chain, List<Band> bands, List<Complex> flatBands) {
    this.chain = chain;
    hull = new Band(bands.get(0).low(), bands.get(bands.size() - 1).high());
    for (int k = 1; k < bands.size(); k++) {
      Band gap = new Band(bands.get(k - 1).high(), bands.get(k).low());
      gaps.put(gap.low(), new Lazy<>(() -> GapPhase.anchors(chain, gap, flatBands)));
    }
  }

  /** Returns a new counter. */
  Inertia counter() {
    FoldedBasis basis = FoldedBasis.own(chain);
    FrontalInertia core = new FrontalInertia(chain.leading());
    return x -> {
      SelfEnergy tail = SelfEnergy.at(x, chain, basis);
      return tail == null ? OptionalInt.empty() : count(x, core.at(x), tail);
    };
  }

  private OptionalInt count(double x, FrontalInertia.Remainder core, SelfEnergy tail) {
    ComplexMatrix s = core.complement();
    int waiting = s.rows() - tail.x().rows();
    if (x < hull.low() || x > hull.high()) {
      // Here the tail is definite, and Σ has no pole.
      ComplexMatrix sigma = new ComplexMatrix(s.rows(), s.rows());
      sigma.set(waiting, waiting, tail.x().adjoint().solve(tail.y().adjoint()));
      return OptionalInt.of(
          core.negative()
              + (int) Arrays.stream(eigenvalues(s.plus(sigma))).filter(value -> value < 0).count());
    }
    Map.Entry<Double, Lazy<NavigableMap<Double, Double>>> gap = gaps.floorEntry(x);
    Map.Entry<Double, Double> anchor = gap == null ? null : gap.getValue().get().floorEntry(x);
    if (anchor == null) {
      return OptionalInt.empty();
    }
    ComplexMatrix transform = ComplexMatrix.identity(s.rows());
    transform.set(waiting, waiting, tail.cayley());
    double angle =
        SelfEnergy.phaseSum(SelfEnergy.of(s).cayley().times(transform))
            - 2 * Arrays.stream(eigenvalues(s)).map(Math::atan).sum()
            - GapPhase.continued(anchor.getValue(), tail.phase());
    double turns = angle / (2 * Math.PI);
    return Math.abs(turns - Math.rint(turns)) < WHOLE
        ? OptionalInt.of(core.negative() + (int) Math.rint(turns))
        : OptionalInt.empty();
  }

  private static double[] eigenvalues(ComplexMatrix nearlyHermitian) {
    return HermitianEigenvalues.of(
        nearlyHermitian.plus(nearlyHermitian.adjoint()).times(Complex.of(0.5)));
  }
}
