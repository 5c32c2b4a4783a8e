package org.qteig.solver.block;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.qteig.api.ExactComplex;
import org.qteig.solver.precise.BigComplex;
import org.qteig.solver.precise.ByPrecision;
import org.qteig.solver.precise.DecimalDigits;
import org.qteig.solver.precise.ExactProblem;
import org.qteig.solver.precise.ExactReduction;
import org.qteig.solver.precise.PreciseRoots;
import org.qteig.solver.precise.SparseMatrix;
import org.qteig.solver.precise.WeightPowers;
import org.qteig.solver.reduction.Core;
import org.qteig.solver.reduction.LeadingRows;

/** A weighted, folded chain, taken from the exact input at any precision. */
final class BlockExactProblem implements ExactProblem {
  /** The limit on the multiplicity of a branch that {@link #offsetAt} allows for. */
  private static final int MAX_REPEATS = 4;

  /** The entries of {@link FoldedChain}, weighted. */
  private record Values(List<SparseMatrix.Term> symbol, List<SparseMatrix.Term> correction) {}

  final Fold fold;
  final BooleanSupplier stop;
  private final FoldedChain chain;
  private final ScaledChain scaled;
  private final double cost;
  private final ByPrecision<Values> values;

  /** Takes a chain, and the same after the weight and in double precision. */
  BlockExactProblem(
      FoldedChain chain, BigDecimal weight, ScaledChain scaled, BooleanSupplier stop) {
    this.chain = chain;
    this.scaled = scaled;
    this.stop = stop;
    fold = chain.fold();
    cost = cost(fold, scaled.core());
    values =
        new ByPrecision<>(
            bits -> {
              WeightPowers powers = new WeightPowers(weight, bits);
              return new Values(
                  weighted(chain.symbol(), powers, bits),
                  weighted(chain.correction(), powers, bits));
            });
  }

  private static List<SparseMatrix.Term> weighted(
      List<FoldedChain.Entry> entries, WeightPowers powers, int bits) {
    return entries.stream()
        .map(
            e ->
                new SparseMatrix.Term(
                    e.row(), e.column(), powers.times(BigComplex.of(e.value(), bits), e.power())))
        .toList();
  }

  /** Returns the entries of the correction, to more than this precision. */
  List<SparseMatrix.Term> correction(int bits) {
    return values.get(bits).correction;
  }

  @Override
  public ExactComplex origin() {
    return chain.origin();
  }

  @Override
  public boolean isReal() {
    return chain.real();
  }

  @Override
  public boolean isScalar() {
    return false;
  }

  @Override
  public int innerCount() {
    return fold.innerCount();
  }

  @Override
  public int excess(int winding) {
    return winding;
  }

  @Override
  public int size() {
    return scaled.size();
  }

  @Override
  public int auxiliaries() {
    return 0;
  }

  @Override
  public int extent() {
    return Math.max(scaled.cells, scaled.columnCells()) * fold.blockSize();
  }

  @Override
  public double cost() {
    return cost;
  }

  /** Adds up the adjugate, the inner factor and the basis, and the elimination. */
  private static double cost(Fold fold, Core core) {
    double cell = fold.cell();
    double order = fold.order();
    double adjugate = order * cell * cell * (cell + 2 * order) / fold.sides();
    return adjugate + Math.pow(order, 3) + LeadingRows.sparse(core).cost() / 3;
  }

  @Override
  public double logScale(BigComplex offset) {
    double plain =
        chain.symbol().stream()
            .mapToDouble(entry -> entry.value().toComplex().abs())
            .max()
            .orElse(0);
    return Math.max(
        offset.logAbs(),
        Math.min(scaled.scaling.exponent(), plain > 0 ? BigComplex.log2(plain) : Double.MAX_VALUE));
  }

  @Override
  public double logLargest() {
    return correction(0).stream()
        .mapToDouble(term -> term.value().logAbs())
        .reduce(scaled.scaling.exponent(), Math::max);
  }

  @Override
  public boolean looksRounded() {
    return Stream.concat(chain.symbol().stream(), chain.correction().stream())
        .map(FoldedChain.Entry::value)
        .anyMatch(DecimalDigits::looksRounded);
  }

  /** Finds the eigenvalues of {@code a(z)} as the roots of its characteristic polynomial. */
  @Override
  public BigComplex offsetAt(BigComplex z, BigComplex near, int bits) {
    int cell = fold.cell();
    int working = bits * Math.min(cell, MAX_REPEATS);
    int unit = scaled.scaling.exponent();
    List<SparseMatrix.Term> pencil = new ArrayList<>();
    for (SparseMatrix.Term term : values.get(working).symbol) {
      BigComplex power = z.power(Math.floorDiv(term.column(), cell), working);
      pencil.add(
          new SparseMatrix.Term(
              term.row(),
              Math.floorMod(term.column(), cell),
              term.value().times(power, working).scaled(-unit)));
    }
    for (int i = 0; i < cell; i++) {
      pencil.add(new SparseMatrix.Term(i, i, near.negate().scaled(-unit)));
      pencil.add(new SparseMatrix.Term(i, cell + i, BigComplex.ONE.negate()));
    }
    BigComplex[] polynomial = Adjugate.of(pencil, cell, cell, working, stop).determinant();
    BigComplex[] monic =
        Arrays.stream(polynomial)
            .map(c -> cell % 2 == 0 ? c : c.negate())
            .toArray(BigComplex[]::new);
    monic[monic.length - 1] = BigComplex.ONE;
    return near.plus(
        Collections.min(
                PreciseRoots.of(monic, working, stop),
                Comparator.comparingDouble(BigComplex::logAbs))
            .scaled(unit),
        bits);
  }

  @Override
  public ExactReduction at(BigComplex offset, int bits) {
    int working = Adjugate.working(bits, fold.order());
    List<SparseMatrix.Term> symbol = new ArrayList<>();
    for (SparseMatrix.Term term : values.get(working).symbol) {
      symbol.add(
          new SparseMatrix.Term(
              term.row(), term.column() + innerCount(), term.value().rounded(working)));
    }
    for (int i = 0; i < fold.cell(); i++) {
      symbol.add(new SparseMatrix.Term(i, i + innerCount(), offset.negate()));
    }
    return new BlockReduction(this, symbol, bits);
  }
}
