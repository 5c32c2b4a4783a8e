package org.qteig.solver.scalar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.InputLimits;
import org.qteig.api.QtMatrix;
import org.qteig.api.Symbol;
import org.qteig.numerics.Pairs;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.reduction.Core;
import org.qteig.solver.reduction.Entries;
import org.qteig.solver.reduction.Factors;
import org.qteig.solver.reduction.Perturbation;

/**
 * The matrix {@code (A - a0 I) / scale}, where the scale is the power of two that brings the sum of
 * the other coefficients near 1. Neither step rounds, and all the solver's tolerances refer to this
 * matrix, so results do not depend on a shift or on units.
 */
public final class ScaledMatrix {

  /** The limit on the entries of a product of factors that is also kept multiplied out. */
  private static final long MAX_EXPANDED = 250_000;

  private final QtMatrix matrix;
  private final Scaling scaling;
  private final Symbol symbol;
  private final double[] polynomial;
  private final Factors factors;
  private final @Nullable Entries entries;
  private final boolean real;
  private final boolean graded;
  private final double norm;

  private ScaledMatrix(
      QtMatrix matrix,
      int exponent,
      double[] polynomial,
      Factors factors,
      @Nullable Entries entries) {
    this.matrix = matrix;
    scaling = new Scaling(matrix.symbol().coefficient(0), exponent);
    this.polynomial = polynomial;
    this.factors = factors;
    this.entries =
        entries == null && (long) rows() * columns() <= MAX_EXPANDED
            ? factors.expanded(rows(), columns())
            : entries;
    symbol = symbolOf(polynomial, matrix.symbol().lowerDegree());
    real = matrix.isReal();
    norm = normWithDiagonal(Complex.ZERO);
    graded = (this.entries == null ? norm : this.entries.largest()) > Scaling.GRADED;
  }

  /**
   * Shifts and scales a matrix.
   *
   * @throws IllegalArgumentException if its numbers span more than double precision can hold
   */
  public static ScaledMatrix of(QtMatrix matrix) {
    Correction e = matrix.correction();
    double[] polynomial = matrix.symbol().polynomial();
    int diagonal = 2 * matrix.symbol().lowerDegree();
    Arrays.fill(polynomial, diagonal, diagonal + 2, 0);
    double size = 0;
    for (int k = 0; k < polynomial.length; k += 2) {
      size += Pairs.at(polynomial, k).abs();
    }
    if (size == 0) {
      // With a constant symbol the smallest row sets the scale, so that a wall hides no eigenvalue.
      Entries rows = e.isLowRank() ? Factors.of(e, 0).left() : Entries.of(e, 0);
      double smallest =
          Arrays.stream(rows.largestBy(rows.row, e.rows())).filter(x -> x > 0).min().orElse(0);
      size = Math.max(smallest, rows.largest() / Math.sqrt(Scaling.MAX_RATIO));
    }
    int exponent = size == 0 ? 0 : Math.getExponent(size);
    for (int k = 0; k < polynomial.length; k++) {
      polynomial[k] = Math.scalb(polynomial[k], -exponent);
    }
    Entries entries = e.isLowRank() ? null : Entries.of(e, -exponent);
    Factors factors = entries == null ? Factors.of(e, -exponent) : Factors.of(entries);
    ScaledMatrix scaled = new ScaledMatrix(matrix, exponent, polynomial, factors, entries);
    scaled.scaling.requireInRange(scaled.norm);
    return scaled;
  }

  private static Symbol symbolOf(double[] polynomial, int m) {
    List<Complex> all = new ArrayList<>();
    for (int k = 0; k < polynomial.length; k += 2) {
      // An outer coefficient that scaling took to zero must keep its place.
      boolean outer = k != 2 * m && (k == 0 || k == polynomial.length - 2);
      Complex value = Pairs.at(polynomial, k);
      all.add(outer && value.isZero() ? Complex.of(Double.MIN_NORMAL) : value);
    }
    List<Complex> lower = new ArrayList<>(all.subList(0, m + 1));
    Collections.reverse(lower);
    return Symbol.of(lower, all.subList(m, all.size()));
  }

  /** Returns copies whose numbers differ at random by a little more than rounding could. */
  public List<ScaledMatrix> perturbedCopies() {
    return Perturbation.copies(this::perturbed);
  }

