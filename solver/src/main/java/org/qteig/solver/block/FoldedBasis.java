package org.qteig.solver.block;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.api.spi.WindingEvaluator;
import org.qteig.solver.model.Decay;
import org.qteig.solver.reduction.Differential;
import org.qteig.solver.task.Lazy;

/**
 * The basis U of the decaying solutions of a folded chain: the direct sum of those of its
 * half-lines. Its row 0 is the first of the last {@link Fold#below} cells of the core. A half-line
 * that reaches back less far leaves some of those cells free, and each of their entries is one more
 * solution, with the root 0. For one thread.
 */
final class FoldedBasis {
  final Fold fold;
  final List<HalfLineBasis> lines;
  private final Lazy<WindingEvaluator> rightCounter;
  private final Lazy<FoldedRoots> roots;

  FoldedBasis(Fold fold, List<HalfLine> halfLines) {
    this.fold = fold;
    lines = halfLines.stream().map(HalfLineBasis::new).toList();
    rightCounter = new Lazy<>(halfLines.get(0).counters());
    roots =
        new Lazy<>(() -> new FoldedRoots(fold, halfLines.stream().map(HalfLine::symbol).toList()));
  }

  /** Returns the solver's own basis of a chain. */
  static FoldedBasis own(ScaledChain chain) {
    return new FoldedBasis(chain.fold, chain.halfLines.stream().map(HalfLine::own).toList());
  }

  /** Moves to a point of this winding number, and returns whether the basis is ready. */
  boolean moveTo(Complex lambda, int winding) {
    if (lines.size() == 1) {
      return lines.get(0).moveTo(lambda, winding);
    }
    OptionalInt right = rightCounter.get().windingNumber(lambda.re(), lambda.im());
    return right.isPresent()
        && lines.get(0).moveTo(lambda, right.getAsInt())
        && lines.get(1).moveTo(lambda, winding - right.getAsInt());
  }

  /** Moves to a point where these roots of the folded symbol count as the inner ones. */
  boolean moveToBoundary(Complex lambda, List<Complex> innerRoots) {
    List<Complex> sorted = new ArrayList<>(innerRoots);
    sorted.sort(Comparator.comparingDouble(Complex::abs));
    List<List<Complex>> dealt =
        lines.size() == 1 ? List.of(sorted) : roots.get().dealt(lambda, sorted);
    for (int side = 0; side < lines.size(); side++) {
      List<Complex> own = dealt.get(side);
      if (own.size() < free(side)
          || !lines.get(side).moveToBoundary(lambda, own.subList(free(side), own.size()))) {
        return false;
      }
    }
    return true;
  }

  /** Returns how many entries a half-line leaves free. */
  private int free(int side) {
    return (fold.below() - lines.get(side).line.lower()) * fold.blockSize();
  }

  /** Returns the first column of U that belongs to a half-line, or for one past the last, p. */
  private int firstColumn(int side) {
    return side == 0 ? 0 : firstColumn(side - 1) + free(side - 1) + lines.get(side - 1).dimension();
  }

  /** Returns some rows of U, whose indices must rise. */
  Differential rows(int[] indices) {
    int d = fold.blockSize();
    Differential rows = Differential.zeros(indices.length, firstColumn(lines.size()));
    for (int k = 0; k < indices.length; k++) {
      int side = fold.side(indices[k]);
      int index = indices[k] / fold.cell() * d + indices[k] % d;
      if (index < free(side)) {
        rows.value().set(k, firstColumn(side) + index, Complex.ONE);
      } else {
        Differential row = lines.get(side).row((index - free(side)) / d, index % d);
        rows.value().set(k, firstColumn(side) + free(side), row.value());
        rows.slope().set(k, firstColumn(side) + free(side), row.slope());
      }
    }
    return rows;
  }

  /** Returns the first few rows of U. */
  Differential leadingRows(int count) {
    return rows(IntStream.range(0, count).toArray());
  }

  /** Returns the inner roots. */
  List<Complex> innerRoots() {
    List<Complex> inner = new ArrayList<>();
    for (int side = 0; side < lines.size(); side++) {
      inner.addAll(Collections.nCopies(free(side), Complex.ZERO));
      inner.addAll(lines.get(side).innerRoots());
    }
    return inner;
  }

  /** Returns how fast the solutions shrink. */
  Decay decay() {
    return new Decay(
        Decay.of(lines.get(0).innerRoots()),
        lines.size() == 1 ? 0 : Decay.of(lines.get(1).innerRoots()));
  }
}
