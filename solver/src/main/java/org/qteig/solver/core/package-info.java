/** From a matrix and the chosen strategies to the results that the facade returns. */
package org.qteig.solver.core;
