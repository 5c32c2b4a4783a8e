package org.qteig.solver.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.qteig.api.Band;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvalue;
import org.qteig.api.End;
import org.qteig.api.Extent;
import org.qteig.api.FiniteChain;
import org.qteig.api.LimitArc;
import org.qteig.api.Spectrum;
import org.qteig.solver.block.Balance;
import org.qteig.solver.block.Triangular;
import org.qteig.solver.count.SingularRegions;
import org.qteig.solver.curve.Curve;
import org.qteig.solver.curve.Side;
import org.qteig.solver.limit.EndProblem;
import org.qteig.solver.limit.LimitSet;
import org.qteig.solver.limit.TiedRoots;
import org.qteig.solver.model.Bands;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.Extents;
import org.qteig.solver.model.RegionResult;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.model.SolveContext;
import org.qteig.solver.model.SpectralProblem;
import org.qteig.solver.search.SpectrumSearch;

/**
 * Finds what the eigenvalues of a long finite chain tend to: the arcs of its symbol, and the
 * outliers of each end.
 *
 * <p>If one weight separates the middle roots everywhere off the arcs, those are the curve of the
 * weighted symbol and the outliers are its isolated eigenvalues. So it is for a Hermitian symbol,
 * and for the diagonal part of a {@link Triangular} one. Otherwise the arcs are traced, and the
 * search takes them for its boundary.
 */
final class Asymptotics {
  /** What the engine does for one computation. */
  interface Poser {
    /** Poses the problem of a chain under a weight. */
    SolveContext pose(Chain chain, BigDecimal weight);

    /** Prepares the search in a problem of a chain. */
    SpectrumSearch search(SolveContext context, Chain chain);
  }

  private final FiniteChain finite;
  private final Poser poser;
  private final List<Eigenvalue> eigenvalues = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private RegionResult total = RegionResult.NONE;

  Asymptotics(FiniteChain finite, Poser poser) {
    this.finite = finite;
    this.poser = poser;
  }

  /**
   * Adds the arcs to a result, and returns the outliers with their count.
   *
   * @throws IllegalArgumentException if the eigenvalues tend to another set
   */
  Engine.Found run(Spectrum.Builder spectrum) {
    Chain first = finite.from(End.FIRST);
    Optional<Chain> diagonal = Triangular.diagonalPart(first);
    if (diagonal.isPresent()) {
      SolveContext flat = triangular(End.FIRST, diagonal.get());
      triangular(End.LAST, Triangular.diagonalPart(finite.from(End.LAST)).orElseThrow());
      describe(flat, List.of(), Optional.empty(), spectrum);
    } else {
      BigDecimal weight = Balance.weight(first.symbol());
      SolveContext atFirst = poser.pose(first, weight);
      SolveContext atLast =
          poser.pose(finite.from(End.LAST), BigDecimal.ONE.divide(weight, MathContext.DECIMAL128));
      // Rounding a weight makes a real curve thin, which only the scalar lead is sure to see
      // through.
      List<Band> bands =
          first.blockSize() == 1 || weight.compareTo(BigDecimal.ONE) == 0
              ? atFirst.problem().lead().bands()
              : List.of();
      if (bands.isEmpty()) {
        alongArcs(atFirst, atLast, spectrum);
      } else {
        offBands(End.FIRST, atFirst);
        offBands(End.LAST, atLast);
        describe(
            atFirst,
            bands.stream()
                .map(band -> List.of(Complex.of(band.low()), Complex.of(band.high())))
                .toList(),
            Optional.empty(),
            spectrum);
      }
    }
    eigenvalues.sort(EigenvalueAssembler::compare);
    return new Engine.Found(eigenvalues, total.count(), warnings);
  }

  private SolveContext triangular(End end, Chain diagonal) {
    SolveContext flat = poser.pose(diagonal, BigDecimal.ONE);
    RegionResult result = poser.search(flat, diagonal).isolated();
    add(
        end,
        result,
        outliers(end, poser.pose(finite.from(end), BigDecimal.ONE))
            .of(result.zeros(), flat.problem().scaling(), false));
    return flat;
  }

  private void offBands(End end, SolveContext context) {
    SpectrumSearch search = poser.search(context, finite.from(end));
    RegionResult result = search.isolated();
    add(
        end,
        result,
        new EigenvalueAssembler(context, finite.from(end).symbol().norm(), search::separate)
            .isolated(result.zeros()));
  }

