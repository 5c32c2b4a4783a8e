package org.qteig.winding;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.qteig.api.spi.WindingEvaluator;

/**
 * Integrates {@code d log(a - λ)} over the panels between Fourier points, at which one FFT has
 * evaluated the symbol.
 *
 * <p>The trapezoid rule would need {@code 1/δ} points at the distance δ from the curve. Instead,
 * each panel is integrated along its chord, which is exact unless λ lies between chord and arc. An
 * arc of width {@code h} stays within {@code h² max|a''| / 8} of its chord, and a panel that comes
 * so near to λ is halved. The logarithms at the ends cancel in the sum, and what remains is the
 * number of times that the chords cross the branch cut.
 */
final class QuadratureEvaluator implements WindingEvaluator {
  private static final int POINTS_PER_COEFFICIENT = 8;

  /** Only a curve that lingers next to λ, at a very flat cusp, needs more halvings than this. */
  private static final int BUDGET = 20_000;

  private final ShiftedSymbol symbol;
  private final double[] value = new double[2];
  private double[] samples = {};
  private @Nullable RootsEvaluator fallback;

  /** Lengths are multiplied by this, so that their squares stay in range. */
  private double unit;

  private double resolution;
  private double curvature;
  private int crossings;
  private int halvings;

  QuadratureEvaluator(ShiftedSymbol symbol) {
    this.symbol = symbol;
  }

  @Override
  public OptionalInt windingNumber(double re, double im) {
    symbol.moveTo(re, im);
    if (symbol.isRemote()) {
      return OptionalInt.of(0);
    }
    if (symbol.isDegenerate()) {
      return OptionalInt.empty();
    }
    if (integrate()) {
      return OptionalInt.of(crossings);
    }
    if (halvings <= BUDGET) {
      return OptionalInt.empty();
    }
    if (fallback == null) {
      fallback = new RootsEvaluator(symbol);
    }
    return fallback.windingNumber(re, im);
  }

  /** Returns the values of {@code a - a0} at the Fourier points. */
  private double[] sample() {
    int points = Integer.highestOneBit(2 * POINTS_PER_COEFFICIENT * (symbol.degree() + 1) - 1);
    double[] values = new double[2 * points];
    for (int k = 0; k <= symbol.degree(); k++) {
      int power = Math.floorMod(k - symbol.lowerDegree(), points);
      if (power != 0) {
        System.arraycopy(symbol.coefficients(), 2 * k, values, 2 * power, 2);
      }
    }
    Fourier.evaluate(values);
    return values;
  }

  private boolean integrate() {
    if (samples.length == 0) {
      samples = sample();
    }
    unit = 1 / symbol.norm();
    resolution = symbol.resolution() * unit;
    curvature = symbol.acceleration() * unit / 8;
    crossings = 0;
    halvings = 0;
    double shiftRe = symbol.coefficients()[2 * symbol.lowerDegree()];
    double shiftIm = symbol.coefficients()[2 * symbol.lowerDegree() + 1];
    int points = samples.length / 2;
    double width = 2 * Math.PI / points;
    double fromRe = (samples[2 * points - 2] + shiftRe) * unit;
    double fromIm = (samples[2 * points - 1] + shiftIm) * unit;
    for (int j = 0; j < points; j++) {
      double toRe = (samples[2 * j] + shiftRe) * unit;
      double toIm = (samples[2 * j + 1] + shiftIm) * unit;
      if (!addPanel((j - 1) * width, width, fromRe, fromIm, toRe, toIm)) {
        return false;
      }
      fromRe = toRe;
      fromIm = toIm;
    }
    return true;
  }

  /** Adds the panel with these values of {@code a - λ} at its ends, unless λ lies on it. */
  private boolean addPanel(
      double start, double width, double fromRe, double fromIm, double toRe, double toIm) {
    double sag = curvature * width * width;
    double alongRe = toRe - fromRe;
    double alongIm = toIm - fromIm;
    double side = fromRe * alongIm - fromIm * alongRe;
    double squaredDistance;
    if (fromRe * alongRe + fromIm * alongIm >= 0) {
      squaredDistance = fromRe * fromRe + fromIm * fromIm;
    } else if (toRe * alongRe + toIm * alongIm <= 0) {
      squaredDistance = toRe * toRe + toIm * toIm;
    } else {
      squaredDistance = side * side / (alongRe * alongRe + alongIm * alongIm);
    }
    if (squaredDistance > (sag + resolution) * (sag + resolution)) {
      if (fromIm >= 0 && toIm < 0 && side > 0) {
        crossings++;
      } else if (fromIm < 0 && toIm >= 0 && side < 0) {
        crossings--;
      }
      return true;
    }
    if (sag < resolution / 4 || ++halvings > BUDGET) {
      return false;
    }
    double half = width / 2;
    symbol.valueAt(Math.cos(start + half), Math.sin(start + half), value);
    double middleRe = value[0] * unit;
    double middleIm = value[1] * unit;
    return addPanel(start, half, fromRe, fromIm, middleRe, middleIm)
        && addPanel(start + half, half, middleRe, middleIm, toRe, toIm);
  }
}
