package org.qteig.benchmarks.check;

import org.qteig.api.Complex;

/**
 * A circle that holds eigenvalues.
 *
 * @param certain false if rounding errors could decide whether they are isolated eigenvalues: on
 *     the curve, or where the winding number is negative and the rank is nearly deficient
 */
public record EigenvalueDisc(
    Complex centre, double radius, int multiplicity, int winding, boolean certain) {}
