package org.qteig.solver.reduction;

import java.util.Arrays;
import java.util.List;
import org.qteig.api.Complex;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.numerics.Pairs;

/**
 * Eliminates the free unknowns of a Hermitian core less λ, and counts the negative pivots. Zero
 * diagonals are usual with blocks, so it pivots: an unknown waits in a dense <em>front</em> until
 * its diagonal entry is large enough, if need be after a Jacobi rotation with another. For one
 * thread.
 *
 * <p>For fronts and delayed pivots, see Duff and Reid, "The multifrontal solution of indefinite
 * sparse symmetric linear equations", ACM Trans. Math. Software 9 (1983).
 */
public final class FrontalInertia {
  /** Tuned: a pivot is at least this fraction of the largest entry of its column. */
  private static final double THRESHOLD = 0.1;

  /**
   * What is left.
   *
   * @param negative the number of negative pivots
   * @param complement the Schur complement on the unknowns that still wait, followed by those of
   *     the last {@link Core#below} rows of the core
   */
  public record Remainder(int negative, ComplexMatrix complement) {}

  private final LeadingRows leading;
  private final Entries lower;

  /** The unknown in each place of the front, in the order of their rows. */
  private int[] unknowns = new int[0];

  /** The front, with all its entries, as one array of pairs for each row. */
  private double[][] front = new double[0][];

  private int size;

  /** Prepares for a core. */
  public FrontalInertia(LeadingRows leading) {
    this.leading = leading;
    Entries.Builder entries = new Entries.Builder();
    for (Entries part : List.of(leading.left, leading.right)) {
      for (int k = 0; k < part.count(); k++) {
        int column =
            part.equals(leading.left)
                ? part.column[k]
                : leading.free + leading.basisRows[part.column[k]];
        if (column <= part.row[k]) {
          entries.add(part.row[k], column, part.value[2 * k], part.value[2 * k + 1]);
        }
      }
    }
    lower = entries.build().merged();
  }

  /** Eliminates at a real λ. */
  public Remainder at(double lambda) {
    size = 0;
    int negative = 0;
    int rows = leading.core.size();
    for (int i = 0, k = 0; i < rows; i++) {
      append(i);
      double[] row = front[size - 1];
      for (; k < lower.count() && lower.row[k] == i; k++) {
        int j = Arrays.binarySearch(unknowns, 0, size, lower.column[k]);
        front[j][2 * size - 2] = lower.value[2 * k];
        front[j][2 * size - 1] = -lower.value[2 * k + 1];
        row[2 * j] = lower.value[2 * k];
        row[2 * j + 1] = j == size - 1 ? 0 : lower.value[2 * k + 1];
      }
      row[2 * size - 2] -= lambda;
      // No later row has an entry in the columns before this one.
      int complete = i == rows - 1 ? leading.free : Math.min(leading.free, i + 1 - leading.lower);
      for (int j = 0; j < size && unknowns[j] < complete; ) {
        if (isPivot(j) || (rotate(j, complete) && isPivot(j))) {
          negative += front[j][2 * j] < 0 ? 1 : 0;
          eliminate(j);
        } else {
          j++;
        }
      }
    }
    ComplexMatrix complement = new ComplexMatrix(size, size);
    for (int i = 0; i < size; i++) {
      System.arraycopy(front[i], 0, complement.pairs(), 2 * i * size, 2 * size);
    }
    return new Remainder(negative, complement);
  }

  private void append(int unknown) {
    if (size == unknowns.length) {
      int capacity = 2 * size + 2;
      double[][] old = front;
      unknowns = Arrays.copyOf(unknowns, capacity);
      front = new double[capacity][];
      Arrays.setAll(
          front,
          i -> i < old.length ? Arrays.copyOf(old[i], 2 * capacity) : new double[2 * capacity]);
    }
    unknowns[size] = unknown;
    Arrays.fill(front[size], 0, 2 * size + 2, 0);
    for (int i = 0; i < size; i++) {
      Arrays.fill(front[i], 2 * size, 2 * size + 2, 0);
    }
    size++;
  }

  private double entrySize(int i, int j) {
    return Math.abs(front[i][2 * j]) + Math.abs(front[i][2 * j + 1]);
  }

  private boolean isPivot(int j) {
    for (int k = 0; k < size; k++) {
      if (THRESHOLD * entrySize(j, k) > Math.abs(front[j][2 * j])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Diagonalises the block of j and the complete unknown that it is most strongly coupled to, with
   * the larger eigenvalue at j. Returns false if there is no such unknown.
   */
  private boolean rotate(int j, int complete) {
    int k = -1;
    for (int i = 0; i < size && unknowns[i] < complete; i++) {
      k = i != j && entrySize(j, i) > (k < 0 ? 0 : entrySize(j, k)) ? i : k;
    }
    if (k < 0) {
      return false;
    }
    Complex coupling = Pairs.at(front[j], 2 * k);
    double mean = (front[j][2 * j] + front[k][2 * k]) / 2;
    double sign = mean < 0 ? -1 : 1;
    double half = sign * (front[j][2 * j] - front[k][2 * k]) / 2;
    double radius = Math.hypot(half, coupling.abs());
    // The eigenvector is (c, conj(s)), in the form that does not cancel.
    double first = half >= 0 ? half + radius : coupling.abs();
    double second = half >= 0 ? coupling.abs() : radius - half;
    double c = first / Math.hypot(first, second);
    Complex s = coupling.times(sign * second / Math.hypot(first, second) / coupling.abs());
    double larger = mean + sign * radius;
    double smaller = (front[j][2 * j] * front[k][2 * k] - coupling.abs() * coupling.abs()) / larger;
    for (int i = 0; i < size; i++) {
      Complex x = Pairs.at(front[j], 2 * i);
      Complex y = Pairs.at(front[k], 2 * i);
      if (i != j && i != k) {
        set(j, i, x.times(c).plus(s.times(y)));
        set(k, i, y.times(c).minus(s.conjugate().times(x)));
      }
    }
    set(j, k, Complex.ZERO);
    set(j, j, Complex.of(larger));
    set(k, k, Complex.of(smaller));
    return true;
  }

  private void set(int i, int j, Complex value) {
    front[i][2 * j] = value.re();
    front[i][2 * j + 1] = value.im();
    front[j][2 * i] = value.re();
    front[j][2 * i + 1] = -value.im();
  }

  private void eliminate(int j) {
    double[] pivotRow = front[j];
    double pivot = pivotRow[2 * j];
    for (int i = 0; i < size; i++) {
      double[] row = front[i];
      if (i != j) {
        if (entrySize(i, j) > Pairs.NEGLIGIBLE) {
          Pairs.addMultiple(
              -row[2 * j] / pivot, -row[2 * j + 1] / pivot, pivotRow, 0, row, 0, size);
        }
        System.arraycopy(row, 2 * j + 2, row, 2 * j, 2 * (size - j - 1));
      }
    }
    size--;
    System.arraycopy(front, j + 1, front, j, size - j);
    System.arraycopy(unknowns, j + 1, unknowns, j, size - j);
    front[size] = pivotRow;
  }
}
