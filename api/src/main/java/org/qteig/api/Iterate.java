package org.qteig.api;

/**
 * One step of the Template Algorithm.
 *
 * @param number 1 for the first step of a run
 * @param lambda the point at which the step was computed
 * @param winding the winding number there
 * @param correction the step: the next point is {@code lambda - correction}
 */
public record Iterate(int number, Complex lambda, int winding, Complex correction) {}
