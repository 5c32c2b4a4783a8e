/** The built-in Newton steps. */
package org.qteig.solver.newton;
