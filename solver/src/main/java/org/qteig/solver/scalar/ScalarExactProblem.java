package org.qteig.solver.scalar;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qteig.api.Correction;
import org.qteig.api.ExactComplex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Symbol;
import org.qteig.solver.precise.BigComplex;
import org.qteig.solver.precise.ByPrecision;
import org.qteig.solver.precise.DecimalDigits;
import org.qteig.solver.precise.ExactProblem;
import org.qteig.solver.precise.ExactReduction;
import org.qteig.solver.precise.Polynomials;
import org.qteig.solver.precise.SparseMatrix;
import org.qteig.solver.precise.SparseMatrix.Term;
import org.qteig.solver.precise.WeightPowers;

/** The weighted matrix {@code D⁻¹ A D - a0 I}, taken from the exact input at any precision. */
public class ScalarExactProblem implements ExactProblem {
  /**
   * The numbers of the matrix.
   *
   * @param band the coefficients from {@code -m} to {@code n}, with 0 for {@code a0}
   * @param entries those of {@code E}, or of {@code Vᵀ} if {@code E = U Vᵀ}
   * @param left those of {@code U}
   * @param logCorrection the logarithm of the largest entry of {@code E}, or a rough bound on it
   * @param logSmallestRow the same for the row in which that is least
   * @param real whether all these numbers are real
   */
  @SuppressWarnings("ArrayRecordComponent") // Shared read-only, and never compared.
  public record Values(
      BigComplex[] band,
      List<Term> entries,
      List<Term> left,
      double logCorrection,
      double logSmallestRow,
      boolean real) {}

  private final QtMatrix matrix;
  private final double cost;
  private final BigDecimal weight;
  private final ByPrecision<Values> byPrecision = new ByPrecision<>(this::convert);

  /** Takes A, not weighted, for {@code D = diag(1, weight, weight², ...)}. */
  public ScalarExactProblem(QtMatrix matrix, BigDecimal weight) {
    this.matrix = matrix;
    this.weight = weight;
    cost = PreciseCost.of(matrix);
  }

  @Override
  public ExactComplex origin() {
    return matrix.symbol().exactCoefficient(0);
  }

  @Override
  public int excess(int winding) {
    return winding;
  }

  @Override
  public int size() {
    return Math.max(innerCount(), matrix.correction().rows());
  }

  @Override
  public int auxiliaries() {
    Correction e = matrix.correction();
    return e.isLowRank() ? e.left().columns() : 0;
  }

  @Override
  public int extent() {
    return Math.max(matrix.correction().rows(), matrix.correction().columns());
  }

  @Override
  public ExactReduction at(BigComplex offset, int bits) {
    return new ScalarReduction(this, polynomial(offset, bits));
  }

  /**
   * Returns {@code Φ = (A - λI)[1..K, :] diag(I, U)}. A correction {@code X Yᵀ} is not multiplied
   * out: {@code Yᵀ v} become further unknowns, with an equation each.
   *
   * @param b the polynomial {@code z^m (a(z) - λ)}
   * @param s its monic factor with the inner roots
   */
  protected SparseMatrix reduce(BigComplex[] b, BigComplex[] s, int bits) {
    int m = innerCount();
    int height = size();
    int rank = auxiliaries();
    int winding = s.length - 1 - m;
    Values values = values(bits);
    SparseMatrix rows = new SparseMatrix(height + rank + Math.max(0, winding));
    for (int i = 0; i < height; i++) {
      for (int k = Math.max(0, m - i); k < b.length; k++) {
        rows.add(i, i + k - m, b[k]);
      }
    }
    for (Term term : values.entries()) {
      rows.add(rank > 0 ? height + term.row() : term.row(), term.column(), term.value());
    }
    SparseMatrix phi = PreciseBasis.apply(rows, height - m, s, bits);
    int border = height + winding;
    for (Term term : values.left()) {
      phi.add(term.row(), border + term.column(), term.value());
    }
    for (int k = 0; k < rank; k++) {
      phi.add(height + k, border + k, BigComplex.ONE.negate());
    }
    return phi;
  }

  @Override
  public int innerCount() {
    return matrix.symbol().lowerDegree();
  }

  @Override
  public boolean isReal() {
    return values(0).real();
  }

  /** Returns the numbers to more than this precision. Arithmetic rounds them further. */
  public final Values values(int bits) {
    return byPrecision.get(bits);
  }

