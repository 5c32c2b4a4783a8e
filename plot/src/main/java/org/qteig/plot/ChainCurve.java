package org.qteig.plot;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.CurveBranch;

/** The curve {@code a(T)} of each lead of a chain, which is all that a picture needs of it. */
public final class ChainCurve {
  private final Chain chain;

  /** The right lead's curve, then the left one's if its symbol is another. */
  private final List<LeadCurve> leads;

  /**
   * Takes the curve of a block symbol from the solver. That of a scalar symbol is its values, so it
   * can be evaluated as finely as any window needs, and the solver is not asked.
   *
   * @param solved the chain after transposing and weighting
   * @param branches gives the solver's curve of that chain
   */
  public ChainCurve(Chain solved, Supplier<List<CurveBranch>> branches) {
    chain = solved;
    List<CurveBranch> all = solved.blockSize() == 1 ? List.of() : branches.get();
    LeadCurve right = lead(solved.symbol(), all, false);
    leads =
        solved
            .left()
            .filter(left -> !left.equals(solved.symbol()))
            .map(left -> List.of(right, lead(left, all, true)))
            .orElse(List.of(right));
  }

  private static LeadCurve lead(BlockSymbol symbol, List<CurveBranch> all, boolean left) {
    return symbol.blockSize() == 1
        ? new CurvePolygon(symbol.entry(0, 0))
        : new SampledCurve(
            all.stream().filter(b -> b.left() == left).map(CurveBranch::points).toList());
  }

  List<LeadCurve> leads() {
    return leads;
  }

  boolean isTwoSided() {
    return chain.left().isPresent();
  }

  int blockSize() {
    return chain.blockSize();
  }

  /** Returns the words that follow "curve" or "bands" in the legend, for one of {@link #leads}. */
  String whose(int lead) {
    if (leads.size() == 1) {
      return isTwoSided() ? " of both leads" : "";
    }
    return lead == 0 ? " of the right lead" : " of the left lead";
  }

  Stream<Complex> samples() {
    return leads.stream().flatMap(lead -> lead.samples().stream()).flatMap(List::stream);
  }

  /** Returns the centre of a disc that holds the curve. */
  Complex centre() {
    return leads.get(0).centre();
  }

  /** Returns the radius of that disc. */
  double radius() {
    return leads.stream()
        .mapToDouble(x -> x.radius() + x.centre().minus(centre()).abs())
        .max()
        .orElseThrow();
  }
}
