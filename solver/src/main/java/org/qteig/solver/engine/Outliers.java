package org.qteig.solver.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.qteig.api.Complex;
import org.qteig.numerics.Pairs;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.model.SolveContext;
import org.qteig.solver.model.Zero;

/**
 * Turns the zeros of one end into eigenvalues. An outlier is an ordinary eigenvalue of the chain
 * under any weight between the moduli of its middle roots, so it is refined and checked under such
 * a weight.
 */
final class Outliers {
  /**
   * Tuned: a weight keeps this fraction of the gap between the logarithms of those moduli clear on
   * each side.
   */
  private static final double MARGIN = 0.25;

  /** Tuned: but it need keep no further off than this logarithm. */
  private static final double ENOUGH = 0.5;

  /**
   * Tuned: the least gap. High precision may have found a zero in one that double precision cannot
   * show.
   */
  private static final double NARROWEST = 32 * Pairs.EPS;

  private final SolveContext chain;
  private final Function<BigDecimal, SolveContext> weighted;
  private final double symbolNorm;

  /** Takes the problem of an end under one weight, and what poses it under any other. */
  Outliers(SolveContext chain, Function<BigDecimal, SolveContext> weighted, double symbolNorm) {
    this.chain = chain;
    this.weighted = weighted;
    this.symbolNorm = symbolNorm;
  }

  /**
   * Returns the eigenvalues of some zeros.
   *
   * @param plane that of the zeros, which has the chain's origin
   * @param withRoots whether their inner roots are those of the chain
   */
  EigenvalueAssembler.Assembly of(List<Zero> zeros, Scaling plane, boolean withRoots) {
    Boundary boundary = chain.problem().lead().boundary().orElse(null);
    Scaling scaling = chain.problem().scaling();
    double weight = chain.settings().weight().doubleValue();
    Map<Double, List<Zero>> byWeight = new TreeMap<>();
    for (Zero found : zeros) {
      Zero zero = found.rescaled(plane.scale() / scaling.scale(), found.innerRoots());
      double chosen = weight;
      if (boundary != null) {
        List<Complex> roots = boundary.roots(zero.center());
        int q = boundary.innerCount();
        zero = withRoots ? zero : zero.rescaled(1, roots.subList(0, q));
        double inner = zero.innerRoots().stream().mapToDouble(Complex::abs).max().orElse(0);
        chosen =
            between(
                weight * inner,
                q < roots.size() ? weight * roots.get(q).abs() : Double.MAX_VALUE,
                weight);
      }
      byWeight.computeIfAbsent(chosen, key -> new ArrayList<>()).add(zero);
    }
    EigenvalueAssembler.Assembly all =
        new EigenvalueAssembler.Assembly(new ArrayList<>(), new ArrayList<>());
    byWeight.forEach(
        (chosen, group) -> {
          EigenvalueAssembler.Assembly part = under(chosen, group);
          all.eigenvalues().addAll(part.eigenvalues());
          all.warnings().addAll(part.warnings());
        });
    return all;
  }

  /**
   * Returns a weight between two moduli: 1 or the usual one if possible, and else one that others
   * may share.
   */
  private static double between(double inner, double outer, double usual) {
    double gap = Math.max(NARROWEST, Math.log(outer / inner));
    double margin = Math.min(ENOUGH, MARGIN * gap);
    double low = Math.log(inner) + margin;
    double high = Math.max(low + margin, Math.log(outer) - margin);
    for (double candidate : new double[] {1, usual}) {
      if (low <= Math.log(candidate) && Math.log(candidate) <= high) {
        return candidate;
      }
    }
    double spacing = Math.scalb(1.0, Math.getExponent(margin) + 1);
    return Math.exp(
        spacing * (Math.log(usual) < low ? Math.ceil(low / spacing) : Math.floor(high / spacing)));
  }

  private EigenvalueAssembler.Assembly under(double weight, List<Zero> zeros) {
    double ratio = chain.settings().weight().doubleValue() / weight;
    Scaling scaling = chain.problem().scaling();
    SolveContext context;
    try {
      context = ratio == 1 ? chain : weighted.apply(BigDecimal.valueOf(weight));
    } catch (IllegalArgumentException outOfRange) {
      return new EigenvalueAssembler.Assembly(
          List.of(),
          List.of(
              "The outliers near "
                  + scaling.describe(zeros.stream().map(Zero::center).toList())
                  + " are left out, as their eigenvectors pass the range of double precision within the correction."));
    }
    double factor = scaling.scale() / context.problem().scaling().scale();
    return new EigenvalueAssembler(context, symbolNorm, List::of)
        .isolated(
            zeros.stream()
                .map(
                    zero ->
                        zero.rescaled(
                            factor,
                            zero.innerRoots().stream().map(root -> root.times(ratio)).toList()))
                .toList());
  }
}
