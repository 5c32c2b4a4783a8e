/**
 * Refines zeros that double precision has located, to any number of digits. {@link
 * org.qteig.solver.precise.Refiner} is the way in.
 *
 * <p>The unknown is the offset {@code μ = λ - a0} throughout, so a large shift costs nothing. Sizes
 * and tolerances leave the range of {@code double}, so names that begin with {@code log} hold their
 * logarithms to base 2.
 */
package org.qteig.solver.precise;
