package org.qteig.solver.scalar;

import java.util.Arrays;
import org.qteig.api.Complex;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.numerics.Pairs;
import org.qteig.solver.model.NullSpace;
import org.qteig.solver.reduction.DualMatrix;
import org.qteig.solver.reduction.Entries;
import org.qteig.solver.reduction.Factors;

/** The residuals of eigenvectors against the matrix itself. */
final class Residuals {
  private final ScaledMatrix matrix;

  /** The ∞-norm that residuals are relative to. */
  final double norm;

  private final double[] rowSizes;

  /** The entries of a vector that the first K rows involve. */
  private final int[] involved;

  private final int[] places;

  /** Prepares for one matrix. Safe for several threads. */
  Residuals(ScaledMatrix matrix) {
    this.matrix = matrix;
    norm = matrix.unshiftedNorm();
    rowSizes = matrix.factors().rowSums(matrix.size());
    int[] columns = matrix.factors().right().row;
    int[] wanted = Arrays.copyOf(columns, columns.length + matrix.size() + matrix.n() + 1);
    for (int k = columns.length; k < wanted.length; k++) {
      wanted[k] = Math.min(k - columns.length, Math.max(matrix.size() + matrix.n() - 1, 0));
    }
    involved = Entries.distinct(wanted, 0);
    places = Factors.places(columns, involved);
  }

  /** Multiplies a vector by A itself, whatever route gave its head. */
  NullSpace.Vector checked(double[] head, Complex lambda, BasisEvaluator basis, int p) {
    double[] v = involvedEntries(head, basis, p);
    double[] r = new double[2 * matrix.size()];
    double[] a = matrix.polynomial();
    for (int d = 0; 2 * d < a.length; d++) {
      int offset = d - matrix.m();
      int first = Math.max(0, -offset);
      Complex entry = offset == 0 ? lambda.times(-1) : Pairs.at(a, 2 * d);
      Pairs.addMultiple(
          entry.re(), entry.im(), v, 2 * (first + offset), r, 2 * first, r.length / 2 - first);
    }
    matrix.factors().addProduct(v, places, r);
    double residual = Pairs.euclideanNorm(r) / Pairs.euclideanNorm(v) / norm;
    if (!matrix.isGraded()) {
      return new NullSpace.Vector(head, residual, residual);
    }
    for (int k = 0; k < r.length; k++) {
      r[k] /= rowSizes[k / 2] + matrix.symbol().norm() + lambda.abs();
    }
    return new NullSpace.Vector(head, residual, Pairs.euclideanNorm(r) / Pairs.euclideanNorm(v));
  }

  private double[] involvedEntries(double[] head, BasisEvaluator basis, int p) {
    int length = head.length / 2;
    double[] v = new double[2 * involved.length];
    int near = 0;
    for (; near < involved.length && involved[near] < length; near++) {
      v[2 * near] = head[2 * involved[near]];
      v[2 * near + 1] = head[2 * involved[near] + 1];
    }
    int[] far = new int[involved.length - near];
    for (int k = 0; k < far.length; k++) {
      far[k] = involved[near + k] - length + p;
    }
    DualMatrix rows = new DualMatrix(far.length * p);
    basis.rows(far, rows.value, rows.slope);
    for (int k = 0; k < far.length; k++) {
      for (int c = 0; c < p; c++) {
        int at = 2 * (length - p + c);
        Pairs.addMultiple(
            head[at], head[at + 1], rows.value, 2 * (k * p + c), v, 2 * (near + k), 1);
      }
    }
    return v;
  }
}
