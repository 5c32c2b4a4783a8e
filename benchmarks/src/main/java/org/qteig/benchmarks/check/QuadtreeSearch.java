package org.qteig.benchmarks.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.api.ContinuousSet;
import org.qteig.api.QtMatrix;
import org.qteig.api.Symbol;

/**
 * The isolated eigenvalues of a matrix, by a slow method that has nothing in common with the solver
 * but the input.
 *
 * <p>A quadtree covers the disc that holds the spectrum. In a cell without a branch point near the
 * unit circle, each set of roots of {@code a(z) - λ} gives an analytic determinant, whose zeros are
 * counted round the cell's edge and then located. A zero is an eigenvalue if its set of roots is
 * the inner one there. So the curve {@code a(T)} is never followed, its crossings are never sought,
 * and an eigenvalue close to it is no harder to find than any other.
 */
public final class QuadtreeSearch implements IndependentSearch {

  /**
   * Half the side of the smallest cell, relative to the sum of the off-diagonal coefficients.
   * Derived: near a branch point, roots are known only to the square root of an ulp.
   */
  private static final double SMALLEST_CELL = 1e-8;

  /**
   * The most by which the powers of the second largest chosen root may grow over the columns of E.
   * Two growing sequences cancel each other's digits if E has low rank. Tuned.
   */
  private static final double MAX_GROWTH = 1e4;

  /**
   * Two projections certainly share a zero if theirs are within this fraction of its circle's
   * radius. Tuned: 1e-14 for the smallest circle.
   */
  private static final double SHARED = 1e-4;

  private static final int MAX_CELLS = 100_000;

  /** A set of roots is a mask in a {@code long}. */
  private static final int MAX_ROOTS = 62;

  private final Symbol symbol;
  private final DenseDeterminant determinant;
  private final boolean real;
  private final boolean hermitianSymbol;
  private final List<EigenvalueDisc> zeros = new ArrayList<>();
  private final List<Cell> blind = new ArrayList<>();
  private final Set<Integer> windings = new TreeSet<>();
  private int cells;

  private QuadtreeSearch(QtMatrix matrix) {
    symbol = matrix.symbol();
    determinant = new DenseDeterminant(matrix);
    real = matrix.isReal();
    Symbol a = matrix.symbol();
    hermitianSymbol =
        IntStream.rangeClosed(1, Math.max(a.lowerDegree(), a.upperDegree()))
            .allMatch(k -> a.coefficient(-k).equals(a.coefficient(k).conjugate()));
  }

  /**
   * Searches the whole plane.
   *
   * @throws IllegalArgumentException if the symbol is triangular or has more than 62 roots
   */
  public static QuadtreeSearch of(QtMatrix matrix) {
    int m = matrix.symbol().lowerDegree();
    int n = matrix.symbol().upperDegree();
    if (m == 0 || n == 0 || m + n > MAX_ROOTS) {
      throw new IllegalArgumentException(
          "the search needs m > 0, n > 0 and m + n <= " + MAX_ROOTS + ": " + matrix.symbol());
    }
    QuadtreeSearch search = new QuadtreeSearch(matrix);
    // Off centre, so that no edge lies on an axis, where zeros and branch points gather.
    double norm = search.determinant.norm;
    Cell all = new Cell(Complex.of(0.0173205 * norm, -0.0314159 * norm), 1.0707107 * norm);
    search.visit(all, TrackedRoots.at(search.determinant.polynomial, m, all.centre()));
    return search;
  }

  /** Returns the winding number of {@code a - λ}, from its roots. */
  public static int winding(Symbol symbol, Complex lambda) {
    double[] polynomial = symbol.polynomial();
    double norm = symbol.norm();
    for (int k = 0; k < polynomial.length; k++) {
      polynomial[k] /= norm;
    }
    int m = symbol.lowerDegree();
    return Long.bitCount(TrackedRoots.at(polynomial, m, lambda.times(1 / norm)).inner()) - m;
  }

  @Override
  public boolean refutes(ContinuousSet set) {
    return winding(symbol, set.sample()) != set.winding();
  }

  @Override
  public List<EigenvalueDisc> zeros() {
    return List.copyOf(zeros);
  }

