package org.qteig.api;

/**
 * The essential spectrum of a Hermitian matrix: an interval of the real line.
 *
 * @param low the least value of {@code a} on the unit circle
 * @param high the greatest
 */
public record Band(double low, double high) {}
