package org.qteig.api;

/**
 * An interval of the real line that belongs to the essential spectrum.
 *
 * @param low its least point
 * @param high its greatest
 */
public record Band(double low, double high) {}
