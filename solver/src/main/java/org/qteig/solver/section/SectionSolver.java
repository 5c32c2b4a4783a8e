package org.qteig.solver.section;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.ExactComplex;
import org.qteig.api.SectionSpectrum;
import org.qteig.numerics.ScaledProduct;
import org.qteig.numerics.SectionEigenvalues;
import org.qteig.numerics.SparseDeterminant;
import org.qteig.numerics.SparseDeterminant.LogDeterminant;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.task.Workers;

/**
 * The eigenvalues of a finite section. The QR algorithm perturbs every entry, also outside the
 * band, relative to the largest one. That ruins the eigenvalues of a matrix that is graded or far
 * from normal. So its results only start the Ehrlich-Aberth iteration on the determinant, which is
 * evaluated from the exact entries in double-double arithmetic.
 *
 * <p>Errors are measured relative to {@code max(|λ|, scale)}, where the scale is the symbol's norm,
 * or the larger norm of two. A large entry of the correction therefore excuses no error in a small
 * eigenvalue.
 *
 * <p>See Aberth, "Iteration methods for finding all zeros of a polynomial simultaneously", Math.
 * Comp. 27 (1973).
 */
public final class SectionSolver {
  /** Tuned: the relative size, 7e-12, below which a correction counts as converged. */
  private static final double TOLERANCE = 0x1p-37;

  /**
   * Tuned: the relative displacement of the starts, which separates equal ones and frees them from
   * the real axis. It is below the tolerance, yet enough ulps to keep the largest section's starts
   * distinct.
   */
  private static final double DISPLACEMENT = TOLERANCE / 8;

  /** Tuned: a value from QR is kept if the iteration ends within this relative distance of it. */
  private static final double UNMOVED = 3 * DISPLACEMENT;

  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /**
   * Derived: a Hermitian section needs no confirmation if its eigenvalues span at most this ratio,
   * by Weyl's inequality for an assumed backward error of the QR algorithm of 64 ulps of the norm.
   */
  private static final double HERMITIAN_RANGE = TOLERANCE / (64 * Math.ulp(1.0));

  /**
   * Tuned: the first step is at most half the distance to the nearest other point, and the limit
   * grows by this factor with each sweep. Starts that lie midway between eigenvalues would
   * otherwise be thrown far away.
   */
  private static final double STEP_GROWTH = 1.2;

  /**
   * Tuned: QR can return many copies of a false value, which the iteration separates very slowly.
   * Starts whose Weierstrass correction is above this relative size, and whose distance is below
   * its square, are therefore scattered by this much.
   */
  private static final double SCATTER = 1e-3;

  /** The budget of sweeps. */
  private static final int MAX_SWEEPS = 500;

  /** The limit on the terms in the section's entries, which bounds the determinant's memory. */
  private static final long MAX_TERMS = 500_000;

  /** Tuned: what an operation of the elimination costs, in complex multiplications. */
  private static final double OPERATION_COST = 10;

  /** The budget for all eliminations: about a minute of one core. */
  private static final long MAX_OPERATIONS = 4_000_000_000L;

  /**
   * The determinant at a point, and the correction to subtract from the point.
   *
   * @param converged whether Newton's correction is small, so that some eigenvalue is near
   */
  private record AberthStep(LogDeterminant determinant, Complex correction, boolean converged) {}

  private final int size;
  private final Workers workers;

  /** The power of two at or below the scale. The determinant and the points are in this unit. */
  private final double unit;

  private final SparseDeterminant determinant;
  private final Complex[] values;
  private long terms;

  private SectionSolver(Complex[] values, double scale, Workers workers) {
    this.values = values;
    this.workers = workers;
    size = values.length;
    unit = Math.scalb(1.0, Math.getExponent(scale));
    determinant = new SparseDeterminant(size);
  }

