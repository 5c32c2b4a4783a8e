package org.qteig.api;

/**
 * Where a run of the Template Algorithm ended, without the eigenvectors and error estimate of an
 * {@link Outcome}.
 *
 * @param status the exit that it took
 * @param point the last iterate
 * @param iterations the number of steps
 */
public record Limit(Status status, Complex point, int iterations) {}
