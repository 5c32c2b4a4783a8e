package org.qteig.solver.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.numerics.Pairs;
import org.qteig.solver.precise.BigComplex;
import org.qteig.solver.precise.ExactReduction;
import org.qteig.solver.precise.GiveUp;
import org.qteig.solver.precise.Polynomials;
import org.qteig.solver.precise.SparseMatrix;
import org.qteig.solver.reduction.Entries;

/**
 * A chain at one point, in high precision.
 *
 * <p>Let {@code P(z) = z^m (a(z) - λ)}, let s be the factor of {@code det P} with the inner roots,
 * and let z act on sequences as the shift. If s annihilates a sequence of vectors h, then {@code
 * adj P(z) h} is a decaying solution, and every such solution has that form. So the basis needs no
 * root and no inverse of a block, and multiple roots do no harm.
 */
final class BlockReduction implements ExactReduction {
  /**
   * Any number that is no root of s: the inner roots lie within the unit circle, or just beside it.
   */
  private static final BigComplex NO_ROOT = BigComplex.of(-2);

  private final BlockExactProblem problem;
  private final Fold fold;

  /** The rows of one cell of {@code T(a) - λ}, with columns from the first that they can reach. */
  private final List<SparseMatrix.Term> symbol;

  private final Adjugate adjugate;

  BlockReduction(BlockExactProblem problem, List<SparseMatrix.Term> symbol, int bits) {
    this.problem = problem;
    this.symbol = symbol;
    fold = problem.fold;
    adjugate = Adjugate.of(symbol, fold.cell(), fold.order(), bits, problem.stop);
  }

  @Override
  public BigComplex[] polynomial() {
    return adjugate.determinant();
  }

  @Override
  public SparseMatrix matrix(BigComplex[] s, int bits) {
    int p = s.length - 1;
    int free = problem.size() - fold.innerCount();
    List<SparseMatrix.Term> terms = new ArrayList<>(problem.correction(bits));
    for (int first = 0; first < problem.size(); first += fold.cell()) {
      for (SparseMatrix.Term term : symbol) {
        int column = first + term.column() - fold.innerCount();
        if (column >= 0) {
          terms.add(new SparseMatrix.Term(first + term.row(), column, term.value()));
        }
      }
    }
    int[] needed =
        Entries.distinct(terms.stream().mapToInt(term -> term.column() - free).toArray(), 0);
    BigComplex[][] rows = basisRows(needed, s, Adjugate.working(bits, fold.order()));
    SparseMatrix phi = new SparseMatrix(Math.max(problem.size(), free + p));
    for (SparseMatrix.Term term : terms) {
      if (term.column() < free) {
        phi.terms().add(term);
        continue;
      }
      BigComplex[] row = rows[Arrays.binarySearch(needed, term.column() - free)];
      for (int k = 0; k < p; k++) {
        phi.add(term.row(), free + k, term.value().times(row[k], bits));
      }
    }
    return phi;
  }

  /** Returns some rows of the basis with {@code L U = I}, where L is the {@link Fold#gauge}. */
  private BigComplex[][] basisRows(int[] indices, BigComplex[] s, int bits) {
    int p = s.length - 1;
    int cell = fold.cell();
    boolean far = indices.length > 0 && indices[indices.length - 1] >= fold.order();
    BigComplex[][] first = solutions(s, Math.max(fold.order() / cell, far ? p : 0), bits);
    ComplexMatrix gauge = fold.gauge(p);
    BigComplex[][] inverse = new BigComplex[p][];
    for (int i = 0; i < p; i++) {
      BigComplex[] row =
          Pairs.toList(gauge.rows(i, 1).pairs(), fold.order()).stream()
              .map(BigComplex::of)
              .toArray(BigComplex[]::new);
      inverse[i] = BigMatrices.product(row, first, p, bits);
    }
    if (BigMatrices.invert(inverse, bits, problem.stop).isZero()) {
      throw new GiveUp("the solutions are linearly dependent");
    }
    BigComplex[][] rows = new BigComplex[indices.length][];
    Map<Integer, BigComplex[]> powers = new HashMap<>();
    for (int k = 0; k < rows.length; k++) {
      BigComplex[] row = indices[k] < first.length ? first[indices[k]] : Polynomials.zeros(p);
      if (indices[k] >= first.length) {
        // Each entry of a solution obeys the recurrence of s, so cell j follows from z^j mod s.
        BigComplex[] power =
            powers.computeIfAbsent(indices[k] / cell, j -> Polynomials.powerOfZ(j, s, bits));
        for (int j = 0; j < p; j++) {
          BigMatrices.addMultiple(row, power[j], first[j * cell + indices[k] % cell], bits);
        }
      }
      rows[k] = BigMatrices.product(row, inverse, p, bits);
    }
    return rows;
  }

  /**
   * Returns the first few cells of p independent solutions. Solution k takes for h a generic vector
   * times {@code (z + 2)^k} applied to the impulse response of s.
   */
  private BigComplex[][] solutions(BigComplex[] s, int cells, int bits) {
    int p = s.length - 1;
    int cell = fold.cell();
    BigComplex[] h = Polynomials.zeros(fold.order() + cells + p + 1);
    for (int t = Math.max(0, p - 1); t < h.length; t++) {
      h[t] = t == p - 1 ? BigComplex.ONE : BigComplex.ZERO;
      for (int j = 0; j < p && t >= p; j++) {
        h[t] = h[t].minusProduct(s[j], h[t - p + j], bits);
      }
    }
    BigComplex[][] rows = BigMatrices.zeros(cells * cell, p);
    double[] generic = Pairs.genericReal(p * cell, 1);
    for (int k = 0; k < p; k++) {
      GiveUp.ifAsked(problem.stop);
      for (int i = 0; i < cell; i++) {
        BigComplex[] mixed = Polynomials.zeros(fold.order() + 1);
        for (int j = 0; j < cell; j++) {
          BigMatrices.addMultiple(
              mixed,
              BigComplex.of(Pairs.at(generic, 2 * (k * cell + j))),
              adjugate.entries()[i][j],
              bits);
        }
        for (int c = 0; c < cells; c++) {
          for (int t = 0; t < mixed.length; t++) {
            rows[c * cell + i][k] = rows[c * cell + i][k].plusProduct(mixed[t], h[t + c], bits);
          }
        }
      }
      for (int t = 0; t + 1 < h.length; t++) {
        h[t] = h[t + 1].minusProduct(NO_ROOT, h[t], bits);
      }
    }
    return rows;
  }

  /** Returns 1. Szegő's constant does not cancel, and is divided out in double precision. */
  @Override
  public BigComplex pivot(BigComplex[] s, int bits) {
    return BigComplex.ONE;
  }

  @Override
  public BigComplex normalised(BigComplex determinant, BigComplex[] s, int bits) {
    return determinant;
  }

  @Override
  public ExactReduction perturbed(int logChange, Random random, int bits) {
    double logLargest =
        symbol.stream().mapToDouble(term -> term.value().logAbs()).max().orElseThrow();
    List<SparseMatrix.Term> changed = new ArrayList<>();
    for (SparseMatrix.Term term : symbol) {
      // A diagonal entry is a difference, so it is uncertain relative to the whole symbol.
      double logSize =
          term.column() == term.row() + fold.innerCount() ? logLargest : term.value().logAbs();
      changed.add(
          new SparseMatrix.Term(
              term.row(),
              term.column(),
              term.value().plus(BigComplex.withRandomPhase(logSize + logChange, random), bits)));
    }
    return new BlockReduction(problem, changed, bits);
  }
}
