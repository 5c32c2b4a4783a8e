package org.qteig.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.qteig.api.Complex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Spectrum;

/**
 * Chains with the hoppings b below and c above the diagonal and the potential V on the first site.
 * If {@code |V| > |b|}, the vector {@code (b/V)^j} has the eigenvalue {@code V + bc/V}.
 */
final class Chains {
  static final QtMatrix ONE_WAY = chain(2, 0.5, 4);
  static final double ONE_WAY_STATE = 4.25;

  private Chains() {}

  static QtMatrix chain(double below, double above, double potential) {
    return QtMatrix.of(
        new double[] {0, below}, new double[] {0, above}, new double[][] {{potential}});
  }

  static void assertSpectrum(Spectrum spectrum, double... expected) {
    assertTrue(spectrum.isComplete(), spectrum.warnings().toString());
    assertEquals(expected.length, spectrum.eigenvalues().size(), spectrum.toString());
    for (int k = 0; k < expected.length; k++) {
      Complex error = spectrum.eigenvalues().get(k).value().minus(Complex.of(expected[k]));
      assertEquals(0, error.abs(), 1e-13 * Math.abs(expected[k]), spectrum.toString());
    }
  }
}
