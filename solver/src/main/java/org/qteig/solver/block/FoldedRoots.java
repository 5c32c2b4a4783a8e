package org.qteig.solver.block;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Complex;
import org.qteig.numerics.BlockRoots;
import org.qteig.numerics.Pairs;

/**
 * The roots of a folded symbol: those of each half-line, and a root 0 for each entry that it leaves
 * free. For one thread.
 */
final class FoldedRoots {
  private record Owned(Complex root, int side) {}

  private final Fold fold;
  private final List<BlockSymbol> symbols;
  private final List<BlockRoots> finders;

  FoldedRoots(Fold fold, List<BlockSymbol> symbols) {
    this.fold = fold;
    this.symbols = symbols;
    finders = symbols.stream().map(BlockRoots::new).toList();
  }

  private List<Owned> owned(Complex lambda) {
    List<Owned> all = new ArrayList<>();
    for (int side = 0; side < symbols.size(); side++) {
      BlockSymbol symbol = symbols.get(side);
      int zeros = (fold.below() - Math.max(1, symbol.lowerDegree())) * fold.blockSize();
      all.addAll(Collections.nCopies(zeros, new Owned(Complex.ZERO, side)));
      for (Complex root : Pairs.toList(finders.get(side).all(lambda), symbol.order())) {
        all.add(new Owned(root, side));
      }
    }
    return all;
  }

  /** Returns all of them, by rising modulus. */
  List<Complex> all(Complex lambda) {
    return owned(lambda).stream()
        .map(Owned::root)
        .sorted(Comparator.comparingDouble(Complex::abs))
        .toList();
  }

  /**
   * Gives each of some roots, in order, to the half-line that has the nearest one not yet taken.
   */
  List<List<Complex>> dealt(Complex lambda, List<Complex> roots) {
    List<Owned> all = owned(lambda);
    List<List<Complex>> dealt = List.of(new ArrayList<>(), new ArrayList<>());
    for (Complex root : roots) {
      Owned nearest =
          Collections.min(all, Comparator.comparingDouble(owned -> owned.root.minus(root).abs()));
      all.remove(nearest);
      dealt.get(nearest.side).add(root);
    }
    return dealt;
  }
}
