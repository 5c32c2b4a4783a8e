package org.qteig.solver.search;

import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.Status;

/**
 * How a run of the Template Algorithm ended.
 *
 * @param status the exit
 * @param point the last iterate
 * @param iterations the number of steps
 * @param zero the zero of the determinant that it reached, if it did
 */
public record Run(Status status, Complex point, int iterations, @Nullable Zero zero) {}
