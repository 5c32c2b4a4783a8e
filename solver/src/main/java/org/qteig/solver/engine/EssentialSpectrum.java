package org.qteig.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.qteig.api.Band;
import org.qteig.api.Complex;
import org.qteig.api.Extent;
import org.qteig.api.Segment;
import org.qteig.api.Spectrum;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.Extents;
import org.qteig.solver.model.Scaling;
import org.qteig.solver.model.SolveContext;
import org.qteig.solver.model.SpectralProblem;

/** Describes the essential spectrum of a problem in the plane of A. */
final class EssentialSpectrum {
  /** Tuned: the samples of the curve for each root. Its modulus has at most one peak for each. */
  private static final int SAMPLES_PER_ROOT = 8;

  private EssentialSpectrum() {}

  /** Adds its extent, and the segment and the bands that hold it, where there are such. */
  static Spectrum.Builder describe(SolveContext context, Spectrum.Builder spectrum) {
    SpectralProblem problem = context.problem();
    Scaling scaling = problem.scaling();
    List<Complex> ends = new ArrayList<>();
    for (Band band : problem.lead().bands()) {
      ends.add(scaling.toOriginal(Complex.of(band.low())));
      ends.add(scaling.toOriginal(Complex.of(band.high())));
    }
    spectrum.bands(bands(ends));
    Segment segment = problem.segment().orElse(null);
    if (segment != null) {
      ends = List.of(scaling.toOriginal(segment.from()), scaling.toOriginal(segment.to()));
      spectrum.segment(new Segment(ends.get(0), ends.get(1)));
      for (Band hull : bands(ends)) {
        spectrum.band(hull);
        if (problem.lead().isScalar()) {
          spectrum.bands(List.of(hull));
        }
      }
    }
    if (!ends.isEmpty()) {
      spectrum.essentialExtent(Extents.of(ends));
    } else if (!context.workers().wasStopped()) {
      spectrum.essentialExtent(
          problem
              .lead()
              .boundary()
              .map(curve -> extent(curve, scaling))
              .orElse(Extent.of(scaling.origin())));
    }
    return spectrum;
  }

  /** Returns the intervals between each two of these ends, or none unless all are real. */
  private static List<Band> bands(List<Complex> ends) {
    return IntStream.range(0, ends.stream().allMatch(end -> end.im() == 0) ? ends.size() / 2 : 0)
        .mapToObj(k -> new Band(ends.get(2 * k).re(), ends.get(2 * k + 1).re()))
        .toList();
  }

  private static Extent extent(Boundary curve, Scaling scaling) {
    List<Complex> flatBands = curve.flatBands();
    int steps = SAMPLES_PER_ROOT * (curve.degree() + 1);
    // The grid overlaps itself, so that a peak at t = 0 has a sample on either side.
    double[] grid =
        IntStream.rangeClosed(-1, steps).mapToDouble(k -> 2 * Math.PI * k / steps).toArray();
    return Extents.along(
        t -> {
          List<Complex> points = new ArrayList<>(curve.points(t));
          points.addAll(flatBands);
          points.replaceAll(scaling::toOriginal);
          return Extents.of(points);
        },
        grid);
  }
}
