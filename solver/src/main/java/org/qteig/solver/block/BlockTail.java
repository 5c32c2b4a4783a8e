package org.qteig.solver.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.numerics.Pairs;
import org.qteig.solver.model.Decay;
import org.qteig.solver.model.Tail;
import org.qteig.solver.model.WideComplex;

/**
 * Continues a head to infinity from the state with which it ends. On each half-line, a matrix T
 * takes a decaying state to the next.
 */
final class BlockTail implements Tail {
  /** Derived: after this many squarings, the power of any root below {@link #LARGEST_ROOT} is 0. */
  private static final int SQUARINGS = 63;

  private final Fold fold;
  private final List<ComplexMatrix> transfers;
  private final Decay decay;

  /**
   * For each half-line, R with {@code ‖R x‖} the norm of the whole solution with the first state x.
   */
  private final List<ComplexMatrix> metrics;

  /** For each half-line, the powers {@code T^(2^k)} that have been needed. */
  private final List<List<Scaled>> squares;

  /** A matrix times {@code 2^exponent}, so that its powers do not underflow. */
  private record Scaled(ComplexMatrix matrix, double exponent) {
    Scaled times(Scaled other) {
      return of(matrix.times(other.matrix), exponent + other.exponent);
    }

    static Scaled of(ComplexMatrix matrix, double exponent) {
      double size = Pairs.largest(matrix.pairs());
      int shift = size == 0 ? 0 : Math.getExponent(size);
      double[] pairs = Arrays.stream(matrix.pairs()).map(x -> Math.scalb(x, -shift)).toArray();
      return new Scaled(
          new ComplexMatrix(matrix.rows(), matrix.columns(), pairs), exponent + shift);
    }

    WideComplex entry(int row) {
      return WideComplex.of(matrix.pairs()[2 * row], matrix.pairs()[2 * row + 1], (long) exponent);
    }
  }

  private BlockTail(Fold fold, List<ComplexMatrix> transfers, Decay decay) {
    this.fold = fold;
    this.transfers = transfers;
    this.decay = decay;
    metrics = transfers.stream().map(t -> metric(t, fold.blockSize())).toList();
    squares =
        transfers.stream()
            .<List<Scaled>>map(t -> new ArrayList<>(List.of(Scaled.of(t, 0))))
            .toList();
  }

  /** Takes the rows of a basis for the first state and one more cell. */
  static BlockTail of(Fold fold, ComplexMatrix rows, Decay decay) {
    ComplexMatrix state = rows.rows(0, fold.order());
    ComplexMatrix adjoint = state.adjoint();
    ComplexMatrix whole =
        rows.rows(fold.cell(), fold.order()).times(adjoint.times(state).solve(adjoint));
    List<ComplexMatrix> transfers = new ArrayList<>();
    for (int side = 0; side < fold.sides(); side++) {
      int[] places = places(fold, side);
      ComplexMatrix transfer = new ComplexMatrix(places.length, places.length);
      for (int i = 0; i < places.length; i++) {
        for (int j = 0; j < places.length; j++) {
          transfer.set(i, j, whole.get(places[i], places[j]));
        }
      }
      transfers.add(transfer);
    }
    return new BlockTail(fold, transfers, decay);
  }

  /** Returns the places in a folded state that belong to one half-line. */
  private static int[] places(Fold fold, int side) {
    return IntStream.range(0, fold.order()).filter(k -> fold.side(k) == side).toArray();
  }

  /**
   * Sums the Gram matrix {@code I + Σ (C T^j)* (C T^j)}, {@code j >= 1}, by Smith's squaring, where
   * C picks the last cell of a state, and returns its Cholesky factor. If rounding has put a root
   * outside the circle, T is shrunk until the sum converges.
   */
  private static ComplexMatrix metric(ComplexMatrix transfer, int d) {
    for (double shrink = 0; shrink < 1; shrink = Math.max(Pairs.EPS, 4 * shrink)) {
      ComplexMatrix power = transfer.times(Complex.of(1 - shrink));
      ComplexMatrix next = power.rows(power.rows() - d, d);
      ComplexMatrix sum = next.adjoint().times(next);
      for (int k = 0; k < SQUARINGS && power.norm() > Pairs.EPS; k++) {
        sum = sum.plus(power.adjoint().times(sum).times(power));
        power = power.times(power);
      }
      if (power.norm() <= Pairs.EPS) {
        return cholesky(sum.plus(ComplexMatrix.identity(sum.rows())));
      }
    }
    throw new IllegalArgumentException("the tail of an eigenvector does not decay");
  }

