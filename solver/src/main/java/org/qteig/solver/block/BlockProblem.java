package org.qteig.solver.block;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.qteig.api.Band;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Segment;
import org.qteig.api.spi.BasisProvider;
import org.qteig.api.spi.WindingCounter;
import org.qteig.numerics.DenseEigenvalues;
import org.qteig.numerics.Pairs;
import org.qteig.solver.model.CharacteristicFunction;
import org.qteig.solver.model.HermitianStructure;
import org.qteig.solver.model.Lead;
import org.qteig.solver.model.Projection;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.model.SpectralProblem;
import org.qteig.solver.precise.Refiner;
import org.qteig.solver.task.Lazy;

/** A chain with blocks or two sides, as the pipeline sees it. */
public final class BlockProblem implements SpectralProblem {
  /** The limit on the order of the section that supplies starts, since its cost is cubic. */
  private static final int MAX_SECTION = 400;

  /**
   * Tuned: behind so many untouched cells, a projection that ignores them saves enough of a count
   * to be tried first, though blocks often make it vanish.
   */
  private static final int DEEP = 200;

  private final Chain weighted;
  private final ScaledChain chain;
  private final ChainSymmetry symmetry;
  private final BlockLead lead;
  private final Supplier<Refiner> refiner;
  private final Supplier<List<ScaledChain>> copies;
  private final boolean precise;
  private final double norm;

  private BlockProblem(
      Chain weighted,
      ScaledChain chain,
      ChainSymmetry symmetry,
      BlockLead lead,
      Supplier<Refiner> refiner,
      boolean precise) {
    this.weighted = weighted;
    this.chain = chain;
    this.symmetry = symmetry;
    this.lead = lead;
    this.refiner = refiner;
    this.precise = precise;
    copies = precise ? List::of : new Lazy<>(chain::perturbedCopies);
    norm = Math.max(1, chain.norm(Complex.ZERO));
  }

  /**
   * Poses the eigenproblem of a chain under a weight.
   *
   * @param counter must accept the chain's blocks, as must the basis
   * @param stop ends any work in high precision once it is true
   * @throws IllegalArgumentException if its numbers span more than double precision can hold, or
   *     its core needs too much memory
   */
  public static BlockProblem of(
      Chain typed,
      BigDecimal weight,
      WindingCounter counter,
      BasisProvider basis,
      BooleanSupplier stop) {
    Chain weighted = typed.weighted(weight.doubleValue());
    FoldedChain folded = FoldedChain.of(typed);
    ScaledChain chain = ScaledChain.of(folded, weight.doubleValue());
    chain.leading();
    ChainSymmetry symmetry = ChainSymmetry.of(chain);
    return new BlockProblem(
        weighted,
        chain,
        symmetry,
        new BlockLead(chain, counter, basis, symmetry.hermitian()),
        new Lazy<>(() -> new Refiner(new BlockExactProblem(folded, weight, chain, stop), stop)),
        false);
  }

  @Override
  public Scaling scaling() {
    return chain.scaling;
  }

  @Override
  public boolean isReal() {
    return chain.real;
  }

  @Override
  public boolean isGraded() {
    return chain.graded;
  }

  @Override
  public double norm() {
    return norm;
  }

  @Override
  public double unshiftedNorm() {
    return chain.norm(scaling().scaled(scaling().origin()));
  }

  @Override
  public int size() {
    return chain.size();
  }

  @Override
  public Lead lead() {
    return lead;
  }

  /** Counts wherever it can: with blocks, even {@code T(a)} alone may have eigenvalues. */
  @Override
  public Treatment treatment(int winding) {
    return winding <= 0 ? Treatment.COUNT : Treatment.SKIP;
  }

  @Override
  public List<Projection> projections(int winding) {
    if (winding >= 0) {
      return List.of(Projection.GENERIC);
    }
    return !precise && chain.depth() >= DEEP
        ? List.of(Projection.SHIFTED, Projection.GENERIC, Projection.OTHER_GENERIC)
        : List.of(Projection.GENERIC, Projection.OTHER_GENERIC);
  }

  @Override
  public CharacteristicFunction function(int winding, Projection projection) {
    return new BlockFunction(chain, lead, winding, projection, copies, precise ? refiner : null);
  }

  @Override
  public Optional<Segment> segment() {
    if (!symmetry.hermitian()) {
      return Optional.empty();
    }
    List<Band> bands = lead.bands();
    return Optional.of(
        new Segment(
            Complex.of(bands.get(0).low()), Complex.of(bands.get(bands.size() - 1).high())));
  }

  @Override
  public Optional<HermitianStructure> hermitian() {
    if (!symmetry.hermitian()) {
      return Optional.empty();
    }
    MaslovCount count =
        new MaslovCount(chain, lead.bands(), lead.boundary().orElseThrow().flatBands());
    return Optional.of(
        new HermitianStructure(
            Complex.ONE,
            1,
            lead.bands(),
            norm,
            size(),
            () -> symmetry.embeddable(chain),
            count::counter));
  }

  /** Is never needed, as even a constant symbol has its flat bands for a boundary. */
  @Override
  public OptionalInt exactCount(BooleanSupplier stop) {
    return OptionalInt.empty();
  }

  @Override
  public List<Complex> sectionEigenvalues() {
    int size =
        Math.min(
            MAX_SECTION,
            (chain.cells + chain.columnCells() + chain.fold.above()) * chain.fold.cell());
    return Pairs.toList(DenseEigenvalues.of(weighted.section(size), size), size).stream()
        .map(scaling()::fromOriginal)
        .toList();
  }

  @Override
  public Refiner refiner() {
    return refiner.get();
  }

  @Override
  public Optional<SpectralProblem> precise() {
    return Optional.of(new BlockProblem(weighted, chain, symmetry, lead, refiner, true));
  }
}
