import org.jspecify.annotations.NullMarked;

/** Complex kernels on flat arrays, for qteig's own modules. */
@NullMarked
@SuppressWarnings("module") // The modules that may read this one are compiled after it.
module org.qteig.numerics {
  requires transitive org.qteig.api;

  exports org.qteig.numerics to
      org.qteig.frobenius,
      org.qteig.initializers,
      org.qteig.schur,
      org.qteig.solver,
      org.qteig.vandermonde,
      org.qteig.winding;
}
