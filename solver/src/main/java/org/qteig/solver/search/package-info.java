/**
 * The Template Algorithm, the count, and the search that runs the one until it agrees with the
 * other. Points are in the shifted and scaled plane of a {@code Problem}.
 */
package org.qteig.solver.search;
