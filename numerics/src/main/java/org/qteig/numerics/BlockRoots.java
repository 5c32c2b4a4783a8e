package org.qteig.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;

/**
 * The N roots of {@code det(z^m (a(z) - λ))} for a block symbol, with m and n taken as at least 1.
 * Those at infinity are given as 1e100. On a flat band the determinant is 0 for every z, and some
 * of the roots are arbitrary. Every method throws {@link IllegalArgumentException} unless λ is
 * finite.
 */
public final class BlockRoots {

  /**
   * Roots that agree to within their rounding errors.
   *
   * @param at their mean
   * @param multiplicity their number
   * @param rate the mean of {@code d log z / dλ} if {@code 1/4 < |z| < 4} or a wider annulus was
   *     asked for, and otherwise 0
   * @param error a first-order bound on the relative error of the mean, but at most 1
   */
  public record Root(Complex at, int multiplicity, Complex rate, double error) {}

  private final CompanionPencil companion;

  /** Prepares for this symbol. */
  public BlockRoots(BlockSymbol symbol) {
    companion = new CompanionPencil(symbol);
  }

  /**
   * Returns a new evaluator for the same thread. Its move to the point of the last call of {@link
   * #distinct}, or that call after its move, costs a fraction of the first.
   */
  public InnerSubspace subspace() {
    return new InnerSubspace(companion);
  }

  /** Returns the roots as pairs, by rising modulus. */
  public double[] all(Complex lambda) {
    Complex[] roots = companion.schurForm(finite(lambda), false).roots();
    Arrays.sort(roots, Comparator.comparingDouble(Complex::abs));
    return Pairs.of(Arrays.asList(roots));
  }

  /** Returns the winding number of {@code det(a - λ)}, as the computed roots give it. */
  public int winding(Complex lambda) {
    return winding(companion.dividedForm(finite(lambda), false));
  }

  /** Returns the winding number, or nothing if rounding errors could change it. */
  public OptionalInt certainWinding(Complex lambda) {
    SchurPencil pencil = companion.dividedForm(finite(lambda), false);
    return CircleDistance.isClear(pencil) ? OptionalInt.of(winding(pencil)) : OptionalInt.empty();
  }

  private int winding(SchurPencil pencil) {
    int inside = 0;
    for (Complex root : pencil.roots()) {
      inside += root.abs() < 1 ? 1 : 0;
    }
    return inside - companion.centre();
  }

  /** Returns the distinct roots by rising modulus. Their multiplicities add up to N. */
  public List<Root> distinct(Complex lambda) {
    return distinct(lambda, RootClusters.ANNULUS);
  }

  /** Does the same, and gives the rates of all roots between this modulus and its reciprocal. */
  public List<Root> distinct(Complex lambda, double annulus) {
    List<Root> roots =
        new ArrayList<>(
            new RootClusters(companion.schurForm(finite(lambda), true), companion.centre(), annulus)
                .roots());
    roots.sort(Comparator.comparingDouble(root -> root.at().abs()));
    return roots;
  }

  private static Complex finite(Complex lambda) {
    if (!lambda.isFinite()) {
      throw new IllegalArgumentException("lambda is " + lambda + ", but must be finite");
    }
    return lambda;
  }
}
