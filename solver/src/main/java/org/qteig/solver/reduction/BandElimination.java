package org.qteig.solver.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qteig.api.Complex;
import org.qteig.numerics.Pairs;
import org.qteig.numerics.ScaledProduct;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.model.Projection;

/**
 * The determinant of {@code Φ = (A - λI)[1..K, :] diag(I, U)} by banded elimination, for one
 * thread. A tall Φ either loses its first rows or gains generic columns.
 */
public final class BandElimination {
  private final LeadingRows leading;
  private final boolean equilibrates;
  private final int p;
  private final int added;
  private final int dropped;
  private final int height;
  private final int line;
  private final double[] addedColumns;
  private final BandSystem system;
  private final ScaledProduct determinant = new ScaledProduct();

  /** Prepares for one winding number; {@code graded} says whether some rows are very large. */
  public BandElimination(LeadingRows leading, int winding, Projection projection, boolean graded) {
    this.leading = leading;
    equilibrates = graded && !leading.isReduced();
    p = leading.core.below() + winding;
    added = projection.isGeneric() ? Math.max(-winding, 0) : 0;
    dropped = Math.max(-winding, 0) - added;
    height = leading.core.size() - dropped;
    line = 2 * (p + added);
    addedColumns = leading.genericColumns(height, added, projection.seed());
    system =
        new BandSystem(
            height, leading.free, leading.lower - dropped, leading.upper + dropped, p + added);
    fillFreeColumns();
    system.keep();
  }

  /** Returns the number of columns of Φ. */
  public int unknowns() {
    return leading.free + p;
  }

  /** Returns the determinant, not normalised, from the {@link LeadingRows#basisRows} of U at λ. */
  public LogValue determinant(Complex lambda, DualMatrix rows) {
    system.reset();
    subtractDiagonal(lambda);
    fillTailColumns(lambda, rows);
    int removed = equilibrates ? equilibrate() : 0;
    addGenericColumns();
    determinant.reset();
    Complex trace = system.factor(determinant);
    return new LogValue(
        determinant.logAbs() + removed * Math.log(2),
        determinant.arg(),
        trace,
        Complex.ZERO,
        system.wasSingular());
  }

  /** Takes one step of inverse iteration from each of {@code count} generic vectors. */
  public List<double[]> nullVectors(Complex lambda, DualMatrix rows, int count) {
    determinant(lambda, rows);
    List<double[]> heads = new ArrayList<>();
    for (int seed = 0; seed < count; seed++) {
      double[] x = Pairs.generic(unknowns() + added, seed);
      system.solve(x);
      heads.add(leading.restore(Arrays.copyOf(x, 2 * unknowns())));
    }
    return heads;
  }

  private void fillFreeColumns() {
    Entries left = leading.left;
    double[] a = system.band.value;
    for (int k = 0; k < left.count(); k++) {
      if (left.row[k] >= dropped) {
        int at = system.place(left.row[k] - dropped, left.column[k]);
        a[at] += left.value[2 * k];
        a[at + 1] += left.value[2 * k + 1];
      }
    }
  }

  private void subtractDiagonal(Complex lambda) {
    double[] a = system.band.value;
    for (int i = dropped; i < leading.free; i++) {
      int at = system.place(i - dropped, i);
      a[at] -= lambda.re();
      a[at + 1] -= lambda.im();
      system.band.slope[at] = -1;
    }
  }

  private void fillTailColumns(Complex lambda, DualMatrix rows) {
    Entries right = leading.right;
    for (int k = 0; k < right.count(); k++) {
      if (right.row[k] >= dropped) {
        system.tail.add(
            (right.row[k] - dropped) * line,
            right.value[2 * k],
            right.value[2 * k + 1],
            rows,
            2 * p * right.column[k],
            2 * p);
      }
    }
    for (int i = Math.max(leading.free, dropped); i < leading.core.size(); i++) {
      system.tail.add(
          (i - dropped) * line,
          -lambda.re(),
          -lambda.im(),
          -1,
          0,
          rows,
          2 * p * (i - leading.free),
          2 * p);
    }
  }

  /**
   * Brings large rows down to the scale, lest one become a pivot row for its size alone and absorb
   * the others. Returns the exponent that this takes out of the determinant.
   */
  private int equilibrate() {
    int removed = 0;
    for (int i = 0; i < height; i++) {
      int exponent = Entries.exponent(leading.rowSizes[i + dropped]);
      if (exponent > 1) {
        system.scaleRow(i, -exponent);
        removed += exponent;
      }
    }
    return removed;
  }

  private void addGenericColumns() {
    for (int i = 0; i < height && added > 0; i++) {
      System.arraycopy(addedColumns, 2 * i * added, system.tail.value, i * line + 2 * p, 2 * added);
    }
  }
}