  /**
   * Returns the spectrum of {@link Chain#section}.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted during the QR
   *     algorithm
   */
  public static SectionSpectrum solve(Chain chain, int size, Workers workers) {
    SectionEigenvalues dense = workers.reportingSections(() -> SectionEigenvalues.of(chain, size));
    Complex[] values = dense.values().toArray(Complex[]::new);
    double scale = scale(chain, size);
    DoubleSummaryStatistics range =
        Arrays.stream(values).mapToDouble(z -> Math.max(z.abs(), scale)).summaryStatistics();
    boolean hermitian = dense.hermitian();
    boolean accurate = hermitian && range.getMax() <= HERMITIAN_RANGE * range.getMin();
    if (!accurate) {
      SectionSolver solver = new SectionSolver(values, scale, workers);
      boolean tall = chain.correction().rows() > chain.correction().columns();
      accurate = solver.load(tall ? chain.transpose() : chain) && solver.refine();
    }
    double roundedToReal = hermitian || chain.isReal() ? TOLERANCE : 0;
    return new SectionSpectrum(
        Arrays.stream(values)
            .map(
                z ->
                    Math.abs(z.im()) <= roundedToReal * Math.max(z.abs(), scale)
                        ? Complex.of(z.re())
                        : z)
            .sorted(Comparator.comparingDouble(Complex::re).thenComparingDouble(Complex::im))
            .toList(),
        accurate);
  }

  /** For the symbol 0, the least nonzero part of an entry stands in for its norm. */
  private static double scale(Chain chain, int size) {
    double norm = Math.max(chain.symbol().norm(), chain.left().map(BlockSymbol::norm).orElse(0.0));
    if (norm > 0) {
      return norm;
    }
    int start = chain.sectionStart(size);
    return IntStream.range(0, size * size)
        .mapToObj(k -> chain.get(start + k / size, start + k % size))
        .filter(z -> !z.isZero())
        .flatMapToDouble(z -> DoubleStream.of(Math.abs(z.re()), Math.abs(z.im())))
        .filter(x -> x > 0)
        .min()
        .orElse(1);
  }

  /** Fills the determinant with the section's exact entries, unless they have too many terms. */
  private boolean load(Chain chain) {
    int start = chain.sectionStart(size);
    int d = chain.blockSize();
    BlockSymbol a = chain.symbol();
    BlockSymbol b = chain.left().orElse(a);
    int below = d * Math.max(a.lowerDegree(), b.lowerDegree());
    int above = d * Math.max(a.upperDegree(), b.upperDegree());
    for (int i = 0; i < size; i++) {
      int diagonal = i - i % d;
      for (int j = Math.max(0, diagonal - below); j < Math.min(size, diagonal + d + above); j++) {
        add(i, j, chain.exactToeplitzEntry(start + i, start + j));
      }
    }
    Correction e = chain.correction();
    int shift = chain.firstIndex() - start;
    if (!e.isLowRank()) {
      return rowsInside(e, shift)
          .filter(x -> 0 <= x.column() + shift && x.column() + shift < size)
          .allMatch(x -> add(x.row() + shift, x.column() + shift, x.exactValue()));
    }
    Map<Integer, List<Correction.Entry>> right =
        rowsInside(e.right(), shift).collect(Collectors.groupingBy(Correction.Entry::column));
    return rowsInside(e.left(), shift)
        .allMatch(
            u ->
                right.getOrDefault(u.column(), List.of()).stream()
                    .allMatch(
                        v ->
                            add(
                                u.row() + shift,
                                v.row() + shift,
                                product(u.exactValue(), v.exactValue()))));
  }

  /** Returns the entries in the section's rows, where row 0 of E is row {@code shift} of those. */
  private Stream<Correction.Entry> rowsInside(Correction e, int shift) {
    return e.entries().stream()
        .dropWhile(entry -> entry.row() + shift < 0)
        .takeWhile(entry -> entry.row() + shift < size);
  }

  private static ExactComplex product(ExactComplex x, ExactComplex y) {
    return new ExactComplex(
        x.re().multiply(y.re()).subtract(x.im().multiply(y.im())),
        x.re().multiply(y.im()).add(x.im().multiply(y.re())));
  }

  /** Adds a term to an entry, and returns whether the budget allows another. */
  private boolean add(int row, int column, ExactComplex term) {
    if (!term.isZero()) {
      BigDecimal factor = new BigDecimal(1 / unit);
      determinant.add(row, column, term.re().multiply(factor), term.im().multiply(factor));
      terms++;
    }
    return terms <= MAX_TERMS;
  }

