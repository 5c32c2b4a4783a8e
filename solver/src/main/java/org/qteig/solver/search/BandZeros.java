package org.qteig.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.qteig.api.Band;
import org.qteig.api.Complex;
import org.qteig.api.CurveZero;
import org.qteig.solver.count.ContourCount;
import org.qteig.solver.count.Detours;
import org.qteig.solver.curve.Curve;
import org.qteig.solver.curve.Indentation;
import org.qteig.solver.model.Bands;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.CharacteristicFunction;
import org.qteig.solver.model.HermitianStructure;
import org.qteig.solver.model.Projection;
import org.qteig.solver.model.RegionResult;
import org.qteig.solver.model.SolveContext;
import org.qteig.solver.model.SpectralProblem;
import org.qteig.solver.model.Zero;

/**
 * Settles what inertia cannot see of a Hermitian matrix: the zeros of the determinant at the ends
 * of the bands and within them.
 *
 * @param result the eigenvalues beside the ends, and the zeros on the bands. It has no count if an
 *     end could not be settled
 * @param covered the intervals of the axis of the {@link HermitianStructure}, rising and disjoint,
 *     outside which inertia must count
 */
record BandZeros(RegionResult result, List<Band> covered) {
  /**
   * Tuned: the count begins this far from the band, where the inner and outer roots are still
   * separated.
   */
  private static final double MARGIN = 1e-13;

  /**
   * Tuned: an end of the band may hold a zero if {@code |f'/f|} times the margin reaches this. For
   * a zero at an end where 2k roots meet, that product is about {@code 1/(2k)}.
   */
  private static final double AT_EDGE = 0.02;

  /** The limit on the complex multiplications for a walk along the band: some seconds. */
  private static final double MAX_WALK = 1e10;

  /**
   * Tuned: a narrower band is treated as a flat one. Its roots move so fast that double precision
   * cannot test its ends.
   */
  private static final double NARROW = 1e-6;

  static BandZeros of(
      SolveContext context, HermitianStructure hermitian, Supplier<Optional<Curve>> scan) {
    List<Band> covered = new ArrayList<>();
    hermitian
        .bands()
        .forEach(band -> covered.add(new Band(band.low() - MARGIN, band.high() + MARGIN)));
    Boundary boundary = context.problem().lead().boundary().orElse(null);
    if (boundary == null) {
      return new BandZeros(RegionResult.NONE, covered);
    }
    CharacteristicFunction function = context.problem().function(0);
    ZeroVerifier verifier = new ZeroVerifier(function.reference(), 0, context.problem().isReal());
    List<Complex> edges = new ArrayList<>();
    for (Band band : hermitian.bands()) {
      for (int side = -1; side <= 1; side += 2) {
        double end = side < 0 ? band.low() : band.high();
        Complex edge = hermitian.point(end);
        if (band.high() - band.low() < NARROW
            || boundary.flatBands().stream()
                .anyMatch(flat -> flat.minus(edge).abs() < Boundary.FLAT_RADIUS)) {
          covered.add(around(end, Boundary.FLAT_RADIUS));
        } else if (!verifier.isQuiet(hermitian.point(end + side * MARGIN), MARGIN, AT_EDGE)) {
          edges.add(edge);
        }
      }
    }
    // A walk along each branch slows down at the ends of all the others.
    boolean affordable = ZeroSearch.work(function) * Math.pow(boundary.branches(), 2) <= MAX_WALK;
    // Most bands hold no zero, and a walk just beside them shows that without a scan of the curve.
    Complex offset = hermitian.point(MARGIN).times(new Complex(0, 1));
    boolean ruledOut =
        hermitian
            .embeddable()
            .get()
            .map(
                points ->
                    points.stream()
                        .allMatch(
                            x ->
                                Bands.distance(hermitian.bands(), Complex.of(x)) > 0
                                    || verifier.isQuiet(
                                        hermitian.point(x).plus(offset), MARGIN, AT_EDGE)))
            .orElse(false);
    boolean walk =
        !ruledOut
            && !(affordable && ContourCount.isFreeOfZeros(context, function, boundary, offset));
    Curve curve =
        ((walk && affordable) || !edges.isEmpty()) && Detours.canList(context)
            ? scan.get().orElse(null)
            : null;
    if (curve == null) {
      edges.forEach(edge -> covered.add(around(hermitian.coordinate(edge), Boundary.FLAT_RADIUS)));
      return new BandZeros(unsettled(context, edges, walk), Bands.union(covered, 0));
    }
    Detours detours = new Detours(context, curve, 0, Projection.GENERIC, /* forCount= */ false);
    detours.cover(edges);
    List<Complex> failed = edges.stream().filter(edge -> !detours.contains(edge)).toList();
    failed.forEach(edge -> covered.add(around(hermitian.coordinate(edge), Boundary.FLAT_RADIUS)));
    boolean unsure =
        walk
            && (!affordable
                || ContourCount.of(context, curve, 0, Projection.GENERIC, detours)
                    .number()
                    .isEmpty());
    for (Indentation disc : detours.indentations()) {
      for (Complex center :
          context.problem().isReal()
              ? List.of(disc.center(), disc.center().conjugate())
              : List.of(disc.center())) {
        covered.add(around(hermitian.coordinate(center), disc.radius() / hermitian.unit()));
      }
    }
    return new BandZeros(
        embedded(context, detours.contents(), hermitian).plus(unsettled(context, failed, unsure)),
        Bands.union(covered, 0));
  }

