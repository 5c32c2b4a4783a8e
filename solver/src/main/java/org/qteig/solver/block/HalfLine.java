package org.qteig.solver.block;

import java.util.OptionalInt;
import java.util.function.Supplier;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.BlockBasisEvaluator;
import org.qteig.api.spi.WindingCounter;
import org.qteig.api.spi.WindingEvaluator;
import org.qteig.numerics.BlockRoots;
import org.qteig.numerics.InnerSubspace;

/**
 * One Toeplitz half-line, and the strategies that serve it.
 *
 * @param symbol its symbol
 * @param lower how many cells of a state lie before the row that continues it: m, or 1 where a
 *     block basis takes {@code m = 0} as 1
 * @param bases gives a new basis
 * @param counters gives a new counter of winding numbers
 */
record HalfLine(
    BlockSymbol symbol,
    int lower,
    Supplier<BlockBasisEvaluator> bases,
    Supplier<WindingEvaluator> counters) {
  /** Returns a half-line with the solver's own basis and counter. */
  static HalfLine own(BlockSymbol symbol) {
    return new HalfLine(
        symbol,
        Math.max(1, symbol.lowerDegree()),
        () -> new InnerSubspace(symbol),
        () -> {
          BlockRoots roots = new BlockRoots(symbol);
          return (re, im) -> OptionalInt.of(roots.winding(new Complex(re, im)));
        });
  }

  /** Returns a half-line with configured strategies, which must accept it if it has blocks. */
  static HalfLine configured(BlockSymbol symbol, WindingCounter counter, BasisProvider basis) {
    if (symbol.blockSize() > 1) {
      return new HalfLine(
          symbol,
          Math.max(1, symbol.lowerDegree()),
          () -> basis.blockEvaluator(symbol).orElseThrow(),
          () -> counter.blockEvaluator(symbol).orElseThrow());
    }
    // As in a scalar problem, a constant symbol needs no strategy.
    if (symbol.lowerDegree() + symbol.upperDegree() > 0) {
      return ScalarHalfLine.of(symbol, counter, basis);
    }
    Complex point = symbol.entry(0, 0).coefficient(0);
    return new HalfLine(
        symbol,
        1,
        own(symbol).bases,
        () ->
            (re, im) ->
                point.equals(new Complex(re, im)) ? OptionalInt.empty() : OptionalInt.of(0));
  }

  /** Returns the number of cells of a state. */
  int cells() {
    return lower + Math.max(1, symbol.upperDegree());
  }
}
