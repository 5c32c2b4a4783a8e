package org.example.chain;

import java.util.Locale;
import org.qteig.api.Eigenvalue;
import org.qteig.api.QtMatrix;
import org.qteig.api.Spectrum;
import org.qteig.solver.QtSolver;

/**
 * A tight-binding chain with the potential V on its first site. For |V| > 1 it has one surface
 * state, of energy V + 1/V, which puts the weight 1 - 1/V² on that site.
 */
public final class SurfaceStates {
  private SurfaceStates() {}

  /** Prints the surface states for a few potentials. */
  public static void main(String[] args) {
    report(QtSolver.create());
  }

  static void report(QtSolver solver) {
    for (double potential : new double[] {0.5, 2, -5}) {
      double[] hopping = {0, 1};
      Spectrum spectrum = solver.all(QtMatrix.of(hopping, hopping, new double[][] {{potential}}));
      String verdict = spectrum.isComplete() ? "complete" : "incomplete " + spectrum.warnings();
      System.out.println("V = " + potential + ": " + verdict);
      for (Eigenvalue state : spectrum.eigenvalues()) {
        double weight = Math.pow(state.eigenvectors().get(0).entry(0).abs(), 2);
        System.out.printf(
            Locale.ROOT, "  energy %.10f, weight %.10f%n", state.value().re(), weight);
      }
    }
  }
}
