/**
 * The lead of a chain with blocks or two sides. Begin with {@link
 * org.qteig.solver.block.BlockProblem}.
 *
 * <p>A two-sided chain is <em>folded</em> at its junction, so that the pipeline sees one core and
 * one lead. That lead is the direct sum of two <em>half-lines</em>, the right one and the left one
 * in reverse, and each keeps its own basis and counter. A <em>state</em> is as many successive
 * cells of a solution as the recurrence needs to continue it. See the manual for the method.
 */
package org.qteig.solver.block;