  private ScaledMatrix perturbed(UnaryOperator<double[]> change) {
    double[] coefficients = change.apply(polynomial);
    if (entries != null && !matrix.correction().isLowRank()) {
      Entries changed = entries.withValues(change.apply(entries.value));
      return new ScaledMatrix(
          matrix, scaling.exponent(), coefficients, Factors.of(changed), changed);
    }
    Entries left = factors.left().withValues(change.apply(factors.left().value));
    Entries right = factors.right().withValues(change.apply(factors.right().value));
    return new ScaledMatrix(
        matrix, scaling.exponent(), coefficients, new Factors(left, right, factors.rank()), null);
  }

  /** Returns the ∞-norm with this diagonal coefficient; an upper bound for large factors. */
  private double normWithDiagonal(Complex a0) {
    double[] sums = entries == null ? factors.rowSums(rows()) : new double[rows()];
    for (int k = 0; entries != null && k < entries.count(); k++) {
      int offset = entries.column[k] - entries.row[k];
      Complex toeplitz = offset == 0 ? a0 : symbol.coefficient(offset);
      sums[entries.row[k]] += toeplitz.plus(entries.at(k)).abs() - toeplitz.abs();
    }
    double full = symbol.norm() + a0.abs();
    double largest = full;
    double cutOff = 0;
    for (int i = size() - 1; i >= 0; i--) {
      cutOff += symbol.coefficient(-i - 1).abs();
      largest = Math.max(largest, full - cutOff + (i < sums.length ? sums[i] : 0));
    }
    return largest;
  }

  /** Returns the matrix before the shift and the scaling. */
  public QtMatrix matrix() {
    return matrix;
  }

  /** Returns the shifted and scaled symbol. */
  public Symbol symbol() {
    return symbol;
  }

  /** Returns the number of subdiagonals. */
  public int m() {
    return matrix.symbol().lowerDegree();
  }

  /** Returns the number of superdiagonals. */
  public int n() {
    return matrix.symbol().upperDegree();
  }

  /** Returns {@code k1}, the number of rows of the correction. */
  public int rows() {
    return matrix.correction().rows();
  }

  /** Returns {@code k2}, the number of columns of the correction. */
  public int columns() {
    return matrix.correction().columns();
  }

  /** Returns {@code K = max(m, k1)}: the rows from this one on are the pure recurrence. */
  public int size() {
    return Math.max(m(), rows());
  }

  /** Returns whether the matrix is real. */
  public boolean isReal() {
    return real;
  }

  /** Returns the ∞-norm, which bounds the eigenvalues. */
  public double norm() {
    return norm;
  }

  /** Returns {@code ‖A‖∞ / scale}. */
  public double unshiftedNorm() {
    return normWithDiagonal(scaling.scaled(matrix.symbol().coefficient(0)));
  }

  /** Returns the coefficients of {@code z^m a(z)}, as pairs that nobody may change. */
  public double[] polynomial() {
    return polynomial;
  }

  Factors factors() {
    return factors;
  }

  /** Returns the entries, unless the correction is a large product of factors. */
  @Nullable Entries entries() {
    return entries;
  }

  /** Returns whether a correction is so much larger than the symbol that it can absorb entries. */
  public boolean isGraded() {
    return graded;
  }

  /** Returns whether only the three middle diagonals of A hold anything. */
  public boolean isTridiagonal() {
    Entries e = entries;
    return e != null
        && m() == 1
        && n() == 1
        && IntStream.range(0, e.count()).allMatch(k -> Math.abs(e.row[k] - e.column[k]) <= 1);
  }

  /** Returns the map from the plane of A to this matrix's. */
  public Scaling scaling() {
    return scaling;
  }

  /**
   * Returns the entries of the correction, and multiplies its factors out if it must.
   *
   * @throws IllegalArgumentException if they are too many
   */
  public Entries expanded() {
    if (entries == null && (double) rows() * columns() > InputLimits.MAX_ENTRIES) {
      throw new IllegalArgumentException(
          "this reduction multiplies the factors of the correction out, which passes the limit of "
              + InputLimits.MAX_ENTRIES
              + " entries");
    }
    return entries != null ? entries : factors.expanded(rows(), columns());
  }

  /** Returns the first K rows. */
  Core core() {
    Entries correction = expanded();
    Entries.Builder all = new Entries.Builder();
    double[] a = polynomial();
    for (int i = 0, k = 0; i < size(); i++) {
      for (int d = Math.max(0, m() - i); 2 * d < a.length; d++) {
        if (a[2 * d] != 0 || a[2 * d + 1] != 0) {
          all.add(i, i + d - m(), a[2 * d], a[2 * d + 1]);
        }
      }
      for (; k < correction.count() && correction.row[k] == i; k++) {
        all.add(i, correction.column[k], correction.value[2 * k], correction.value[2 * k + 1]);
      }
    }
    return new Core(all.build(), size(), m(), n());
  }
}
