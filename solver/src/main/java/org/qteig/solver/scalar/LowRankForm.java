package org.qteig.solver.scalar;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qteig.api.Complex;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.numerics.DenseEigenvalues;
import org.qteig.numerics.Pairs;
import org.qteig.numerics.ScaledProduct;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.model.Projection;
import org.qteig.solver.reduction.DenseBlock;
import org.qteig.solver.reduction.Differential;
import org.qteig.solver.reduction.DualMatrix;
import org.qteig.solver.reduction.Entries;
import org.qteig.solver.reduction.Factors;

/**
 * The determinant {@code det(I + Yᵀ T(a - λ)⁻¹ X)} for {@code E = X Yᵀ}, at a cost linear in the
 * rows that E touches, and logarithmic in how far away those and its columns lie.
 *
 * <p>The Wiener-Hopf factorisation {@code z^m (a(z) - λ) = s(z) u(z)} of {@link OuterFactor} gives
 * {@code T(a - λ) = T(u) T(z^w) T(s / z^p)}. The first and last factors are triangular, and are
 * inverted by two stable recurrences. For {@code w < 0} the middle one is a shift down, so the
 * first {@code -w} entries of {@code T(u)⁻¹ X c} must vanish: these constraints make the system
 * tall. For {@code w > 0} it leaves {@code w} entries free.
 */
final class LowRankForm implements DeterminantForm {
  /** Tuned: the sign of an eigenvalue is uncertain within this many ulps of its matrix's norm. */
  private static final double SIGN_ULPS = 16;

  private final ScaledMatrix matrix;
  private final Factors factors;
  private final int winding;
  private final Projection projection;
  private final int p;
  private final int width;
  private final double cost;

  /** The rows of {@code T⁻¹ X} that the recurrence computes; the basis gives the others. */
  private final int head;

  private final int[] basisRows;

  /** The rows of the solution: the constraints, and below them the head of {@code T⁻¹ X}. */
  private final RowLayout layout;

  /** For each entry of Y past the head, where its row is among the basis rows. */
  private final int[] places;

  LowRankForm(ScaledMatrix matrix, int winding, Projection projection) {
    this.matrix = matrix;
    this.winding = winding;
    this.projection = projection;
    factors = matrix.factors();
    p = matrix.m() + winding;
    width = factors.rank() + Math.max(winding, 0);
    head = Math.max(matrix.rows() + winding, p);
    int[] wanted = Arrays.copyOf(factors.right().row, factors.right().count() + 1);
    wanted[wanted.length - 1] = head;
    for (int k = 0; k < wanted.length; k++) {
      wanted[k] += p - head;
    }
    basisRows = Entries.distinct(wanted, p);
    places = Factors.places(wanted, basisRows);
    layout = layout(matrix, winding);
    cost = cost(matrix);
  }

  private static RowLayout layout(ScaledMatrix matrix, int winding) {
    int p = matrix.m() + winding;
    int constraints = Math.max(-winding, 0);
    int head = Math.max(matrix.rows() + winding, p);
    Factors factors = matrix.factors();
    IntStream needed =
        Stream.of(
                IntStream.range(0, Math.abs(winding)),
                IntStream.of(Math.min(constraints, constraints + head - 1), constraints + head - 1),
                Arrays.stream(factors.left().row).map(row -> row + Math.max(winding, 0)),
                Arrays.stream(factors.right().row)
                    .filter(row -> row < head)
                    .map(row -> row + constraints))
            .flatMapToInt(rows -> rows);
    return new RowLayout(
        Entries.distinct(needed.toArray(), 0), Math.max(p, matrix.n() - winding), factors.rank());
  }

  /** Returns the cost of this form, without building it. */
  static double cost(ScaledMatrix matrix) {
    double rank = matrix.factors().rank();
    RowLayout layout = layout(matrix, 0);
    return layout.jumpCost()
        + 3
            * rank
            * (layout.gaps.isEmpty() ? matrix.rows() : layout.size)
            * (matrix.m() + matrix.n() + 2)
        + 2.0 * matrix.factors().right().count() * Math.max(Math.min(rank, matrix.m()), 1)
        + rank * rank * (3 * matrix.m() + 1.5 * rank);
  }

