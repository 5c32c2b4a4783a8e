package org.qteig.solver.precise;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.solver.precise.SparseMatrix.Term;

/**
 * Measures the relative change of the input that makes a tall Φ lose rank at one point.
 *
 * <p>For a null vector {@code x}, let the <em>slack</em> of a row be how much {@code Φ x} can move
 * there when every number of the input changes by its own size. Solve {@code Φ x + G g = 0}, where
 * the columns of {@code G} are the slack times random phases. Then {@code |g|} is the relative
 * change. A state that is bound far from the edge and misses the first rows by {@code 2^-2000} has
 * a slack of {@code 2^-2000} there too, so its {@code |g|} is near 1.
 *
 * <p>The slack comes from {@code x}, whose tiny entries are at first only noise. So the solve is
 * repeated until the slack has stopped falling.
 */
final class BackwardError {
  /**
   * Tuned: a change of slack or of length by this many bits is not an accident of the random
   * phases.
   */
  private static final int SIGNIFICANT_BITS = 20;

  /**
   * Tuned: the relative change of the symbol by which its effect on the basis is measured, in bits.
   */
  private static final int PROBE_BITS = 100;

  /**
   * Tuned: a row with rounded zeros has a slack of at least this many bits below the scale, which
   * the spare bits cover.
   */
  private static final int FLOOR_BITS = PROBE_BITS + 32;

  /** Tuned: inverse iteration gives up after this many solves in a row in which nothing grows. */
  private static final int CALM_PASSES = 3;

  /** The budget of solves for each of the two iterations. */
  private static final int MAX_PASSES = 400;

  private final SquareProjection projection;
  private final SparseMatrix phi;
  private final SparseMatrix probed;
  private final double depth;
  private final double logScale;

  /**
   * The first column of Φ whose zeros may come out as rounding errors, as those of a block basis
   * do.
   */
  private final int firstRounded;

  private final int bits;
  private final int draw;
  private final BooleanSupplier stop;

  BackwardError(
      ExactProblem problem,
      List<Complex> innerRoots,
      BigComplex offset,
      int draw,
      int bits,
      BooleanSupplier stop) {
    int m = problem.innerCount();
    this.projection = new SquareProjection(problem, innerRoots.size() - m, draw);
    this.bits = bits + PROBE_BITS;
    this.draw = draw;
    logScale = problem.logScale(offset);
    firstRounded = problem.isScalar() ? Integer.MAX_VALUE : problem.size() - m;
    this.stop = stop;
    InnerFactor factor = new InnerFactor(innerRoots, stop);
    ExactReduction point = problem.at(offset, this.bits);
    BigComplex[] b = point.polynomial();
    this.phi = point.matrix(factor.of(b, this.bits), this.bits);
    ExactReduction changed = point.perturbed(-PROBE_BITS, new Random(draw), this.bits);
    this.probed = changed.matrix(factor.of(changed.polynomial(), this.bits), this.bits);

    double logSize = Polynomials.logNorm(b);
    double logSmallest = logSize;
    for (int k = 0; k < b.length; k++) {
      logSmallest = k == m || b[k].isZero() ? logSmallest : Math.min(logSmallest, b[k].logAbs());
    }
    // Cauchy's bound on the roots limits how fast a solution of the recurrence can fall.
    this.depth = this.bits + phi.rows() * (1 + logSize - logSmallest);
  }

