package org.qteig.benchmarks.chain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.benchmarks.chain.LeadRecurrence.DecayCondition;

/**
 * A matrix {@code M(λ)} whose null vectors are the eigenvectors of a chain, cut to the cells round
 * its correction. Its first rows are those of {@code A - λI} that belong to no lead. The others
 * demand that the state at each end decay.
 *
 * <p>M has as many more columns than rows as the winding number says. The rows of the leads are
 * orthonormal, so its singular values depend on no choice of basis.
 */
final class ChainEquations {
  /** The number of Ritz values from which zeros are predicted. Tuned. */
  private static final int PREDICTIONS = 6;

  /**
   * The least singular value that counts as clear of rounding errors, for entries of size 1. Tuned:
   * some fifty ulps.
   */
  private static final double NOISE = 1e-14;

  /** The matrix, and every λ, is divided by this power of 2, near the norm of the symbols. */
  final double unit;

  /** The right lead, and any left one with its cells in the opposite order. */
  final List<LeadRecurrence> leads = new ArrayList<>();

  /** Whether the rows round the correction are those of a symmetric or a Hermitian matrix. */
  final boolean symmetric;

  private final int d;
  private final DenseMatrix core;

  /** The column of the core in which its first row meets the diagonal. */
  private final int diagonal;

  ChainEquations(Chain chain) {
    d = chain.blockSize();
    double norm = Math.max(chain.symbol().norm(), chain.left().map(BlockSymbol::norm).orElse(0.0));
    unit = norm == 0 ? 1 : Math.scalb(1.0, Math.getExponent(norm));
    LeadRecurrence right = new LeadRecurrence(chain.symbol(), unit);
    leads.add(right);
    // The core has the rows of the cells from `first` to before `end`. The cells that these rows
    // reach must lie between the states at the two ends.
    int first = 0;
    int margin = 0;
    int end = right.m;
    if (chain.left().isPresent()) {
      LeadRecurrence left = new LeadRecurrence(chain.left().orElseThrow().reversed(), unit);
      leads.add(left);
      margin = left.n;
      first = Math.min(-Math.max(left.m, right.n), Math.floorDiv(chain.firstIndex(), d));
      end = 0;
    }
    end = Math.max(end, cellsUpTo(chain.firstIndex() + chain.correction().rows()));
    end = Math.max(end, cellsUpTo(chain.firstIndex() + chain.correction().columns()) - right.n);
    first = margin == 0 ? 0 : Math.min(first, margin - right.m);
    int top = first * d;
    diagonal = margin * d;
    core =
        DenseMatrix.of(
            (end - first) * d,
            (end - first + margin + right.n) * d,
            (i, j) -> chain.get(top + i, top - diagonal + j).times(1 / unit));
    int size = core.columns.length;
    DenseMatrix square =
        DenseMatrix.of(size, size, (i, j) -> chain.get(top - diagonal + i, top - diagonal + j));
    symmetric =
        Stream.of(square.adjoint(), DenseMatrix.of(size, size, (i, j) -> square.get(j, i)))
            .anyMatch(mirror -> mirror.combined(1, -1, square).norm() == 0);
  }

  private int cellsUpTo(int row) {
    return Math.floorDiv(row + d - 1, d);
  }

  /** Returns the equations at λ, or nothing on the curve. */
  Optional<Linearisation> at(Complex lambda) {
    List<DecayCondition> ends =
        leads.stream().flatMap(x -> x.conditionAt(lambda).stream()).toList();
    if (ends.size() < leads.size()) {
      return Optional.empty();
    }
    // Reversing the left lead has changed the sign of its winding number.
    int winding = ends.stream().mapToInt(DecayCondition::winding).sum();
    int columns = core.columns.length;
    DenseMatrix value = new DenseMatrix(columns - winding, columns);
    DenseMatrix derivative = new DenseMatrix(columns - winding, columns);
    value.put(0, 0, core);
    for (int i = 0; i < core.rows; i++) {
      value.add(i, diagonal + i, lambda.times(-1));
      derivative.add(i, diagonal + i, Complex.of(-1));
    }
    int row = core.rows;
    double size = value.norm();
    for (int side = 0; side < ends.size(); side++) {
      DecayCondition end = ends.get(side);
      int order = leads.get(side).order;
      for (int j = 0; j < order; j++) {
        // The right state fills the last columns, and the left one the first, cell by cell
        // backwards.
        int column = side == 0 ? columns - order + j : order - (j / d + 1) * d + j % d;
        for (int i = 0; i < end.rows().rows; i++) {
          value.add(row + i, column, end.rows().get(i, j));
          derivative.add(row + i, column, end.derivative().get(i, j));
        }
      }
      row += end.rows().rows;
      // The error of a projector grows with the square of its norm.
      size += Math.pow(end.projector().norm(), 2);
    }
    return Optional.of(
        new Linearisation(winding, ends, derivative, new LeastSquares(value), NOISE * size));
  }

  /**
   * The derivative and the factors of M at one point.
   *
   * @param noise the size below which a singular value may be a rounding error
   */
  record Linearisation(
      int winding,
      List<DecayCondition> ends,
      DenseMatrix derivative,
      LeastSquares factors,
      double noise) {
    /** Returns whether λ is an eigenvalue, as far as double precision can tell. */
    boolean isSingular() {
      return winding > 0 || !(factors.leastSingularValue() > noise);
    }

    /**
     * Returns the shortest steps μ at which {@code M + μM'} loses rank, in the sense of least
     * squares and by rising length. The first is that of Newton's method.
     */
    List<Complex> steps() {
      int order = derivative.columns.length;
      return RitzValues.of(x -> factors.solve(derivative.times(x)), order, PREDICTIONS).stream()
          .map(Complex.of(-1)::dividedBy)
          .filter(Complex::isFinite)
          .sorted(Comparator.comparingDouble(Complex::abs))
          .toList();
    }
  }
}