  @Override
  public int winding() {
    return winding;
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public int innerDegree() {
    return matrix.m() + (projection == Projection.CONSTRAINTS ? 0 : matrix.columns());
  }

  /**
   * The constraints have powers of the outer roots alone, so a projection that has them has no
   * depth.
   */
  @Override
  public int depth() {
    return layout.gaps.isEmpty() || (winding != 0 && projection != Projection.SHIFTED)
        ? 0
        : firstRow();
  }

  private int firstRow() {
    return IntStream.concat(Arrays.stream(factors.left().row), Arrays.stream(factors.right().row))
        .min()
        .orElse(0);
  }

  @Override
  public Workspace workspace() {
    return new Recurrences();
  }

  /**
   * Counts by the negative eigenvalues of {@code I + Yᵀ G X}. Outside the band G is definite, so
   * these are those of a Hermitian matrix congruent to {@code ±(A - λI)}.
   */
  BasisInertia inertia() {
    Recurrences recurrences = new Recurrences();
    return (lambda, basis) -> {
      if (!recurrences.evaluate(Complex.of(lambda), basis).isFinite()) {
        return OptionalInt.empty();
      }
      double[] eigenvalues = DenseEigenvalues.of(recurrences.capacitance.value, width);
      double noise = SIGN_ULPS * Pairs.EPS * Pairs.euclideanNorm(recurrences.capacitance.value);
      int negative = 0;
      for (int k = 0; k < eigenvalues.length; k += 2) {
        if (!(Math.abs(eigenvalues[k]) > noise + Math.abs(eigenvalues[k + 1]))) {
          return OptionalInt.empty();
        }
        negative += eigenvalues[k] < 0 ? 1 : 0;
      }
      return OptionalInt.of(lambda < 0 ? negative : matrix.size() - negative);
    };
  }

  private final class Recurrences implements Workspace {
    private final int line = 2 * width;
    private final int constraints = Math.max(-winding, 0);
    private final int[] rowsAsked =
        projection == Projection.CONSTRAINTS ? new int[] {p} : basisRows;
    private final DualMatrix rows = new DualMatrix(rowsAsked.length * p);
    private final OuterFactor outer = new OuterFactor(matrix, p);

    private final DualMatrix solution = new DualMatrix(layout.size * width);
    private List<Jump> jumps = List.of();

    private final DualMatrix far = new DualMatrix(width * p);
    private final DualMatrix capacitance = new DualMatrix(width * width);
    private final double[] mixing =
        Pairs.genericReal(projection.isGeneric() ? width * constraints : 0, projection.seed());
    private final double mixingScale = factors.right().largest();
    private final DenseBlock block = new DenseBlock(width);
    private final ScaledProduct determinant = new ScaledProduct();

    @Override
    public LogValue evaluate(Complex lambda, BasisEvaluator basis) {
      basis.rows(rowsAsked, rows.value, rows.slope);
      outer.update(lambda, rows.value, rows.slope, 0);
      jumps =
          layout.gaps.isEmpty()
              ? jumps
              : layout.gaps.stream().map(gap -> Jump.across(gap.length(), outer)).toList();
      invertOuterFactor();
      if (projection != Projection.CONSTRAINTS) {
        invertInnerFactor();
        couple();
      }
      determinant.reset();
      Complex trace =
          block.factor(projection == Projection.CONSTRAINTS ? solution : capacitance, determinant);
      return new LogValue(
          determinant.logAbs(),
          determinant.arg(),
          trace,
          outer.pivotLogDerivative(),
          block.wasSingular());
    }

    /** Solves {@code T(u) y = X} upwards, below the w free rows if there are any. */
    private void invertOuterFactor() {
      solution.clear();
      int free = Math.max(winding, 0);
      for (int k = 0; k < free; k++) {
        solution.value[k * line + 2 * (factors.rank() + k)] = 1;
      }
      Entries x = factors.left();
      for (int k = 0; k < x.count(); k++) {
        int at = layout.place(free + x.row[k]) * line + 2 * x.column[k];
        solution.value[at] = x.value[2 * k];
        solution.value[at + 1] = x.value[2 * k + 1];
      }
      double[] u = outer.u;
      double[] du = outer.du;
      Complex inverse = Complex.ONE.dividedBy(outer.pivot());
      int last = layout.place(free + matrix.rows() - 1);
      for (int i = last, gap = jumps.size() - 1; i >= free; i--) {
        if (gap >= 0 && i == layout.gaps.get(gap).bridge() + layout.margin - 1) {
          int bridge = layout.gaps.get(gap).bridge();
          write(jumps.get(gap--).outer().times(read(i + 1, outer.q)), bridge);
          i = bridge - 1;
        }
        int at = i * line;
        for (int k = 1; k <= outer.q && i + k <= last; k++) {
          solution.add(
              at,
              -u[2 * k],
              -u[2 * k + 1],
              -du[2 * k],
              -du[2 * k + 1],
              solution,
              at + k * line,
              line);
        }
        solution.divide(at, inverse, du[0], du[1], line);
        solution.flush(at, line);
      }
    }

    /** Solves {@code T(s / z^p) v = y} downwards, below the constraints. */
    private void invertInnerFactor() {
      double[] s = outer.minusS;
      double[] ds = outer.minusDs;
      for (int i = 1, gap = 0; constraints + i < layout.size; i++) {
        if (gap < jumps.size() && constraints + i == layout.gaps.get(gap).bridge()) {
          Jump jump = jumps.get(gap++);
          int end = constraints + i + layout.margin;
          write(
              jump.inner()
                  .times(read(constraints + i - p, p))
                  .plus(jump.mixed().times(read(end, outer.q))),
              end - p);
          i += layout.margin;
        }
        int at = (constraints + i) * line;
        for (int k = Math.max(0, p - i); k < p; k++) {
          solution.add(
              at,
              s[2 * k],
              s[2 * k + 1],
              ds[2 * k],
              ds[2 * k + 1],
              solution,
              at - (p - k) * line,
              line);
        }
        solution.flush(at, line);
      }
    }

    /** Returns some stored rows of the solution. */
    private Differential read(int first, int count) {
      return new Differential(
          new ComplexMatrix(
              count,
              width,
              Arrays.copyOfRange(solution.value, first * line, (first + count) * line)),
          new ComplexMatrix(
              count,
              width,
              Arrays.copyOfRange(solution.slope, first * line, (first + count) * line)));
    }

    private void write(Differential part, int first) {
      System.arraycopy(
          part.value().pairs(), 0, solution.value, first * line, part.value().pairs().length);
      System.arraycopy(
          part.slope().pairs(), 0, solution.slope, first * line, part.slope().pairs().length);
    }

    /** Forms {@code I + Yᵀ v}, and mixes the constraints in if the projection is generic. */
    private void couple() {
      capacitance.clear();
      far.clear();
      Entries y = factors.right();
      for (int k = 0; k < y.count(); k++) {
        if (y.row[k] < head) {
          capacitance.add(
              y.column[k] * line,
              y.value[2 * k],
              y.value[2 * k + 1],
              solution,
              layout.place(constraints + y.row[k]) * line,
              line);
        } else {
          far.add(
              2 * p * y.column[k],
              y.value[2 * k],
              y.value[2 * k + 1],
              rows,
              2 * p * places[k],
              2 * p);
        }
      }
      for (int i = 0; i < factors.rank(); i++) {
        capacitance.value[i * line + 2 * i] += 1;
        for (int k = 0; k < p; k++) {
          int at = 2 * (i * p + k);
          capacitance.add(
              i * line,
              far.value[at],
              far.value[at + 1],
              far.slope[at],
              far.slope[at + 1],
              solution,
              (layout.size - p + k) * line,
              line);
        }
        for (int k = 0; k < constraints && projection.isGeneric(); k++) {
          int at = 2 * (i * constraints + k);
          capacitance.add(
              i * line,
              mixingScale * mixing[at],
              mixingScale * mixing[at + 1],
              solution,
              k * line,
              line);
        }
      }
    }

    @Override
    public List<double[]> nullVectors(Complex lambda, BasisEvaluator basis, int count) {
      evaluate(lambda, basis);
      return IntStream.range(0, count).mapToObj(this::nullVector).toList();
    }

    private double[] coefficients(long seed) {
      double[] c = Pairs.generic(width, seed);
      block.solve(c);
      Pairs.scale(1 / Pairs.largest(c), 0, c, 0, line / 2);
      return c;
    }

    /** Runs both recurrences through every row, for one combination of the right-hand sides. */
    private double[] nullVector(long seed) {
      double[] c = coefficients(seed);
      int free = Math.max(winding, 0);
      double[] v = new double[2 * (constraints + head)];
      System.arraycopy(c, 2 * factors.rank(), v, 0, 2 * free);
      Entries x = factors.left();
      for (int k = 0; k < x.count(); k++) {
        Pairs.addMultiple(
            x.value[2 * k], x.value[2 * k + 1], c, 2 * x.column[k], v, 2 * (free + x.row[k]), 1);
      }
      Complex inverse = Complex.ONE.dividedBy(outer.pivot());
      for (int i = free + matrix.rows() - 1; i >= free; i--) {
        Pairs.scale(inverse.re(), inverse.im(), v, 2 * i, 1);
        Pairs.flush(v, 2 * i, 1);
        for (int k = 1; k <= Math.min(outer.q, i - free); k++) {
          Pairs.addMultiple(-v[2 * i], -v[2 * i + 1], outer.u, 2 * k, v, 2 * (i - k), 1);
        }
      }
      for (int i = constraints; i < constraints + head; i++) {
        for (int k = Math.max(0, p + constraints - i); k < p; k++) {
          Pairs.addMultiple(
              outer.minusS[2 * k], outer.minusS[2 * k + 1], v, 2 * (i - p + k), v, 2 * i, 1);
        }
        Pairs.flush(v, 2 * i, 1);
      }
      return constraints == 0 ? v : Arrays.copyOfRange(v, 2 * constraints, v.length);
    }

    @Override
    public double distantMiss(Complex lambda, BasisEvaluator basis) {
      if (layout.gaps.isEmpty() || firstRow() < layout.gaps.get(0).first()) {
        return 0;
      }
      evaluate(lambda, basis);
      ComplexMatrix c = new ComplexMatrix(width, 1, coefficients(0));
      invertOuterFactor();
      RowLayout.Gap gap = layout.gaps.get(0);
      int distance = gap.first() + gap.length();
      ComplexMatrix atEdge =
          Jump.across(outer)
              .outerDirection(distance)
              .times(read(gap.bridge() + layout.margin, outer.q).value())
              .times(c);
      // An error in λ turns the phases of the roots by as many times as there are rows.
      return atEdge.rows(0, constraints).norm() / Pairs.euclideanNorm(solution.value) / distance;
    }
  }
}
