package org.qteig.initializers;

import java.util.ArrayList;
import java.util.List;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.Symbol;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.numerics.DenseEigenvalues;

/** The paper's starts: the eigenvalues of a leading block of the matrix. */
public final class FiniteSectionStarts implements InitialGuessProvider {
  /** The default order, as a multiple of the size of the correction or of the band. */
  private static final int FACTOR = 3;

  /** The cost is cubic in the order. This one takes seconds; a larger one must be asked for. */
  private static final int LARGEST_DEFAULT = 1000;

  /** Creates the provider. */
  public FiniteSectionStarts() {}

  @Override
  public String id() {
    return "finite-section";
  }

  @Override
  public String description() {
    return "The eigenvalues of a finite section, as in the paper";
  }

  @Override
  public List<Complex> starts(QtMatrix matrix, Settings settings) {
    Correction e = matrix.correction();
    Symbol a = matrix.symbol();
    int extent = Math.max(Math.max(e.rows(), e.columns()), a.lowerDegree() + a.upperDegree());
    int standard = Math.min(FACTOR * Math.max(1, extent), LARGEST_DEFAULT);
    return List.copyOf(eigenvalues(matrix, settings.sectionSize().orElse(standard)));
  }

  /** Returns a new list of the finite eigenvalues of the leading block of this order. */
  static List<Complex> eigenvalues(QtMatrix matrix, int order) {
    double[] pairs = DenseEigenvalues.of(matrix.section(order), order);
    List<Complex> values = new ArrayList<>(order);
    for (int k = 0; k < order; k++) {
      Complex value = Complex.of(pairs[2 * k], pairs[2 * k + 1]);
      if (value.isFinite()) {
        values.add(value);
      }
    }
    return values;
  }
}
