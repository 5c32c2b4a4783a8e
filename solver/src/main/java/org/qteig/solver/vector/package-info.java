/** Infinite eigenvectors: a stored head, and a tail that follows the recurrence. */
package org.qteig.solver.vector;
