import org.jspecify.annotations.NullMarked;

/** The solver. {@link org.qteig.solver.QtSolver} is the way in. */
@NullMarked
module org.qteig.solver {
  requires transitive org.qteig.api;

  exports org.qteig.solver;
}
