import org.jspecify.annotations.NullMarked;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.api.spi.NewtonStep;
import org.qteig.api.spi.WindingCounter;

/**
 * The solver. {@link org.qteig.solver.QtSolver} is the way in.
 *
 * @uses WindingCounter tells the regions of the plane apart
 * @uses BasisProvider spans the decaying solutions of the recurrence
 * @uses NewtonStep moves towards a zero of the determinant
 * @uses InitialGuessProvider proposes starting points
 */
@NullMarked
// Guice has no module descriptor, but its manifest fixes its module name.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.qteig.solver {
  requires transitive org.qteig.api;
  requires transitive com.google.guice;
  requires transitive ojalgo;

  // Guice needs these two, and cannot say so itself.
  requires com.google.common;
  requires jakarta.inject;
  requires org.qteig.numerics;

  exports org.qteig.solver;

  uses WindingCounter;
  uses BasisProvider;
  uses NewtonStep;
  uses InitialGuessProvider;

  provides NewtonStep with
      org.qteig.solver.newton.TraceStep,
      org.qteig.solver.newton.DeflatedStep,
      org.qteig.solver.newton.SchroederStep;
}
