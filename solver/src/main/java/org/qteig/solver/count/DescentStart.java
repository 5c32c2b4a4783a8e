package org.qteig.solver.count;

import org.qteig.api.Complex;
import org.qteig.solver.curve.BoundaryPath;

/**
 * A point of the boundary from which a line of constant {@code arg f} leads into the region.
 *
 * @param path the path
 * @param t the parameter
 * @param near the point, interpolated between two samples
 * @param logDerivative {@code f'/f} there, interpolated too
 * @param angle the argument of f along the line
 */
public record DescentStart(
    BoundaryPath path, double t, Complex near, Complex logDerivative, double angle) {}
