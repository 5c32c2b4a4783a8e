package org.qteig.solver.curve;

import java.util.List;
import org.qteig.api.Complex;

/**
 * A place where the determinant vanishes too near the curve for double precision to pass it.
 *
 * @param lambda the point of the curve
 * @param z its root on the unit circle
 * @param zIsInner whether z is an inner root on this side
 * @param otherInnerRoots the other inner roots on this side
 * @param simple whether it is one simple zero, which the walk has gone round and left uncounted
 */
public record Touch(
    Complex lambda, Complex z, boolean zIsInner, List<Complex> otherInnerRoots, boolean simple) {}
