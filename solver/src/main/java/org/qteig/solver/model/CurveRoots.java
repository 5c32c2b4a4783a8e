package org.qteig.solver.model;

import java.util.List;
import java.util.function.UnaryOperator;
import org.qteig.api.Complex;

/**
 * The roots at one point of a {@link Boundary}.
 *
 * @param lambda the point
 * @param velocity {@code dλ/dt}
 * @param velocityNoise its relative rounding error, which grows towards a cusp
 * @param z the root {@code e^{it}}
 * @param others the other roots
 * @param errorRadii how far rounding errors can move each of those
 * @param converged whether they are as accurate as that
 * @param merged whether equal roots are copies of one that is multiple all along the curve, as for
 *     a doubled band, and not two roots that meet
 * @param rate gives {@code d log x / dt} for a root x
 */
@SuppressWarnings("ArrayRecordComponent") // A flat array that nobody changes or compares.
public record CurveRoots(
    Complex lambda,
    Complex velocity,
    double velocityNoise,
    Complex z,
    List<Complex> others,
    double[] errorRadii,
    boolean converged,
    boolean merged,
    UnaryOperator<Complex> rate) {}
