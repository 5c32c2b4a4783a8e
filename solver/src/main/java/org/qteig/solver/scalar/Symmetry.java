package org.qteig.solver.scalar;

import java.util.Optional;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.Symbol;
import org.qteig.numerics.Pairs;
import org.qteig.solver.reduction.Entries;
import org.qteig.solver.reduction.Factors;

/** Tells whether a matrix is Hermitian. */
final class Symmetry {
  /**
   * Tuned: factors count as Hermitian if their product is so within this many ulps of its terms.
   */
  private static final double PRODUCT_ULPS = 16;

  private Symmetry() {}

  /** Returns whether {@code T(a) - a0 I} equals its conjugate transpose. */
  static boolean isHermitianAfterShift(Symbol a) {
    return IntStream.rangeClosed(1, Math.max(a.lowerDegree(), a.upperDegree()))
        .allMatch(k -> a.coefficient(k).equals(a.coefficient(-k).conjugate()));
  }

  /** Returns whether {@code A - a0 I} equals its conjugate transpose. */
  static boolean isHermitianAfterShift(ScaledMatrix matrix) {
    if (!isHermitianAfterShift(matrix.matrix().symbol()) || matrix.rows() != matrix.columns()) {
      return false;
    }
    Correction e = matrix.matrix().correction();
    if (e.isLowRank()) {
      return isHermitian(matrix.factors(), matrix.rows());
    }
    for (Correction.Entry entry : e.entries()) {
      if (!entry.value().conjugate().equals(e.get(entry.column(), entry.row()))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns a correction that is given as factors, divided by a direction, if that is Hermitian.
   */
  static Optional<Correction> rotatedFactors(ScaledMatrix matrix, Complex direction) {
    if (!matrix.matrix().correction().isLowRank() || matrix.rows() != matrix.columns()) {
      return Optional.empty();
    }
    Factors e = matrix.factors();
    double[] values = e.left().value.clone();
    Pairs.scale(direction.re(), -direction.im(), values, 0, values.length / 2);
    Factors rotated = new Factors(e.left().withValues(values), e.right(), e.rank());
    return isHermitian(rotated, matrix.rows())
        ? Optional.of(Correction.lowRank(rotated.left().toCorrection(), e.right().toCorrection()))
        : Optional.empty();
  }

  /**
   * Returns whether a tridiagonal matrix has no zero beside its diagonal, from one site on; false
   * for any other.
   */
  static boolean isUnbrokenChain(ScaledMatrix matrix, int first) {
    Entries e = matrix.entries();
    return e != null
        && matrix.isTridiagonal()
        && IntStream.range(0, e.count())
            .noneMatch(
                k ->
                    e.row[k] != e.column[k]
                        && Math.min(e.row[k], e.column[k]) >= first
                        && e.at(k)
                            .plus(matrix.symbol().coefficient(e.column[k] - e.row[k]))
                            .isZero());
  }

  /**
   * Compares {@code E x} with {@code E* x}, the conjugate of {@code Eᵀ x}, for a real generic x.
   */
  private static boolean isHermitian(Factors e, int size) {
    double[] x = Pairs.genericReal(size, 1);
    double[] direct = new double[2 * size];
    double[] transposed = new double[2 * size];
    e.addProduct(x, e.right().row, direct);
    e.transpose().addProduct(x, e.left().row, transposed);
    double[] terms = e.rowSums(size);
    for (int i = 0; i < size; i++) {
      double difference =
          Pairs.at(direct, 2 * i).minus(Pairs.at(transposed, 2 * i).conjugate()).abs();
      if (difference > PRODUCT_ULPS * Pairs.EPS * terms[i]) {
        return false;
      }
    }
    return true;
  }
}
