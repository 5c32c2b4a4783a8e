package org.qteig.solver.model;

import org.qteig.api.Complex;

/**
 * A diagonal entry that the zeros of a matrix show to be an eigenvalue, with an eigenvector of
 * finite support. A site that is cut off from its chain has one.
 *
 * @param column its place, counted from 0
 * @param point the entry, in the problem's plane
 * @param value the entry in the plane of A, correctly rounded
 */
public record Exposed(int column, Complex point, Complex value) {}