  /** Returns {@code z^m (a(z) - λ)}. */
  private BigComplex[] polynomial(BigComplex offset, int bits) {
    BigComplex[] b = values(bits).band().clone();
    b[innerCount()] = offset.negate();
    for (int k = 0; k < b.length; k++) {
      b[k] = b[k].rounded(bits);
    }
    return b;
  }

  /**
   * Returns the logarithm of the scale to which errors near this offset are relative. That scale
   * leaves out {@code a0} where it can, and is at most twice {@code max(|λ|, Σ|a_k|)} with or
   * without the weight.
   */
  @Override
  public double logScale(BigComplex offset) {
    Symbol a = matrix.symbol();
    double plain = 0;
    for (int k = -a.lowerDegree(); k <= a.upperDegree(); k++) {
      plain = k == 0 ? plain : Math.max(plain, a.coefficient(k).abs());
    }
    double size = Math.min(BigComplex.log2(plain), Polynomials.logNorm(values(0).band()));
    if (plain == 0) {
      double diagonal = a.coefficient(0).abs();
      size =
          Math.min(
              values(0).logSmallestRow(),
              BigComplex.log2(diagonal > 0 ? diagonal : Double.MAX_VALUE));
    }
    size = Math.max(size, offset.logAbs());
    return Double.isFinite(size) ? size : 0;
  }

  @Override
  public double logLargest() {
    return Math.max(values(0).logCorrection(), Polynomials.logNorm(values(0).band()));
  }

  private static double logNorm(List<Term> terms) {
    double norm = Double.NEGATIVE_INFINITY;
    for (Term term : terms) {
      norm = Math.max(norm, term.value().logAbs());
    }
    return norm;
  }

  private static double logSmallestRow(List<Term> terms) {
    Map<Integer, Double> rows = new HashMap<>();
    terms.forEach(term -> rows.merge(term.row(), term.value().logAbs(), Math::max));
    return rows.values().stream().min(Double::compare).orElse(Double.NEGATIVE_INFINITY);
  }

  private Values convert(int bits) {
    Symbol a = matrix.symbol();
    WeightPowers powers = new WeightPowers(weight, bits);
    BigComplex[] band = Polynomials.zeros(a.lowerDegree() + a.upperDegree() + 1);
    for (int k = -a.lowerDegree(); k <= a.upperDegree(); k++) {
      if (k != 0) {
        band[k + a.lowerDegree()] = powers.times(BigComplex.of(a.exactCoefficient(k), bits), k);
      }
    }
    Correction e = matrix.correction();
    if (!e.isLowRank()) {
      List<Term> entries = powers.weigh(e, -1, 1);
      return new Values(
          band, entries, List.of(), logNorm(entries), logSmallestRow(entries), matrix.isReal());
    }
    // The rows of Vᵀ compete with the band for pivots, so they are brought to its size.
    List<Term> v = powers.weigh(e.right(), 1, 0);
    long shift = band.length == 1 ? 0 : (long) (Polynomials.logNorm(band) - logNorm(v));
    List<Term> right = new ArrayList<>();
    for (Term term : v) {
      right.add(new Term(term.column(), term.row(), term.value().scaled(shift)));
    }
    List<Term> left = new ArrayList<>();
    for (Term term : powers.weigh(e.left(), -1, 0)) {
      left.add(new Term(term.row(), term.column(), term.value().scaled(-shift)));
    }
    return new Values(
        band,
        right,
        left,
        logNorm(left) + logNorm(right),
        logSmallestRow(left) + logNorm(right),
        matrix.isReal());
  }

  @Override
  public boolean isScalar() {
    return true;
  }

  @Override
  public BigComplex offsetAt(BigComplex z, BigComplex near, int bits) {
    return Polynomials.value(polynomial(BigComplex.ZERO, bits), z, bits)
        .dividedBy(z.power(innerCount(), bits), bits);
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public boolean looksRounded() {
    Symbol a = matrix.symbol();
    Correction e = matrix.correction();
    Stream<Correction> parts = e.isLowRank() ? Stream.of(e.left(), e.right()) : Stream.of(e);
    return Stream.concat(
            IntStream.rangeClosed(-a.lowerDegree(), a.upperDegree()).mapToObj(a::exactCoefficient),
            parts.flatMap(part -> part.entries().stream()).map(Correction.Entry::exactValue))
        .anyMatch(DecimalDigits::looksRounded);
  }
}