  /**
   * Returns the logarithm of the relative change, or of a lower bound where that is large.
   *
   * @param logEnough a value above which the caller needs to know no more
   */
  double log(double logEnough) {
    BigComplex[] x = nullVector();
    if (x == null) {
      return -SIGNIFICANT_BITS;
    }
    int largest = Polynomials.largest(Arrays.copyOf(x, projection.entries()));
    double[] slack = slack(x);
    double worst = Double.NEGATIVE_INFINITY;
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      BigComplex[] solution = solveWithSlack(slack, largest, x[largest]);
      BigComplex[] g = Arrays.copyOfRange(solution, x.length - 1, solution.length);
      g[0] = solution[largest];
      solution[largest] = x[largest];
      x = Arrays.copyOf(solution, x.length);
      worst = Math.max(worst, Polynomials.logNorm(g));
      double[] next = slack(x);
      if (worst > logEnough || !exceeds(slack, next, max(next) - depth)) {
        return worst;
      }
      slack = next;
    }
    throw new GiveUp("the smallest entries of the null vector do not settle");
  }

  /** Returns whether some row's slack is above the floor and much larger in one than in another. */
  private static boolean exceeds(double[] one, double[] another, double floor) {
    for (int i = 0; i < one.length; i++) {
      if (one[i] > another[i] + SIGNIFICANT_BITS && one[i] > floor) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns a null vector of the square projection by inverse iteration, or null if it has none.
   * Each right-hand side is the slack with random phases, so only a vector that a small relative
   * change makes null can grow. The first such side is set to 0 in the rows of small slack, which
   * keeps noise out of the vector's small entries.
   */
  private BigComplex @Nullable [] nullVector() {
    SparseMatrix square = projection.squared(phi);
    Random random = new Random(draw);
    BigComplex[] x = solve(square, withPhases(new double[phi.rows()], random));
    double[] slack = slack(x);
    double cut = max(slack) - SIGNIFICANT_BITS;
    for (int i = 0; i < slack.length; i++) {
      slack[i] = slack[i] < cut ? Double.NEGATIVE_INFINITY : slack[i];
    }
    for (int pass = 0, calm = 0; pass < MAX_PASSES; pass++) {
      BigComplex[] next = solve(square, withPhases(slack, random));
      if (logLength(next) > logLength(x) + SIGNIFICANT_BITS) {
        return next;
      }
      double[] nextSlack = slack(next);
      calm = exceeds(nextSlack, slack, Double.NEGATIVE_INFINITY) ? 0 : calm + 1;
      if (calm == CALM_PASSES) {
        return null;
      }
      x = next;
      slack = nextSlack;
    }
    throw new GiveUp("inverse iteration does not settle");
  }

  private double logLength(BigComplex[] x) {
    return Polynomials.logNorm(Arrays.copyOf(x, projection.entries()));
  }

  private BigComplex[] solve(SparseMatrix square, BigComplex[] right) {
    return Arrays.copyOf(Elimination.solve(square, right, bits, stop), projection.unknowns());
  }

  /** Solves {@code Φ x + G g = 0} with one entry of x fixed, whose place an entry of g takes. */
  private BigComplex[] solveWithSlack(double[] slack, int fixed, BigComplex value) {
    SparseMatrix system = new SparseMatrix(phi.rows());
    BigComplex[] right = Polynomials.zeros(phi.rows());
    for (Term term : phi.terms()) {
      if (term.column() == fixed) {
        right[term.row()] = right[term.row()].minusProduct(term.value(), value, bits);
      } else {
        system.terms().add(term);
      }
    }
    Random random = new Random(~draw);
    system.addColumn(fixed, withPhases(slack, random));
    for (int column = projection.unknowns(); column < phi.rows(); column++) {
      system.addColumn(column, withPhases(slack, random));
    }
    return Elimination.solve(system, right, bits, stop);
  }

  /** Returns the logarithm of each row's slack. */
  private double[] slack(BigComplex[] x) {
    BigComplex[] residual = phi.times(x, bits);
    BigComplex[] moved = probed.times(x, bits);
    double[] slack = new double[phi.rows()];
    for (int i = 0; i < slack.length; i++) {
      slack[i] = moved[i].minus(residual[i], bits).logAbs() + PROBE_BITS;
    }
    double floor =
        logScale
            + Polynomials.logNorm(Arrays.copyOfRange(x, Math.min(firstRounded, x.length), x.length))
            - FLOOR_BITS;
    for (Term term : phi.terms()) {
      double size = term.value().logAbs() + x[term.column()].logAbs();
      slack[term.row()] =
          Math.max(slack[term.row()], term.column() < firstRounded ? size : Math.max(size, floor));
    }
    return slack;
  }

  private static double max(double[] values) {
    return Arrays.stream(values).max().orElse(Double.NEGATIVE_INFINITY);
  }

  private static BigComplex[] withPhases(double[] logSizes, Random random) {
    BigComplex[] values = new BigComplex[logSizes.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = BigComplex.withRandomPhase(logSizes[i], random);
    }
    return values;
  }
}
