package org.qteig.api;

/**
 * Regions of one winding number in which every point is an eigenvalue. For a positive winding
 * number these are all its regions. With blocks or two sides it may also be 0 or negative, and
 * other regions of that number may hold only isolated eigenvalues.
 *
 * @param winding the winding number, which is also a lower bound on the dimension of the
 *     eigenspaces
 * @param sample a point inside the set
 */
public record ContinuousSet(int winding, Complex sample) {}
