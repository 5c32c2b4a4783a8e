package org.qteig.solver.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.InputLimits;
import org.qteig.api.QtMatrix;
import org.qteig.api.SectionSpectrum;
import org.qteig.api.Symbol;
import org.qteig.numerics.DenseEigenvalues;
import org.qteig.solver.form.Form;
import org.qteig.solver.form.Forms;
import org.qteig.solver.form.Pairs;
import org.qteig.solver.form.Problem;
import org.qteig.solver.form.Route;
import org.qteig.solver.form.Symmetry;
import org.qteig.solver.form.Value;

/**
 * The eigenvalues of a finite section. The QR algorithm errs in every entry, also outside the band,
 * which can move them by a large part of the norm. So its results are only starts for the
 * Ehrlich-Aberth iteration on the determinant, whose banded elimination leaves the zeros alone.
 */
public final class SectionSolver {
  /** An eigenvalue has settled once Newton's correction is below this share of the norm. */
  private static final double SETTLED = 1e-11;

  /** Starts are moved by this share of their correction, to free them from the real axis. */
  private static final Complex KICK = new Complex(0, 0.1);

  private static final int MAX_SWEEPS = 500;

  /** The most complex multiplications for one section: about a minute of one core. */
  private static final double MAX_WORK = 1e11;

  private record Move(int index, Complex to, boolean settled) {}

  private final Problem problem;
  private final Form form;
  private final Complex[] points;

  /** Takes the section as the correction of a constant symbol, so that it has a banded form. */
  private SectionSolver(QtMatrix matrix, double[] section, List<Complex> starts) {
    int size = starts.size();
    Complex a0 = matrix.symbol().coefficient(0);
    Correction.Builder entries = Correction.builder();
    for (int k = 0; k < size * size; k++) {
      if (section[2 * k] != 0 || section[2 * k + 1] != 0 || k % (size + 1) == 0) {
        entries.add(
            k / size,
            k % size,
            new Complex(section[2 * k], section[2 * k + 1])
                .minus(k % (size + 1) == 0 ? a0 : Complex.ZERO));
      }
    }
    problem = Problem.of(QtMatrix.of(Symbol.of(List.of(a0), List.of(a0)), entries.build()));
    form = new Forms(problem, Route.BANDED).form(0);
    points = starts.stream().map(problem::fromOriginal).toArray(Complex[]::new);
  }

  /**
   * Returns the spectrum of the leading block.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted during the QR
   *     algorithm
   */
  public static SectionSpectrum solve(QtMatrix matrix, int size, Workers workers) {
    double[] section = matrix.section(size);
    List<Complex> values = Pairs.toList(DenseEigenvalues.of(section, size), size);
    boolean accurate = Symmetry.isHermitian(Problem.of(matrix));
    if (!accurate
        && Arrays.stream(section).filter(x -> x != 0).count() + size <= InputLimits.MAX_ENTRIES) {
      accurate = new SectionSolver(matrix, section, values).settle(values, workers);
    }
    values.sort(Comparator.comparingDouble(Complex::re).thenComparingDouble(Complex::im));
    return new SectionSpectrum(values, accurate);
  }

  /** Replaces the values that move, and returns whether all have settled. */
  private boolean settle(List<Complex> values, Workers workers) {
    List<Integer> open = IntStream.range(0, points.length).boxed().toList();
    double work = 0;
    for (int sweep = 0; sweep < MAX_SWEEPS && !open.isEmpty(); sweep++) {
      work += open.size() * form.cost();
      if (work > MAX_WORK || workers.shouldStop()) {
        return false;
      }
      boolean first = sweep == 0;
      List<Move> moves =
          workers.<Integer, Move>map(
              "refining the section",
              open,
              Math.max(8, Workers.perTask(form.cost(), 1)),
              () -> {
                Form.Workspace workspace = form.workspace();
                ReferenceBasis basis = new ReferenceBasis(problem.symbol());
                return k ->
                    workers.shouldStop()
                        ? new Move(k, points[k], false)
                        : move(k, first, workspace, basis);
              });
      for (Move move : moves) {
        if (!move.to.equals(points[move.index])) {
          points[move.index] = move.to;
          values.set(move.index, problem.toOriginal(move.to));
        }
      }
      open = moves.stream().filter(move -> !move.settled).map(Move::index).toList();
    }
    return open.isEmpty();
  }

  private Move move(int k, boolean first, Form.Workspace workspace, ReferenceBasis basis) {
    double tolerance = SETTLED * problem.norm();
    // The form divides by a power of λ, so it is evaluated a little away from 0.
    Complex lambda = points[k].abs() < tolerance / 2 ? Complex.of(tolerance / 2) : points[k];
    basis.moveTo(lambda.re(), lambda.im(), 0);
    Value f = workspace.evaluate(lambda, basis);
    Complex slope = f.logDerivative().plus(Complex.of(points.length).dividedBy(lambda));
    if (tolerance == 0 || f.singular() || slope.abs() * tolerance >= 1) {
      return new Move(k, points[k], true);
    }
    for (int j = 0; j < points.length; j++) {
      slope =
          j == k || points[j].equals(lambda)
              ? slope
              : slope.minus(Complex.ONE.dividedBy(lambda.minus(points[j])));
    }
    Complex step =
        Complex.ONE
            .dividedBy(slope)
            .times(first ? Complex.ONE.plus(KICK.times(Math.cos(k))) : Complex.ONE);
    return new Move(k, step.isFinite() ? lambda.minus(step) : lambda, false);
  }
}
