package org.qteig.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.qteig.api.Band;
import org.qteig.api.Complex;
import org.qteig.api.CurveZero;
import org.qteig.api.Eigenvalue;
import org.qteig.api.End;
import org.qteig.api.Spectrum;

/** The real parts of a spectrum, or its imaginary parts. */
final class SpectrumParts {
  /** The kinds of point, in the order in which they are painted. */
  enum Kind {
    EMBEDDED,
    LAST_END,
    ISOLATED
  }

  private final List<Band> bands = new ArrayList<>();
  private final Map<Kind, double[]> points = new EnumMap<>(Kind.class);

  /**
   * Takes one part of each number.
   *
   * @param lines the essential spectrum, as connected lines
   */
  SpectrumParts(Spectrum spectrum, List<List<Complex>> lines, ToDoubleFunction<Complex> part) {
    lines.stream()
        .map(line -> line.stream().mapToDouble(part).summaryStatistics())
        .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
        .forEachOrdered(range -> cover(range.getMin(), range.getMax()));
    for (Kind kind : Kind.values()) {
      points.put(kind, points(spectrum, kind).mapToDouble(part).sorted().toArray());
    }
  }

  private static Stream<Complex> points(Spectrum spectrum, Kind kind) {
    if (kind == Kind.EMBEDDED) {
      return spectrum.curveZeros().stream().filter(CurveZero::squareSummable).map(CurveZero::value);
    }
    return spectrum.eigenvalues().stream()
        .filter(e -> (e.end().orElse(End.FIRST) == End.LAST) == (kind == Kind.LAST_END))
        .map(SpectrumParts::withoutNoise);
  }

  /** Returns the value, with 0 for a part that is below its error. */
  static Complex withoutNoise(Eigenvalue e) {
    DoubleUnaryOperator part = x -> Math.abs(x) <= e.errorEstimate() ? 0 : x;
    return Complex.of(part.applyAsDouble(e.value().re()), part.applyAsDouble(e.value().im()));
  }

  /** Adds an interval that starts no lower than any so far. */
  private void cover(double low, double high) {
    int last = bands.size() - 1;
    if (last >= 0 && low <= bands.get(last).high()) {
      bands.set(last, new Band(bands.get(last).low(), Math.max(high, bands.get(last).high())));
    } else {
      bands.add(new Band(low, high));
    }
  }

  /** Returns the intervals that the essential spectrum covers, rising and disjoint. */
  List<Band> bands() {
    return bands;
  }

  /** Returns the points of one kind, rising. */
  double[] points(Kind kind) {
    return points.getOrDefault(kind, new double[0]);
  }

  /** Returns all points and all ends of bands. */
  DoubleStream values() {
    return DoubleStream.concat(
        bands.stream().flatMapToDouble(band -> DoubleStream.of(band.low(), band.high())),
        points.values().stream().flatMapToDouble(DoubleStream::of));
  }
}
