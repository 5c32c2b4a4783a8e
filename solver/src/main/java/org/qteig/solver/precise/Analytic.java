package org.qteig.solver.precise;

/** An analytic function that can be evaluated at any working precision. */
interface Analytic {
  BigComplex at(BigComplex x, int bits);

  /**
   * Returns the Taylor coefficients up to {@code degree}, times {@code degree!}, by interpolation
   * at steps of {@code 2^logSpacing} along the real axis. So real values give real coefficients.
   */
  default BigComplex[] expand(BigComplex centre, long logSpacing, int degree, int bits) {
    BigComplex[] differences = new BigComplex[degree + 1];
    for (int j = 0; j <= degree; j++) {
      differences[j] = at(centre.plus(BigComplex.of(j).scaled(logSpacing), bits), bits);
    }
    for (int order = 1; order <= degree; order++) {
      for (int j = degree; j >= order; j--) {
        differences[j] = differences[j].minus(differences[j - 1], bits);
      }
    }
    BigComplex[] series = {differences[degree]};
    BigComplex factorials = BigComplex.ONE;
    for (int j = degree - 1; j >= 0; j--) {
      factorials = factorials.times(BigComplex.of(j + 1), bits);
      series = Polynomials.withRoot(series, BigComplex.of(j), bits);
      series[0] = series[0].plusProduct(factorials, differences[j], bits);
    }
    for (int j = 0; j <= degree; j++) {
      series[j] = series[j].scaled(-j * logSpacing);
    }
    return series;
  }
}
