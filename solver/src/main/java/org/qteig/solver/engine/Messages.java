package org.qteig.solver.engine;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Reduction;
import org.qteig.api.Settings;
import org.qteig.api.Status;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.solver.model.Zero;

/** What the results say in words. */
final class Messages {
  static final String STOPPED =
      "The computation was interrupted or ran out of time; this is what it had found.";

  static final String PUBLISHED =
      "The published reduction can miss isolated eigenvalues and report points of a continuous set; see each winding number.";

  static final String UNTRACED =
      "The arcs that could be traced do not account for all eigenvalues of a long matrix, so none is given. Either rounding errors blur them, or many eigenvalues pile up at a point where the middle roots are 0 or infinite, as singular outer blocks can make them.";

  private Messages() {}

  /** Says that the theory of long finite matrices fails, as something holds in a whole region. */
  static String degenerate(String what, String place) {
    return "the limit of these finite matrices is not given by the roots of their symbol: "
        + what
        + " throughout a region beside "
        + place
        + ". That happens if parts of the chain drift differently and are not coupled both ways; solve each part by itself";
  }

  static String mismatch(int found, int expected, InitialGuessProvider initializer) {
    String counts =
        "The count is "
            + expected
            + ", but "
            + found
            + (found == 1 ? " eigenvalue was" : " eigenvalues were")
            + " found";
    if (found > expected) {
      return counts + ", so the count in the regions of winding number 0 is not to be trusted.";
    }
    return counts
        + (initializer.searchesFurther()
            ? ". The rest lie in regions of winding number 0, too near the curve a(T) or too ill-conditioned to be located."
            : ". No start of the initializer '"
                + initializer.id()
                + "' leads to the rest; 'auto' searches for them.");
  }

  /** Explains an exit of the Template Algorithm. */
  static String of(Status status, OptionalInt winding, @Nullable Zero zero, Settings settings) {
    boolean exact = settings.reduction() == Reduction.EXACT;
    String w = winding.isPresent() ? "winding number " + winding.getAsInt() : "no winding number";
    return switch (status) {
      case ISOLATED ->
          exact
              ? "An isolated eigenvalue: a zero of the determinant, with " + w + "."
              : "A zero of the paper's determinant (p = q), with "
                  + w
                  + (winding.orElse(0) > 0
                      ? ": an eigenvalue, but so are all its neighbours."
                      : ".");
      case ISOLATED_OVERDETERMINED ->
          "An isolated eigenvalue with "
              + w
              + ": the equations outnumber the unknowns (p < q), but lose rank here.";
      case CONTINUOUS ->
          "The start has "
              + w
              + (winding.orElse(1) > 0
                  ? " and the unknowns outnumber the equations (p > q)"
                  : ", but the equations lack rank all around it")
              + ": it is an eigenvalue, and so is every point of its region.";
      case LEFT_REGION ->
          "The iteration crossed the curve a(T) into a region of "
              + w
              + ". Try a start nearer to an eigenvalue.";
      case NOT_AN_EIGENVALUE ->
          zero != null && !zero.isEigenvalue()
              ? "The iteration converged to a point with "
                  + w
                  + " that solves p of the q equations but fails the rank test."
              : "The iteration came to rest at a point that the check against A does not confirm as an eigenvalue off the curve a(T).";
      case ON_CURVE ->
          "An iterate lies on the curve a(T), the essential spectrum, to working precision. The method does not apply there.";
      case DIVERGED ->
          "The iteration went far outside the disc that holds the spectrum, or met a point where the determinant is flat.";
      case MAX_ITERATIONS ->
          "The iteration did not converge within its budget of "
              + settings.maxIterations()
              + " steps, or its time.";
    };
  }
}
