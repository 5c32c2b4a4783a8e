package org.qteig.solver.block;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.numerics.Pairs;
import org.qteig.solver.model.Decay;
import org.qteig.solver.model.NullSpace;
import org.qteig.solver.model.NullSpaceSolver;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.reduction.Core;
import org.qteig.solver.reduction.Differential;
import org.qteig.solver.reduction.Entries;

/**
 * Null vectors of a chain by inverse iteration, in the solver's own basis, and their residuals
 * against the core. A head is the free entries and the first state. For one thread.
 */
final class BlockNullSpaces implements NullSpaceSolver {
  private final ScaledChain chain;
  private final BlockEvaluator evaluator;
  private final Core core;
  private final double norm;
  private final double[] rowSums;

  /** The rows of U that a head or a row of the core needs. */
  private final int[] involved;

  BlockNullSpaces(ScaledChain chain, BlockEvaluator evaluator) {
    this.chain = chain;
    this.evaluator = evaluator;
    core = chain.core();
    norm = Math.max(Double.MIN_NORMAL, chain.norm(chain.scaling.scaled(chain.scaling.origin())));
    rowSums = chain.rowSums();
    IntStream columns = Arrays.stream(core.rows().column).map(j -> j - core.free());
    involved =
        Entries.distinct(
            IntStream.concat(IntStream.range(0, chain.fold.order()), columns).toArray(), 0);
  }

  @Override
  public double residual(Complex lambda) {
    List<NullSpace.Vector> vectors =
        evaluator.moveTo(lambda) ? vectors(lambda, lambda, Complex.ZERO, 1) : List.of();
    return vectors.isEmpty() ? Double.NaN : vectors.get(0).residual();
  }

  @Override
  public @Nullable NullSpace at(Complex lambda, int most) {
    Complex point = most > 1 ? NullSpaceSolver.beside(lambda) : lambda;
    if (!evaluator.moveTo(point)) {
      return null;
    }
    List<NullSpace.Vector> vectors = vectors(point, lambda, Complex.ZERO, most);
    if (most == 1 && !vectors.isEmpty() && vectors.get(0).rowResidual() > GOOD) {
      // Near the end of a band, one ulp of λ changes the basis greatly. So it is moved along its
      // tangent.
      Complex step = evaluator.correction(point, evaluator.basis.rows(chain.leading().basisRows));
      if (step.abs() < GOOD * Scaling.magnitude(lambda)) {
        vectors = vectors(point.minus(step), lambda, step.times(-1), most);
      }
    }
    return space(vectors);
  }

  /**
   * Solves at one point, with the basis moved by a small step, and takes the residuals at another.
   */
  private List<NullSpace.Vector> vectors(Complex point, Complex lambda, Complex step, int count) {
    Differential rows = evaluator.basis.rows(chain.leading().basisRows);
    Differential needed = evaluator.basis.rows(involved);
    ComplexMatrix moved = needed.value().plus(step, needed.slope());
    return NullSpace.orthonormal(
        evaluator.nullVectors(
            point, new Differential(rows.value().plus(step, rows.slope()), rows.slope()), count),
        unknowns -> checked(unknowns, moved, lambda));
  }

  @Override
  public NullSpace check(
      Complex lambda, List<Complex> innerRoots, Function<List<Complex>, List<double[]>> heads) {
    if (!evaluator.basis.moveToBoundary(lambda, innerRoots)) {
      return new NullSpace(
          List.of(),
          innerRoots,
          new Decay(0, 0),
          () -> {
            throw new IllegalStateException("there is no vector to continue");
          });
    }
    // High precision works with the normalisation L U = I.
    ComplexMatrix rows = evaluator.basis.rows(involved).value();
    ComplexMatrix gauge = chain.fold.gauge(rows.columns()).times(rows.rows(0, chain.fold.order()));
    ComplexMatrix normalised = rows.times(gauge.solve(ComplexMatrix.identity(rows.columns())));
    return space(
        heads.apply(evaluator.basis.innerRoots()).stream()
            .map(unknowns -> checked(unknowns, normalised, lambda))
            .toList());
  }

  /**
   * Multiplies by the core a vector that is given by its free entries and its coefficients in U.
   */
  private NullSpace.Vector checked(double[] unknowns, ComplexMatrix rows, Complex lambda) {
    int free = core.free();
    double[] tail =
        rows.times(
                new ComplexMatrix(
                    rows.columns(), 1, Arrays.copyOfRange(unknowns, 2 * free, unknowns.length)))
            .pairs();
    double[] v = Arrays.copyOf(unknowns, 2 * free + tail.length);
    System.arraycopy(tail, 0, v, 2 * free, tail.length);
    double[] r = new double[2 * core.size()];
    Pairs.addMultiple(-lambda.re(), -lambda.im(), v, 0, r, 0, core.size());
    Entries a = core.rows();
    for (int k = 0; k < a.count(); k++) {
      int place =
          a.column[k] < free
              ? a.column[k]
              : free + Arrays.binarySearch(involved, a.column[k] - free);
      Pairs.addMultiple(a.value[2 * k], a.value[2 * k + 1], v, 2 * place, r, 2 * a.row[k], 1);
    }
    double[] head = Arrays.copyOf(v, 2 * (free + chain.fold.order()));
    double residual = Pairs.euclideanNorm(r) / Pairs.euclideanNorm(v) / norm;
    if (!chain.graded) {
      return new NullSpace.Vector(head, residual, residual);
    }
    for (int k = 0; k < r.length; k++) {
      r[k] /= rowSums[k / 2] + Scaling.magnitude(lambda);
    }
    return new NullSpace.Vector(head, residual, Pairs.euclideanNorm(r) / Pairs.euclideanNorm(v));
  }

  private NullSpace space(List<NullSpace.Vector> vectors) {
    Fold fold = chain.fold;
    ComplexMatrix rows = evaluator.basis.leadingRows(fold.order() + fold.cell()).value();
    Decay decay = evaluator.basis.decay();
    return new NullSpace(
        vectors, evaluator.basis.innerRoots(), decay, () -> BlockTail.of(fold, rows, decay));
  }
}