  private void alongArcs(SolveContext first, SolveContext last, Spectrum.Builder spectrum) {
    Scaling scaling = first.problem().scaling();
    Optional<LimitSet> arcs = trace(first);
    if (arcs.isEmpty() && !first.workers().wasStopped()) {
      warnings.add(Messages.UNTRACED);
    }
    offArcs(End.FIRST, first, () -> arcs.map(LimitSet::curve));
    offArcs(
        End.LAST,
        last,
        () ->
            arcs.map(
                set ->
                    set.reversed(boundary(last), scaling.scale() / last.problem().scaling().scale())
                        .curve()));
    arcs.ifPresentOrElse(
        set -> describe(first, set.polylines(), set.extent(scaling), spectrum),
        () ->
            total =
                total.plus(new RegionResult(List.of(), OptionalInt.empty(), List.of(), List.of())));
  }

  private Optional<LimitSet> trace(SolveContext first) {
    try {
      return LimitSet.of(
          boundary(first), finite.from(End.FIRST).symbol().isReal(), first.workers()::shouldStop);
    } catch (TiedRoots e) {
      throw new IllegalArgumentException(
          Messages.degenerate(
              "the two middle roots have one modulus",
              first.problem().scaling().describe(e.point())),
          e);
    }
  }

  private static Boundary boundary(SolveContext context) {
    return context.problem().lead().boundary().orElseThrow();
  }

  private void offArcs(End end, SolveContext chain, Supplier<Optional<Curve>> arcs) {
    if (chain.problem().treatment(0) == SpectralProblem.Treatment.SKIP) {
      return;
    }
    SolveContext context = chain.with(new EndProblem(chain.problem()));
    Optional<Curve> curve = arcs.get();
    if (curve.isPresent() && !chain.problem().lead().isScalar()) {
      List<Side> singular = SingularRegions.of(context, curve.get(), 0).singular().sides(0);
      if (!singular.isEmpty()) {
        throw new IllegalArgumentException(
            Messages.degenerate(
                "the conditions of the " + name(end) + " are met",
                chain
                    .problem()
                    .scaling()
                    .describe(singular.get(0).point(singular.get(0).parameter(0.5)))));
      }
    }
    RegionResult result = poser.search(context, finite.from(end)).along(curve);
    add(end, result, outliers(end, chain).of(result.zeros(), chain.problem().scaling(), true));
  }

  private Outliers outliers(End end, SolveContext context) {
    Chain chain = finite.from(end);
    return new Outliers(context, weight -> poser.pose(chain, weight), chain.symbol().norm());
  }

  private void add(End end, RegionResult result, EigenvalueAssembler.Assembly assembly) {
    total = total.plus(result);
    assembly
        .eigenvalues()
        .forEach(outlier -> eigenvalues.add(outlier.toBuilder().end(end).build()));
    Stream.concat(result.warnings().stream(), assembly.warnings().stream())
        .forEach(warning -> warnings.add("At the " + name(end) + ": " + warning));
  }

  private static String name(End end) {
    return end == End.FIRST ? "first end" : "last end";
  }

  /**
   * Adds some polylines and the flat bands of a problem as the arcs, with their extent and their
   * bands.
   */
  private static void describe(
      SolveContext context,
      List<List<Complex>> polylines,
      Optional<Extent> inside,
      Spectrum.Builder spectrum) {
    SpectralProblem problem = context.problem();
    List<List<Complex>> lines = new ArrayList<>(polylines);
    for (Complex flat :
        problem.lead().boundary().map(Boundary::flatBands).orElse(List.of(Complex.ZERO))) {
      lines.add(List.of(flat, flat));
      if (problem.isReal()) {
        lines.add(List.of(flat.conjugate(), flat.conjugate()));
      }
    }
    List<LimitArc> arcs =
        lines.stream()
            .distinct()
            .map(line -> line.stream().map(problem.scaling()::toOriginal).toList())
            .sorted(
                Comparator.comparingDouble(
                    line -> line.stream().mapToDouble(Complex::re).min().orElseThrow()))
            .map(LimitArc::new)
            .toList();
    List<Complex> vertices = arcs.stream().flatMap(arc -> arc.points().stream()).toList();
    Extent ends = Extents.of(vertices);
    spectrum.arcs(arcs).essentialExtent(inside.map(ends::union).orElse(ends));
    if (vertices.stream().allMatch(vertex -> vertex.im() == 0)) {
      spectrum.bands(
          Bands.union(
              arcs.stream()
                  .map(arc -> arc.points().stream().mapToDouble(Complex::re).summaryStatistics())
                  .map(range -> new Band(range.getMin(), range.getMax()))
                  .toList(),
              0));
    }
  }
}
