package org.qteig.solver.block;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.CurveBranch;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.WindingCounter;
import org.qteig.numerics.SymbolEigenvalues;

/** What can be said of a chain without its correction. */
public final class ToeplitzPart {
  /** Tuned: the even steps along all branches of a symbol together, which draw it smoothly. */
  private static final int STEPS = 2048;

  /** Tuned: the least number of steps along one branch, for each unit of the degree. */
  private static final int STEPS_PER_DEGREE = 64;

  private final ScaledChain chain;

  /** Takes a chain that has been weighted, and has no correction. */
  public ToeplitzPart(Chain weighted) {
    chain = ScaledChain.of(FoldedChain.of(weighted), 1);
  }

  /**
   * Returns the symbols as the strategies are given them: shifted, scaled, and the left one
   * reversed.
   */
  public List<BlockSymbol> symbols() {
    return chain.halfLines;
  }

  /** Returns the winding number at a point, by strategies that accept the symbols. */
  public OptionalInt winding(Complex at, WindingCounter counter, BasisProvider basis) {
    Complex point = chain.scaling.fromOriginal(at);
    // The curve lies within the norm of the symbols. Scaling may have made a far point overflow.
    if (point.abs() > 2 * chain.halfLines.stream().mapToDouble(BlockSymbol::norm).sum()) {
      return OptionalInt.of(0);
    }
    return new BlockLead(chain, counter, basis, false)
        .counter()
        .windingNumber(point.re(), point.im());
  }

  /** Returns the branches of the curve, those of the right symbol first. */
  public List<CurveBranch> curve() {
    List<CurveBranch> curve = new ArrayList<>();
    for (int side = 0; side < chain.fold.sides(); side++) {
      BlockSymbol symbol = side == 0 ? chain.halfLines.get(0) : chain.halfLines.get(1).reversed();
      Branches branches = new Branches(symbol);
      int d = symbol.blockSize();
      int steps = 2 * Math.max(STEPS / (2 * d), STEPS_PER_DEGREE / 2 * symbol.order() / d);
      Set<Double> grid = new TreeSet<>(branches.knots());
      grid.removeIf(t -> t > 2 * Math.PI);
      IntStream.rangeClosed(0, steps).forEach(k -> grid.add(2 * Math.PI * k / steps));
      List<List<SymbolEigenvalues.Value>> samples = grid.stream().map(branches::at).toList();
      for (int k = 0; k < branches.count(); k++) {
        int branch = k;
        curve.add(
            new CurveBranch(
                side == 1,
                samples.stream()
                    .map(values -> chain.scaling.toOriginal(values.get(branch).at()))
                    .toList()));
      }
      for (Complex point : branches.flat()) {
        curve.add(
            new CurveBranch(side == 1, Collections.nCopies(2, chain.scaling.toOriginal(point))));
      }
    }
    return curve;
  }
}
