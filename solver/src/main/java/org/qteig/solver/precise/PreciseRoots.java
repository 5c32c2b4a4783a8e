package org.qteig.solver.precise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.qteig.api.Complex;

/**
 * The roots of a monic polynomial at any precision, however they cluster. The polynomial is shifted
 * to the mean of its roots and scaled to their spread, so that double precision can sort them into
 * at least two groups. Newton's method splits off the factor of each group, and the same is done to
 * that factor. Together the roots are those of a polynomial within rounding of the given one, so
 * their symmetric functions are accurate even where they themselves are not.
 */
public final class PreciseRoots {
  private PreciseRoots() {}

  /** Returns the roots, each as often as its multiplicity. */
  public static List<BigComplex> of(BigComplex[] monic, int bits, BooleanSupplier stop) {
    int degree = monic.length - 1;
    if (degree <= 1) {
      return Collections.nCopies(degree, monic[0].negate());
    }
    BigComplex mean = monic[degree - 1].dividedBy(BigComplex.of(-degree), bits);
    BigComplex[] shifted = Polynomials.shifted(monic, mean, bits);
    shifted[degree - 1] = BigComplex.ZERO;
    double logSpread = Polynomials.logRootBound(shifted);
    if (Double.isInfinite(logSpread)) {
      return Collections.nCopies(degree, mean);
    }
    long logUnit = Math.round(logSpread);
    for (int j = 0; j < degree; j++) {
      shifted[j] = shifted[j].scaled((j - degree) * logUnit);
    }
    List<Complex> rough = Polynomials.roughRoots(shifted);
    // The roots have the mean 0, so a chain of links this short cannot join them all into one
    // group.
    double link = rough.stream().mapToDouble(Complex::abs).max().orElse(0) / (2 * degree);
    List<BigComplex> roots = new ArrayList<>();
    for (List<Complex> group : Clusters.of(rough, (x, y) -> x.minus(y).abs() <= link)) {
      if (group.size() == degree) {
        throw new GiveUp("the roots do not fall into groups");
      }
      for (BigComplex root : of(new InnerFactor(group, stop).of(shifted, bits), bits, stop)) {
        roots.add(mean.plus(root.scaled(logUnit), bits));
      }
    }
    return roots;
  }
}
