/** The commands: from arguments to a problem, through the solver, to a printed result. */
package org.qteig.app.command;