  /** Iterates from the values. Replaces those that move, and returns whether all converge. */
  private boolean refine() {
    Complex[] points = new Complex[size];
    Arrays.setAll(points, k -> displaced(values[k].times(1 / unit), k));
    AberthStep[] steps = new AberthStep[size];
    List<Integer> all = IntStream.range(0, size).boxed().toList();
    List<Integer> open = all;
    long cost =
        determinant.at(points[0].re(), points[0].im(), 0, MAX_OPERATIONS / size).operations();
    long operations = 0;
    for (int sweep = 0; sweep < MAX_SWEEPS && !open.isEmpty(); sweep++) {
      if (operations + open.size() * cost > MAX_OPERATIONS) {
        break;
      }
      int current = sweep;
      List<AberthStep> taken =
          workers.<Integer, AberthStep>map(
              "refining the section",
              open,
              Workers.perTask(OPERATION_COST * cost, 1),
              () -> k -> workers.shouldStop() ? null : step(points, k, current));
      if (taken.size() < open.size()) {
        break;
      }
      for (int j = 0; j < open.size(); j++) {
        steps[open.get(j)] = taken.get(j);
        operations += taken.get(j).determinant.operations();
      }
      open = open.stream().filter(k -> !steps[k].converged).toList();
      if (open.isEmpty()) {
        open =
            all.stream()
                .filter(k -> !(weierstrass(points, k, steps[k].determinant) <= TOLERANCE))
                .toList();
      }
      open.forEach(k -> points[k] = moved(points[k], steps[k].correction, k));
    }
    for (int k = 0; k < size; k++) {
      boolean polish =
          open.isEmpty() && steps[k].correction.abs() <= TOLERANCE * Scaling.magnitude(points[k]);
      Complex point = polish ? points[k].minus(steps[k].correction) : points[k];
      // A confirmed value is kept, since QR gives exact diagonal entries and exact conjugate pairs.
      if (point.minus(values[k].times(1 / unit)).abs() > UNMOVED * Scaling.magnitude(point)) {
        values[k] = point.times(unit);
      }
    }
    return open.isEmpty();
  }

  private AberthStep step(Complex[] points, int k, int sweep) {
    Complex z = points[k];
    long seed = (long) sweep * size + k;
    LogDeterminant f = determinant.at(z.re(), z.im(), seed, MAX_OPERATIONS / size);
    Complex slope = Complex.of(f.slopeRe(), f.slopeIm());
    double nearest = Double.POSITIVE_INFINITY;
    for (Complex other : points) {
      if (!other.equals(z)) {
        Complex difference = z.minus(other);
        slope = slope.minus(Complex.ONE.dividedBy(difference));
        nearest = Math.min(nearest, Math.max(Math.abs(difference.re()), Math.abs(difference.im())));
      }
    }
    double magnitude = Scaling.magnitude(z);
    if (sweep == 0
        && nearest < SCATTER * SCATTER * magnitude
        && weierstrass(points, k, f) > SCATTER) {
      return new AberthStep(f, Complex.polar(SCATTER * magnitude, k * GOLDEN_ANGLE), false);
    }
    double limit = Math.max(nearest / 2 * Math.pow(STEP_GROWTH, sweep), TOLERANCE * magnitude);
    Complex correction = Complex.ONE.dividedBy(slope);
    return new AberthStep(
        f,
        correction.times(Math.min(1, limit / correction.abs())),
        Math.hypot(f.slopeRe(), f.slopeIm()) * TOLERANCE * magnitude >= 1);
  }

  /** Applies a correction. If that is impossible or changes nothing, displaces the point. */
  private static Complex moved(Complex point, Complex correction, int k) {
    Complex next = point.minus(correction);
    return next.isFinite() && !next.equals(point) ? next : displaced(point, k);
  }

  private static Complex displaced(Complex point, int k) {
    return point.plus(Complex.polar(DISPLACEMENT * Scaling.magnitude(point), 1 + k * GOLDEN_ANGLE));
  }

  /**
   * Returns the relative size of the Weierstrass correction {@code det / Π (point - other)}. These
   * corrections give the Gerschgorin discs of a matrix with the section's eigenvalues, so if all
   * are small then no eigenvalue is left out and none is taken twice.
   */
  private static double weierstrass(Complex[] points, int k, LogDeterminant f) {
    ScaledProduct distances = new ScaledProduct();
    for (int j = 0; j < points.length; j++) {
      if (j != k) {
        distances.multiply(points[k].re() - points[j].re(), points[k].im() - points[j].im());
      }
    }
    return Math.exp(f.logAbs() - distances.logAbs()) / Scaling.magnitude(points[k]);
  }
}
