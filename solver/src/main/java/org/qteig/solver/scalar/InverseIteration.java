package org.qteig.solver.scalar;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.numerics.Pairs;
import org.qteig.solver.model.Decay;
import org.qteig.solver.model.NullSpace;
import org.qteig.solver.model.NullSpaceSolver;
import org.qteig.solver.model.Scaling;

/**
 * Null vectors of a form by inverse iteration, in the solver's own basis. For one thread.
 *
 * <p>See Ipsen, "Computing an eigenvector with inverse iteration", SIAM Rev. 39 (1997).
 */
final class InverseIteration implements NullSpaceSolver {

  private final FormEvaluator<ReferenceBasis> evaluator;
  private final ReferenceBasis basis;
  private final boolean isolated;
  private final Residuals residuals;

  /** Takes a form, and whether its null vectors exist only at isolated points. */
  InverseIteration(FormEvaluator<ReferenceBasis> evaluator, boolean isolated, Residuals residuals) {
    this.evaluator = evaluator;
    this.isolated = isolated;
    this.residuals = residuals;
    basis = evaluator.basis;
  }

  @Override
  public double residual(Complex lambda) {
    List<NullSpace.Vector> vectors =
        evaluator.moveTo(lambda) ? vectors(lambda, lambda, 1) : List.of();
    return vectors.isEmpty() ? Double.NaN : vectors.get(0).residual();
  }

  @Override
  public double distantMiss(Complex lambda) {
    return evaluator.moveTo(lambda) ? evaluator.workspace().distantMiss(lambda, basis) : 0;
  }

  @Override
  public @Nullable NullSpace at(Complex lambda, int most) {
    Complex point = most > 1 && isolated ? NullSpaceSolver.beside(lambda) : lambda;
    if (!evaluator.moveTo(point)) {
      return null;
    }
    List<NullSpace.Vector> vectors = vectors(point, lambda, most);
    if (most == 1 && !vectors.isEmpty() && vectors.get(0).rowResidual() > GOOD) {
      Complex step = evaluator.workspace().evaluate(point, basis).correction();
      if (step.abs() < GOOD * Scaling.magnitude(lambda)) {
        // Near a cusp, and for distant columns, one ulp of λ changes the powers of the roots
        // greatly. So apply Newton's correction to the basis itself.
        basis.slide(step.times(-1));
        vectors = vectors(point.minus(step), lambda, most);
      }
    }
    return space(vectors);
  }

  /** Solves at one point, where the basis is, and takes the residuals at another. */
  private List<NullSpace.Vector> vectors(Complex point, Complex lambda, int count) {
    return NullSpace.orthonormal(
        evaluator.workspace().nullVectors(point, basis, count),
        head -> residuals.checked(head, lambda, basis, evaluator.p));
  }

  @Override
  public NullSpace check(
      Complex lambda, List<Complex> innerRoots, Function<List<Complex>, List<double[]>> heads) {
    // Within rounding errors of the curve, the moduli do not tell which roots are the inner ones,
    // so take the given ones.
    if (!evaluator.moveTo(lambda) || basis.isNearCurve(GOOD)) {
      basis.moveToBoundary(lambda.re(), lambda.im(), evaluator.p, Pairs.of(innerRoots));
    }
    return space(
        heads.apply(basis.innerRoots()).stream()
            .map(head -> residuals.checked(head, lambda, basis, evaluator.p))
            .toList());
  }

  private NullSpace space(List<NullSpace.Vector> vectors) {
    List<Complex> factor = basis.innerFactor();
    List<Complex> roots = basis.innerRoots();
    return new NullSpace(
        vectors, roots, new Decay(Decay.of(roots), 0), () -> RecurrenceTail.ofFactor(factor));
  }
}