  /**
   * Looks for an eigenvalue that is known to be exact, and removes any doubt about its zero.
   *
   * @return whether the search found it, with at least that multiplicity
   */
  public boolean confirm(Complex value, int multiplicity, int winding) {
    for (int k = 0; k < zeros.size(); k++) {
      EigenvalueDisc zero = zeros.get(k);
      if (zero.winding() == winding
          && zero.multiplicity() >= multiplicity
          && zero.centre().minus(value).abs() <= zero.radius()) {
        zeros.set(
            k,
            new EigenvalueDisc(zero.centre(), zero.radius(), zero.multiplicity(), winding, true));
        return true;
      }
    }
    return false;
  }

  @Override
  public Set<Integer> windings() {
    return Set.copyOf(windings);
  }

  /** Returns whether the search ended within its budget. */
  public boolean isFinished() {
    return cells < MAX_CELLS;
  }

  /** Returns whether the point is in a cell that was given up, such as one at a band's edge. */
  @Override
  public boolean isBlindAt(Complex lambda) {
    Complex scaled = lambda.minus(determinant.shift).times(1 / determinant.unit);
    return blind.stream()
        .anyMatch(c -> c.contains(scaled) || (real && c.contains(scaled.conjugate())));
  }

  private void visit(Cell cell, TrackedRoots near) {
    if (real && cell.centre().im() + cell.half() < 0) {
      return;
    }
    if (cell.half() < SMALLEST_CELL || cells >= MAX_CELLS) {
      blind.add(cell);
      return;
    }
    cells++;
    TrackedRoots corner = near.jump(cell.corners().get(0));
    int winding = Long.bitCount(corner.inner()) - determinant.m;
    if (winding > 0 && !windings.contains(winding) && !corner.isNearCurve(SMALLEST_CELL)) {
      windings.add(winding);
    }
    if (!resolve(cell, corner)) {
      cell.quarters().forEach(quarter -> visit(quarter, corner));
    }
  }

  private boolean resolve(Cell cell, TrackedRoots corner) {
    CellContour contour = CellContour.of(cell, corner);
    List<Long> masks = contour == null ? null : contour.branches(determinant.m, hermitianSymbol);
    if (contour == null || masks == null) {
      return false;
    }
    for (long mask : masks) {
      if (Math.pow(contour.secondModulus(mask), determinant.columns) > MAX_GROWTH) {
        return false;
      }
    }
    List<EigenvalueDisc> found = new ArrayList<>();
    for (long mask : masks) {
      DeterminantBranch branch = new DeterminantBranch(determinant, cell, mask);
      List<DeterminantBranch.Enclosure> enclosures = branch.zeros(contour);
      if (enclosures == null) {
        return false;
      }
      enclosures.forEach(enclosure -> classify(branch, mask, enclosure, found));
    }
    zeros.addAll(found);
    return true;
  }

  private void classify(
      DeterminantBranch branch,
      long mask,
      DeterminantBranch.Enclosure zero,
      List<EigenvalueDisc> found) {
    Complex lambda = zero.roots().lambda;
    boolean onCurve = zero.roots().isNearCurve(zero.radius());
    if ((!onCurve && zero.roots().inner() != mask) || (real && lambda.im() < -zero.radius() / 2)) {
      return;
    }
    int winding = Long.bitCount(mask) - determinant.m;
    double disagreement = winding < 0 ? branch.disagreement(zero) : 0;
    if (disagreement > zero.radius()) {
      return;
    }
    boolean certain = !onCurve && disagreement <= SHARED * zero.radius();
    Complex centre = lambda.times(determinant.unit).plus(determinant.shift);
    double radius = zero.radius() * determinant.unit + 4 * Math.ulp(centre.abs());
    found.add(new EigenvalueDisc(centre, radius, zero.order(), winding, certain));
    if (real && lambda.im() > zero.radius() / 2) {
      found.add(new EigenvalueDisc(centre.conjugate(), radius, zero.order(), winding, certain));
    }
  }

  @Override
  public String toString() {
    return "%d zeros from %d cells (%d given up) and %d determinants"
        .formatted(zeros.size(), cells, blind.size(), determinant.evaluations());
  }
}
