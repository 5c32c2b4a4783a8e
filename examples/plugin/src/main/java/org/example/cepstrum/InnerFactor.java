package org.example.cepstrum;

import java.util.Optional;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;

/** Finds the monic factor {@code s} of {@code z^m (a(z) - λ)} that holds its inner roots. */
final class InnerFactor {
  private static final int MAX_SAMPLES = 1 << 14;
  private static final int MAX_STEPS = 60;

  /** A remainder this small, relative to the product of the factors, is near rounding level. */
  private static final double TOLERANCE = 1e-13;

  private InnerFactor() {}

  /** Refines ever finer estimates, until one leads to a factor with all its roots inside. */
  static Optional<Polynomial> find(Symbol a, Complex lambda, Polynomial product, int p) {
    for (int samples = 8 * (product.degree() + 1); samples <= MAX_SAMPLES; samples *= 4) {
      Optional<Polynomial> factor = refine(estimate(a, lambda, p, samples), product);
      if (factor.isPresent()) {
        return factor;
      }
    }
    return Optional.empty();
  }

  /**
   * On the unit circle, {@code log((a(z) - λ) z^(m-p))} is a Fourier series, whose negative powers
   * add up to {@code log(s(z) / z^p)}. The trapezoidal rule gives their coefficients, the cepstrum.
   */
  private static Polynomial estimate(Symbol a, Complex lambda, int p, int samples) {
    Complex[] values = new Complex[samples];
    for (int j = 0; j < samples; j++) {
      Complex turn = Complex.polar(1, (a.lowerDegree() - p) * angle(j, samples));
      values[j] = a.at(Complex.polar(1, angle(j, samples))).minus(lambda).times(turn);
    }
    double[] phases = phases(values);
    Complex[] cepstrum = new Complex[p + 1];
    Complex[] series = new Complex[p + 1];
    series[0] = Complex.ONE;
    for (int k = 1; k <= p; k++) {
      cepstrum[k] = Complex.ZERO;
      for (int j = 0; j < samples; j++) {
        Complex log = Complex.of(Math.log(values[j].abs()), phases[j]);
        cepstrum[k] =
            cepstrum[k].plus(log.times(Complex.polar(1.0 / samples, k * angle(j, samples))));
      }
      // The power series of an exponential.
      series[k] = Complex.ZERO;
      for (int j = 1; j <= k; j++) {
        series[k] = series[k].plus(cepstrum[j].times(series[k - j]).times((double) j / k));
      }
    }
    return Polynomial.of(p + 1, k -> series[p - k]);
  }

  private static double angle(int sample, int samples) {
    return 2 * Math.PI * (sample + 0.5) / samples;
  }

  /**
   * Unwraps the phases of a closed path that does not wind around 0. If the samples do, they have
   * passed a root on its wrong side, and the largest step is the one to mend.
   */
  private static double[] phases(Complex[] values) {
    double[] steps = new double[values.length];
    double total = 0;
    int largest = 0;
    for (int j = 0; j < values.length; j++) {
      steps[j] = values[(j + 1) % values.length].dividedBy(values[j]).arg();
      total += steps[j];
      largest = Math.abs(steps[j]) > Math.abs(steps[largest]) ? j : largest;
    }
    steps[largest] -= total;
    double[] phases = new double[values.length];
    for (int j = 1; j < values.length; j++) {
      phases[j] = phases[j - 1] + steps[j - 1];
    }
    return phases;
  }

  /** Newton's method on {@code s u = product}, which is Bairstow's for a factor of any degree. */
  static Optional<Polynomial> refine(Polynomial estimate, Polynomial product) {
    Polynomial s = estimate;
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS && Double.isFinite(s.norm()); step++) {
      Polynomial.Division division = product.dividedBy(s);
      Polynomial u = division.quotient();
      Polynomial change = division.remainder().over(u, s);
      // Where two roots almost meet, a small remainder is not enough: the steps must stall too.
      boolean stalled = change.norm() >= previous || change.norm() <= Math.ulp(s.norm());
      if (stalled && division.remainder().norm() <= TOLERANCE * s.norm() * u.norm()) {
        return Optional.of(s).filter(Polynomial::isStable);
      }
      previous = change.norm();
      s = s.plus(change);
    }
    return Optional.empty();
  }
}
