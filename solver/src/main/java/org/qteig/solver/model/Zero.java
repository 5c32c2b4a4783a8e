package org.qteig.solver.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.numerics.Pairs;
import org.qteig.solver.precise.PreciseZero;
import org.qteig.solver.precise.Refiner;

/**
 * A zero of the determinant, or a cluster of zeros that double precision cannot separate.
 *
 * @param center where it is
 * @param radius how far rounding errors, in the input or the arithmetic, can move it
 * @param isolation the radius of a disc that holds it and no other zero
 * @param multiplicity its order
 * @param winding the winding number there
 * @param iterations the steps that reached it
 * @param innerRoots the inner roots there
 * @param verdict whether it is an eigenvalue
 * @param refined its digits, if it was located in high precision
 */
public record Zero(
    Complex center,
    double radius,
    double isolation,
    int multiplicity,
    int winding,
    int iterations,
    List<Complex> innerRoots,
    Verdict verdict,
    @Nullable PreciseZero refined) {
  /** Returns an eigenvalue that has been located in high precision. */
  public static Zero exact(
      Scaling scaling, PreciseZero refined, int winding, List<Complex> innerRoots) {
    Complex center = scaling.scaled(refined.offset());
    double radius =
        Pairs.EPS * Scaling.magnitude(center) + refined.error().doubleValue() / scaling.scale();
    return new Zero(
        center,
        radius,
        radius,
        refined.multiplicity(),
        winding,
        0,
        innerRoots,
        Verdict.EIGENVALUE,
        refined);
  }

  /** Whether a zero is an eigenvalue. Only where Φ is tall can it be anything else. */
  public enum Verdict {
    /** The rank test has not been made. */
    UNTESTED,
    /** It is. */
    EIGENVALUE,
    /** It is for a matrix within rounding errors of A. */
    WITHIN_ROUNDING,
    /** It is not, but a change of the input in its last few digits would make it one. */
    NEARLY,
    /** It is not. */
    REJECTED,
    /** The test failed. */
    UNDECIDED
  }

  /** Returns whether it belongs in the list of eigenvalues. */
  public boolean isEigenvalue() {
    return verdict == Verdict.EIGENVALUE || verdict == Verdict.WITHIN_ROUNDING;
  }

  /** Returns how many zeros it stands for: for real input, its mirror image counts too. */
  public int weight(boolean real) {
    return real && center.im() != 0 ? 2 * multiplicity : multiplicity;
  }

  /** Returns the same zero with another verdict. */
  public Zero with(Verdict other) {
    return new Zero(
        center, radius, isolation, multiplicity, winding, iterations, innerRoots, other, refined);
  }

  /** Returns the same zero as reached by a run of so many steps. */
  public Zero after(int steps) {
    return new Zero(
        center, radius, isolation, multiplicity, winding, steps, innerRoots, verdict, refined);
  }

  /** Returns some of the zeros of this cluster, with its uncertainty. */
  public Zero subset(Complex at, int order) {
    return new Zero(at, radius, isolation, order, winding, iterations, innerRoots, verdict, null);
  }

  /** Returns it in a plane that is larger by this factor, and with other inner roots. */
  public Zero rescaled(double factor, List<Complex> roots) {
    return new Zero(
        center.times(factor),
        radius * factor,
        isolation * factor,
        multiplicity,
        winding,
        iterations,
        roots,
        verdict,
        refined);
  }

  /** Returns its mirror image. */
  public Zero conjugate() {
    return new Zero(
        center.conjugate(),
        radius,
        isolation,
        multiplicity,
        winding,
        iterations,
        innerRoots.stream().map(Complex::conjugate).toList(),
        verdict,
        null);
  }

  /** Returns its disc in the units of A, for refinement. */
  public Refiner.Seed seed(Scaling scaling) {
    return new Refiner.Seed(
        center.times(scaling.scale()), radius * scaling.scale(), multiplicity, winding, innerRoots);
  }
}