  /** Returns the exposed eigenvalues that lie well inside a band. Those at its ends get a disc. */
  static List<CurveZero> exposed(SpectralProblem problem, HermitianStructure hermitian) {
    return problem.exposed().stream()
        .filter(x -> isWellInside(hermitian, hermitian.coordinate(x.point())))
        .map(x -> new CurveZero(x.value(), true))
        .toList();
  }

  private static boolean isWellInside(HermitianStructure hermitian, double x) {
    return hermitian.bands().stream()
        .anyMatch(band -> band.low() + MARGIN < x && x < band.high() - MARGIN);
  }

  private static Band around(double x, double radius) {
    return new Band(x - radius, x + radius);
  }

  /**
   * Reclassifies zeros beside the interior of the band as embedded eigenvalues. They are off the
   * band only because the input is Hermitian to rounding errors, not exactly.
   */
  private static RegionResult embedded(
      SolveContext context, RegionResult contents, HermitianStructure hermitian) {
    List<Zero> outside = new ArrayList<>();
    List<CurveZero> curveZeros = new ArrayList<>(contents.curveZeros());
    for (Zero zero : contents.zeros()) {
      double x = hermitian.coordinate(zero.center());
      if (isWellInside(hermitian, x)) {
        curveZeros.add(
            new CurveZero(context.problem().scaling().toOriginal(hermitian.point(x)), true));
      } else {
        outside.add(zero);
      }
    }
    return RegionResult.ofAll(outside, context.problem().isReal(), curveZeros, contents.warnings());
  }

  private static RegionResult unsettled(SolveContext context, List<Complex> edges, boolean within) {
    List<String> warnings = new ArrayList<>();
    boolean counted = edges.isEmpty() || Detours.isFrugal(context);
    if (counted && !edges.isEmpty()) {
      warnings.add(
          "The determinant vanishes at or just beside the end of a band, near "
              + context.problem().scaling().describe(edges)
              + ". Whatever lies within 1e-12 of the scale of that end counts as part of the band, and is missing from the zeros on the curve; asking for more digits looks closer.");
    } else if (!counted) {
      warnings.addAll(context.noCount(0, List.of(ContourCount.vanishing(context, edges))));
    }
    if (within && !context.workers().wasStopped()) {
      warnings.add(
          "The search for eigenvalues embedded in the band could not be finished, so the list of zeros on the curve may lack some. The count of the isolated eigenvalues does not depend on it.");
    }
    return new RegionResult(
        List.of(), counted ? OptionalInt.of(0) : OptionalInt.empty(), List.of(), warnings);
  }
}
