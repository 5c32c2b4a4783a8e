package org.qteig.solver.count;

import org.qteig.api.Complex;
import org.qteig.solver.curve.BoundaryPath;

/**
 * A point of the boundary from which a line of constant {@code arg f} leads into the region.
 *
 * @param path the path
 * @param from the sample before it
 * @param to the sample after it
 * @param part how far it is from the one to the other
 * @param angle the argument of f along the line
 */
public record DescentStart(
    BoundaryPath path, ContourSample from, ContourSample to, double part, double angle) {
  /** Returns the parameter. */
  public double t() {
    return from.t() + (to.t() - from.t()) * part;
  }

  /** Returns about where it is. */
  public Complex near() {
    return between(from.lambda(), to.lambda());
  }

  /** Returns about what {@code f'/f} is there. */
  public Complex logDerivative() {
    return between(from.value().logDerivative(), to.value().logDerivative());
  }

  private Complex between(Complex first, Complex second) {
    return new Complex(
        first.re() + part * (second.re() - first.re()),
        first.im() + part * (second.im() - first.im()));
  }
}
