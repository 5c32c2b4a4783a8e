package org.qteig.solver.block;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.qteig.api.Band;
import org.qteig.api.Complex;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.WindingCounter;
import org.qteig.api.spi.WindingEvaluator;
import org.qteig.solver.model.Bands;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.Lead;
import org.qteig.solver.task.Lazy;

/** The half-lines of a chain, and the strategies that are configured for them. */
final class BlockLead implements Lead {
  private final ScaledChain chain;
  private final List<HalfLine> lines;
  private final String basisId;
  private final boolean hermitian;
  private final Lazy<BlockCurve> curve;
  private final Lazy<List<Band>> bands = new Lazy<>(this::findBands);

  /** Takes a chain, and whether its Toeplitz part is known to be Hermitian. */
  BlockLead(ScaledChain chain, WindingCounter counter, BasisProvider basis, boolean hermitian) {
    this.chain = chain;
    this.hermitian = hermitian;
    lines =
        chain.halfLines.stream()
            .map(symbol -> HalfLine.configured(symbol, counter, basis))
            .toList();
    basisId = basis.id();
    curve = new Lazy<>(() -> new BlockCurve(chain));
  }

  /** Returns a new evaluator of the configured basis. */
  FoldedBasis basis() {
    return new FoldedBasis(chain.fold, lines);
  }

  @Override
  public boolean isScalar() {
    return false;
  }

  @Override
  public List<Band> bands() {
    return bands.get();
  }

  private List<Band> findBands() {
    List<Branches> halves = curve.get().halves;
    if (!hermitian && !halves.stream().allMatch(Branches::isReal)) {
      return List.of();
    }
    List<Band> all = new ArrayList<>();
    for (int side = 0; side < halves.size(); side++) {
      all.addAll(RealBands.of(chain.halfLines.get(side), halves.get(side)));
    }
    return Bands.union(all, RealBands.CLOSED).stream()
        .map(
            band ->
                band.high() - band.low() <= RealBands.CLOSED
                    ? new Band(band.low(), band.low())
                    : band)
        .toList();
  }

  @Override
  public Optional<Boundary> boundary() {
    return Optional.of(curve.get());
  }

  /** Returns about how far a point is from the curve. */
  double distance(Complex lambda) {
    return hermitian ? Bands.distance(bands(), lambda) : curve.get().distance(lambda);
  }

  /** Adds up the counters of the half-lines. As the left one is reversed, it counts negatively. */
  @Override
  public WindingEvaluator counter() {
    if (hermitian) {
      return (re, im) ->
          distance(new Complex(re, im)) > CLEAR_OF_CURVE ? OptionalInt.of(0) : OptionalInt.empty();
    }
    List<WindingEvaluator> counters = lines.stream().map(line -> line.counters().get()).toList();
    return (re, im) -> {
      int sum = 0;
      for (WindingEvaluator counter : counters) {
        OptionalInt winding = counter.windingNumber(re, im);
        if (winding.isEmpty()) {
          return winding;
        }
        sum += winding.getAsInt();
      }
      return OptionalInt.of(sum);
    };
  }

  @Override
  public Predicate<Complex> interior(int winding) {
    FoldedBasis basis = FoldedBasis.own(chain);
    return point -> basis.moveTo(point, winding) && distance(point) > CLEAR_OF_CURVE;
  }

  @Override
  public String basisId() {
    return basisId;
  }
}
