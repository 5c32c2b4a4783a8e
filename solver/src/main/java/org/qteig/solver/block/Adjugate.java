package org.qteig.solver.block;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.qteig.api.Complex;
import org.qteig.solver.precise.BigComplex;
import org.qteig.solver.precise.GiveUp;
import org.qteig.solver.precise.Polynomials;
import org.qteig.solver.precise.SparseMatrix;

/**
 * The determinant and the adjugate of a matrix polynomial P, with {@code P adj P = det P}. Both are
 * interpolated at real nodes, so no block is inverted and real input gives real coefficients.
 *
 * @param determinant its coefficients by rising power, without those at the top that vanish
 * @param entries those of each entry of the adjugate
 */
@SuppressWarnings("ArrayRecordComponent") // Shared read-only, and never compared.
record Adjugate(BigComplex[] determinant, BigComplex[][][] entries) {
  /**
   * Tuned: the bits that interpolation at equally spaced nodes loses for each unit of the degree.
   */
  private static final int BITS_PER_DEGREE = 4;

  /** Tuned: further bits, which keep a vanishing coefficient well below the precision asked for. */
  private static final int GUARD_BITS = 64;

  /** An arbitrary offset of the nodes, so that none is a root that anyone would type. */
  private static final double OFFSET = 0x0.61c8865p0;

  /**
   * Returns the precision in which polynomials of this degree are to be used, to give so many bits.
   */
  static int working(int bits, int degree) {
    return bits + BITS_PER_DEGREE * degree + GUARD_BITS;
  }

  /**
   * Interpolates.
   *
   * @param terms the entries of P. Column {@code k size + j} stands for column j of the coefficient
   *     of {@code z^k}
   * @param degree a bound on the degree of the determinant
   */
  static Adjugate of(
      List<SparseMatrix.Term> terms, int size, int degree, int bits, BooleanSupplier stop) {
    int working = working(bits, degree);
    int logSpacing = 1 - Integer.SIZE + Integer.numberOfLeadingZeros(degree);
    BigComplex[] nodes = new BigComplex[degree + 1];
    Arrays.setAll(
        nodes, k -> BigComplex.of(Complex.of(k - degree / 2.0 + OFFSET)).scaled(logSpacing));
    BigComplex[] determinants = new BigComplex[nodes.length];
    BigComplex[][][] values = new BigComplex[size][size][nodes.length];
    for (int k = 0; k < nodes.length; k++) {
      BigComplex[][] matrix = BigMatrices.zeros(size, size);
      for (SparseMatrix.Term term : terms) {
        BigComplex[] row = matrix[term.row()];
        int j = term.column() % size;
        row[j] =
            row[j].plusProduct(
                term.value(), nodes[k].power(term.column() / size, working), working);
      }
      determinants[k] = BigMatrices.invert(matrix, working, stop);
      if (determinants[k].isZero()) {
        throw new GiveUp("the point lies on a flat band");
      }
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          values[i][j][k] = matrix[i][j].times(determinants[k], working);
        }
      }
    }
    // Newton's form divides the k-th forward difference by k! spacing^k.
    BigComplex[] factors = new BigComplex[nodes.length];
    factors[0] = BigComplex.ONE;
    for (int k = 1; k < factors.length; k++) {
      factors[k] = factors[k - 1].dividedBy(BigComplex.of(k), working).scaled(-logSpacing);
    }
    for (BigComplex[][] row : values) {
      GiveUp.ifAsked(stop);
      Arrays.setAll(row, j -> interpolated(row[j], nodes, factors, bits, working));
    }
    return new Adjugate(interpolated(determinants, nodes, factors, bits, working), values);
  }

  private static BigComplex[] interpolated(
      BigComplex[] values, BigComplex[] nodes, BigComplex[] factors, int bits, int working) {
    if (Arrays.stream(values).allMatch(BigComplex::isZero)) {
      return new BigComplex[0];
    }
    int last = values.length - 1;
    for (int order = 1; order <= last; order++) {
      for (int k = last; k >= order; k--) {
        values[k] = values[k].minus(values[k - 1], working);
      }
    }
    BigComplex[] polynomial = {};
    for (int k = last; k >= 0; k--) {
      polynomial = Polynomials.withRoot(polynomial, nodes[k], working);
      polynomial[0] = polynomial[0].plusProduct(values[k], factors[k], working);
    }
    double negligible = Polynomials.logNorm(polynomial) - bits - GUARD_BITS / 2.0;
    while (polynomial[last].logAbs() < negligible) {
      last--;
    }
    return Arrays.copyOf(polynomial, last + 1);
  }
}
