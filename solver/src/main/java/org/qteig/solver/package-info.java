/**
 * The solver for applications: {@link org.qteig.solver.QtSolver}, its Guice module {@link
 * org.qteig.solver.QtModule}, and the {@link org.qteig.solver.Strategies} that it chooses from.
 */
package org.qteig.solver;
