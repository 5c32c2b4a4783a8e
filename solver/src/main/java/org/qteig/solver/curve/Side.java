package org.qteig.solver.curve;

import java.util.Arrays;

/** The left or the right side of an arc of the boundary, looking along rising t. */
public abstract class Side implements BoundaryPath {
  final int branch;
  final boolean left;

  /** The values of t at which the roots are known, rising from one end to the other. */
  final double[] knots;

  private final double gapBefore;
  private final double gapAfter;

  /** Takes the knots, and the lengths in t of the unresolved intervals before and after them. */
  protected Side(int branch, boolean left, double[] knots, double gapBefore, double gapAfter) {
    this.branch = branch;
    this.left = left;
    this.knots = knots;
    this.gapBefore = gapBefore;
    this.gapAfter = gapAfter;
  }

  /** Returns the winding number that it faces. */
  protected abstract int winding();

  /**
   * Returns the least of {@link Stretch#longestStep} over the roots at one knot.
   *
   * @param innerDegree a bound on the powers of the inner roots in the determinant
   * @param outerDegree the same for the outer roots
   */
  protected abstract double longestStep(int knot, int innerDegree, int outerDegree);

  /**
   * Returns for how long in t, from one knot, every inner root stays smaller than every outer one
   * by this logarithm; 0 if that is not known.
   */
  protected double timeApart(int knot, double logRatio) {
    return 0;
  }

  /** Returns the index of the knot that begins the interval around t. */
  public static int intervalAt(double[] knots, double t) {
    int at = Arrays.binarySearch(knots, t);
    return Math.max(0, Math.min(knots.length - 2, at < 0 ? -at - 2 : at));
  }

  double from() {
    return knots[0];
  }

  double to() {
    return knots[knots.length - 1];
  }

  /** Returns the parameter at this fraction of the way along. */
  public double parameter(double fraction) {
    return (1 - fraction) * from() + fraction * to();
  }

  @Override
  public boolean hasRegionOnLeft() {
    return left;
  }

  @Override
  public double gapAt(double t) {
    if (t != from() && t != to()) {
      return 0;
    }
    return Math.max(t == from() ? gapBefore : gapAfter, CurveScan.RESOLUTION);
  }
}
