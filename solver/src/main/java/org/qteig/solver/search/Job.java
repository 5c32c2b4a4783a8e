package org.qteig.solver.search;

import java.util.Locale;
import org.qteig.api.Complex;
import org.qteig.api.IterationListener;
import org.qteig.api.Settings;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.NewtonStep;
import org.qteig.api.spi.WindingCounter;
import org.qteig.solver.form.Forms;
import org.qteig.solver.form.NullSpace;
import org.qteig.solver.form.Problem;

/**
 * What the parts of one computation share.
 *
 * @param forms the problem and its route
 * @param counter the configured winding counter
 * @param basis the configured basis
 * @param step the configured Newton step
 * @param settings the tolerances and budgets
 * @param listener hears each step, in the problem's plane
 * @param workers the threads and the clock
 * @param nullSpace checks vectors against the matrix
 * @param arbiter decides in higher precision what double precision cannot
 */
public record Job(
    Forms forms,
    WindingCounter counter,
    BasisProvider basis,
    NewtonStep step,
    Settings settings,
    IterationListener listener,
    Workers workers,
    NullSpace nullSpace,
    Arbiter arbiter) {
  /** Returns the problem. */
  public Problem problem() {
    return forms.problem();
  }

  /** Names a point of the problem's plane as the user knows it. */
  public String describe(Complex lambda) {
    Complex z = problem().toOriginal(lambda);
    return Math.abs(lambda.im()) < 1e-7 * Problem.magnitude(lambda)
            && Math.abs(z.im()) < 1e-7 * problem().scale()
        ? String.format(Locale.ROOT, "%.7g", z.re())
        : String.format(Locale.ROOT, "%.7g%+.7gi", z.re(), z.im());
  }
}