  /** Returns the triangular R with {@code R* R = G}, for a G that exceeds the identity. */
  private static ComplexMatrix cholesky(ComplexMatrix gram) {
    int n = gram.rows();
    ComplexMatrix factor = new ComplexMatrix(n, n);
    for (int i = 0; i < n; i++) {
      ComplexMatrix row =
          gram.rows(i, 1).minus(factor.part(0, i, i, 1).adjoint().times(factor.rows(0, i)));
      double pivot = Math.sqrt(Math.max(1, row.get(0, i).re()));
      factor.set(i, i, row.part(0, i, 1, n - i).times(Complex.of(1 / pivot)));
    }
    return factor;
  }

  @Override
  public int order() {
    return fold.order();
  }

  @Override
  public boolean isReal() {
    return transfers.stream()
        .allMatch(t -> t.minus(conjugate(t)).norm() <= NOISE * t.rows() * Math.max(1, t.norm()));
  }

  @Override
  public Tail conjugate() {
    return new BlockTail(fold, transfers.stream().map(BlockTail::conjugate).toList(), decay);
  }

  private static ComplexMatrix conjugate(ComplexMatrix matrix) {
    return new ComplexMatrix(matrix.rows(), matrix.columns(), Pairs.conjugate(matrix.pairs()));
  }

  /** Returns the state of one half-line with which a head ends. */
  private ComplexMatrix state(double[] head, int side) {
    int[] places = places(fold, side);
    ComplexMatrix state = new ComplexMatrix(places.length, 1);
    for (int k = 0; k < places.length; k++) {
      state.set(k, 0, Pairs.at(head, head.length - 2 * (fold.order() - places[k])));
    }
    return state;
  }

  @Override
  public double[] coordinates(double[] head) {
    double[] plain = head.clone();
    Pairs.scale(Math.scalb(1.0, -LIFT), 0, plain, 0, plain.length / 2);
    double[] column = plain.clone();
    for (int side = 0; side < fold.sides(); side++) {
      double[] part = metrics.get(side).times(state(plain, side)).pairs();
      System.arraycopy(part, 0, column, column.length - (side + 1) * part.length, part.length);
    }
    return column;
  }

  /** Advances a state by so many cells. */
  private synchronized Scaled advanced(Scaled state, int side, long cells) {
    List<Scaled> powers = squares.get(side);
    Scaled moved = state;
    for (int k = 0; cells >> k > 0; k++) {
      if (k == powers.size()) {
        powers.add(powers.get(k - 1).times(powers.get(k - 1)));
      }
      moved = (cells >> k & 1) == 0 ? moved : powers.get(k).times(moved);
    }
    return moved;
  }

  @Override
  public Sequence continuation(double[] head) {
    int d = fold.blockSize();
    int cells = head.length / 2 / fold.cell();
    int lastCell = fold.order() / fold.sides() - d;
    List<Scaled> states =
        IntStream.range(0, fold.sides())
            .mapToObj(side -> Scaled.of(state(head, side), -LIFT))
            .toList();
    return new Sequence() {
      @Override
      public WideComplex entry(long index) {
        if (index < 0 && fold.sides() == 1) {
          throw new IndexOutOfBoundsException("the index " + index + " is negative");
        }
        int side = index < 0 ? 1 : 0;
        long cell = (index < 0 ? -1 - index : index) / d;
        if (cell < cells) {
          int at = 2 * fold.folded((int) index);
          return WideComplex.of(head[at], head[at + 1], -LIFT);
        }
        return advanced(states.get(side), side, cell - cells + 1)
            .entry(lastCell + Math.floorMod(index, d));
      }

      @Override
      public int blockSize() {
        return d;
      }

      @Override
      public Supplier<WideComplex> entries() {
        return new Supplier<>() {
          private Scaled state = states.get(0);
          private int index = -1;

          @Override
          public WideComplex get() {
            if (++index < cells * d) {
              return entry(index);
            }
            state = index % d == 0 ? advanced(state, 0, 1) : state;
            return state.entry(lastCell + index % d);
          }
        };
      }

      @Override
      public Decay decay() {
        return new Decay(
            isZero(0) ? 0 : decay.right(), fold.sides() == 1 || isZero(1) ? 0 : decay.left());
      }

      private boolean isZero(int side) {
        return states.get(side).matrix().norm() == 0;
      }
    };
  }
}
