package org.qteig.api;

/**
 * The points of one positive winding number, all of which are eigenvalues.
 *
 * @param winding the winding number, which is also the least dimension of the eigenspaces
 * @param sample a point inside the set
 */
public record ContinuousSet(int winding, Complex sample) {}
