package org.example.cepstrum;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.spi.InitialGuessProvider;

/**
 * Starts in the Gershgorin discs of the corrected rows. An eigenvalue outside the disc of the
 * Toeplitz part lies in one of them, since some entry of its eigenvector is the largest.
 */
public final class GershgorinStarts implements InitialGuessProvider {
  @Override
  public String id() {
    return "gershgorin";
  }

  @Override
  public String description() {
    return "The centre and a ring of points in the Gershgorin disc of each corrected row";
  }

  @Override
  public List<Complex> starts(QtMatrix matrix, Settings settings) {
    String option = settings.options().getOrDefault("gershgorin.ring", "6");
    if (!option.matches("[0-9]{1,2}")) {
      throw new IllegalArgumentException("gershgorin.ring must be from 0 to 99, not " + option);
    }
    int ring = Integer.parseInt(option);
    double band = matrix.symbol().norm() - matrix.symbol().coefficient(0).abs();
    double[] sums = rowSums(matrix.correction());
    Set<Complex> starts = new LinkedHashSet<>();
    for (int row = 0; row < sums.length; row++) {
      if (sums[row] > 0) {
        Complex centre = matrix.get(row, row);
        double radius = band + sums[row] - matrix.correction().get(row, row).abs();
        starts.add(centre);
        for (int k = 0; k < ring; k++) {
          starts.add(centre.plus(Complex.polar(0.75 * radius, 2 * Math.PI * k / ring)));
        }
      }
    }
    return starts.stream().filter(Complex::isFinite).toList();
  }

  /** Leaves it to the solver to find what these starts miss. */
  @Override
  public boolean searchesFurther() {
    return true;
  }

  /** Returns the sum of the moduli in each row, or for {@code U Vᵀ} a bound on it. */
  private static double[] rowSums(Correction e) {
    double[] sums = new double[e.rows()];
    if (e.isLowRank()) {
      double[] ofRight = rowSums(e.right().transpose());
      e.left().entries().forEach(u -> sums[u.row()] += u.value().abs() * ofRight[u.column()]);
    } else {
      e.entries().forEach(entry -> sums[entry.row()] += entry.value().abs());
    }
    return sums;
  }
}
