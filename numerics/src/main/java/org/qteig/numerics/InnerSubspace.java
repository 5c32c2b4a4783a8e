package org.qteig.numerics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.api.spi.BasisEvaluator.Move;
import org.qteig.api.spi.BlockBasisEvaluator;

/**
 * The invariant pair of the inner roots of a block symbol, from an ordered Schur form of its
 * companion pencil. U has orthonormal columns, and the derivatives are in the gauge {@code U* U' =
 * 0}. They and the dual are computed when first asked for.
 *
 * <p>A move does not depend on earlier ones. The getters need a last move that was resolved. Their
 * matrices must not be changed, and stay valid after further moves. Where an inner root equals an
 * outer one, the derivatives and the dual do not exist, and come out of the order of {@code 1 / ε}.
 */
public final class InnerSubspace implements BlockBasisEvaluator {
  private final CompanionPencil companion;
  private Complex[] roots = {};
  private double[] innerRoots = {};
  private boolean singular;
  private @Nullable InvariantPair pair;
  private @Nullable ComplexMatrix basis;
  private @Nullable ComplexMatrix shift;
  private InvariantPair.@Nullable Derivatives derivatives;
  private @Nullable ComplexMatrix dual;

  /** Creates the evaluator, which is at no point yet. */
  public InnerSubspace(BlockSymbol symbol) {
    this(new CompanionPencil(symbol));
  }

  InnerSubspace(CompanionPencil companion) {
    this.companion = companion;
  }

  /** Is resolved whenever just p computed roots are inside the circle, however near to it. */
  @Override
  public Move moveTo(double re, double im, int p) {
    SchurPencil pencil = leaveFor(Complex.of(re, im), false);
    if (pencil == null) {
      return Move.UNRESOLVED;
    }
    boolean[] inside = new boolean[roots.length];
    int count = 0;
    for (int k = 0; k < roots.length; k++) {
      inside[k] = roots[k].abs() < 1;
      count += inside[k] ? 1 : 0;
    }
    return count == p ? select(pencil, inside, p) : Move.UNRESOLVED;
  }

  /** Takes the computed roots that are nearest to the named ones, one for each. */
  @Override
  public Move moveToBoundary(double re, double im, int p, double[] innerRoots) {
    SchurPencil pencil = leaveFor(Complex.of(re, im), true);
    return pencil == null || p < 0 || p > roots.length
        ? Move.UNRESOLVED
        : select(pencil, RootMatching.choose(roots, innerRoots, p), p);
  }

  /** Forgets the last point, and returns the Schur form at the new one unless it is singular. */
  private @Nullable SchurPencil leaveFor(Complex lambda, boolean onCurve) {
    pair = null;
    basis = null;
    shift = null;
    derivatives = null;
    dual = null;
    singular = false;
    roots = new Complex[0];
    if (!lambda.isFinite()) {
      return null;
    }
    SchurPencil pencil =
        onCurve ? companion.schurForm(lambda, true) : companion.dividedForm(lambda, true);
    roots = pencil.roots();
    for (int k = 0; k < roots.length; k++) {
      singular |= pencil.isUndefined(k);
    }
    return singular ? null : pencil;
  }

  private Move select(SchurPencil pencil, boolean[] chosen, int p) {
    pencil.moveToFront(chosen);
    innerRoots = new double[2 * p];
    for (int k = 0, at = 0; k < roots.length; k++) {
      if (chosen[k]) {
        if (Math.max(roots[k].abs(), pencil.root(at / 2).abs()) >= SchurPencil.INFINITE) {
          return Move.UNRESOLVED;
        }
        innerRoots[at++] = roots[k].re();
        innerRoots[at++] = roots[k].im();
      }
    }
    InvariantPair balanced = new SchurPair(pencil, p, companion.centre());
    BalancedBlocks blocks = companion.blocks();
    pair = blocks.isUnchanged() ? balanced : new UnbalancedPair(balanced, blocks);
    return Move.READY;
  }

  private InvariantPair pair() {
    if (pair == null) {
      throw new IllegalStateException("there is no basis until a move is resolved");
    }
    return pair;
  }

  /** Returns U, which is {@code N x p}. */
  public ComplexMatrix basis() {
    if (basis == null) {
      basis = pair().basis();
    }
    return basis;
  }

  /** Returns {@code dU/dλ}. */
  public ComplexMatrix basisDerivative() {
    return derivatives().basis();
  }

  /** Returns S, which is {@code p x p}. */
  public ComplexMatrix shift() {
    if (shift == null) {
      shift = pair().shift();
    }
    return shift;
  }

  @Override
  public void shift(double[] values, double[] derivatives) {
    write(shift(), values);
    write(shiftDerivative(), derivatives);
  }

  /** Returns {@code dS/dλ}. */
  public ComplexMatrix shiftDerivative() {
    return derivatives().shift();
  }

  private InvariantPair.Derivatives derivatives() {
    if (derivatives == null) {
      derivatives = pair().derivatives();
    }
    return derivatives;
  }

  /** Returns Y, which is {@code p x N}. */
  public ComplexMatrix dual() {
    if (dual == null) {
      dual = pair().dual();
    }
    return dual;
  }

  @Override
  public void dual(double[] values) {
    write(dual(), values);
  }

  @Override
  public void states(double[] values, double[] derivatives) {
    write(basis(), values);
    write(basisDerivative(), derivatives);
  }

  private static void write(ComplexMatrix matrix, double[] out) {
    System.arraycopy(matrix.pairs(), 0, out, 0, matrix.pairs().length);
  }

  /** Returns the p inner roots, the eigenvalues of S, as pairs in a new array. */
  public double[] innerRoots() {
    return Arrays.copyOf(innerRoots, 2 * shift().rows());
  }

  /**
   * Returns whether some root has {@code | |z| - 1 | <= distance} at the point of the last move,
   * resolved or not. On a flat band every z is a root.
   */
  public boolean isNearCurve(double distance) {
    for (Complex root : roots) {
      if (Math.abs(root.abs() - 1) <= distance) {
        return true;
      }
    }
    return singular;
  }
}
