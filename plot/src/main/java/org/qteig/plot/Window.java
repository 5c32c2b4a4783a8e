package org.qteig.plot;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.qteig.api.Complex;
import org.qteig.api.Eigenvalue;
import org.qteig.api.Spectrum;

/**
 * A rectangle of the complex plane.
 *
 * @param x0 the least real part
 * @param x1 the greatest real part
 * @param y0 the least imaginary part
 * @param y1 the greatest imaginary part
 */
public record Window(double x0, double x1, double y0, double y1) {
  /** The blank border of a default view, as a fraction of its longer side. */
  private static final double MARGIN = 0.06;

  /** The least ratio of the sides of a default view. */
  private static final double LEAST_ASPECT = 0.5;

  /**
   * The fewest doubles across a default view, so that its bounds and ticks stay distinct. Tuned.
   */
  private static final double LEAST_ULPS = 64;

  /** The largest n for which an int holds n². */
  private static final int LARGEST_GRID = 46_340;

  /**
   * Checks the bounds.
   *
   * @throws IllegalArgumentException unless both sides have a finite, positive length
   */
  public Window {
    requireSide("X", x0, x1);
    requireSide("Y", y0, y1);
  }

  private static void requireSide(String axis, double low, double high) {
    String given = ", but " + axis + "0 = " + low + " and " + axis + "1 = " + high;
    if (!Double.isFinite(high - low)) {
      throw new IllegalArgumentException("a window must have a finite size" + given);
    }
    if (low >= high) {
      throw new IllegalArgumentException(
          "a window X0,X1,Y0,Y1 needs " + axis + "0 < " + axis + "1" + given);
    }
  }

  /** Returns the default view, which holds the curve {@code a(T)} and every eigenvalue. */
  public static Window around(ChainCurve curve, Spectrum spectrum) {
    return holding(curve, spectrum.eigenvalues().stream().map(Eigenvalue::value).toList());
  }

  /** Returns a view of the curve and of those of the points that are finite. */
  static Window holding(ChainCurve curve, List<Complex> points) {
    List<Complex> all = new ArrayList<>(points);
    curve.samples().forEach(all::add);
    all.removeIf(z -> !z.isFinite());
    DoubleSummaryStatistics x = all.stream().mapToDouble(Complex::re).summaryStatistics();
    DoubleSummaryStatistics y = all.stream().mapToDouble(Complex::im).summaryStatistics();
    double width = x.getMax() - x.getMin();
    double height = y.getMax() - y.getMin();
    Complex centre = Complex.of(x.getMin() + width / 2, y.getMin() + height / 2);
    double side = Math.max(width, height);
    if (side == 0) {
      side = centre.isZero() ? 2 : centre.abs();
    }
    side = Math.max(side, LEAST_ULPS * Math.ulp(centre.abs()));
    double dx = Math.max(width, LEAST_ASPECT * side) / 2 + MARGIN * side;
    double dy = Math.max(height, LEAST_ASPECT * side) / 2 + MARGIN * side;
    return new Window(centre.re() - dx, centre.re() + dx, centre.im() - dy, centre.im() + dy);
  }

  /**
   * Returns the centres of the {@code n x n} equal cells, row by row from the top left. The list
   * computes its entries and stores none.
   *
   * @throws IllegalArgumentException if {@code n} is not positive, or no list holds n² entries
   */
  public List<Complex> grid(int n) {
    if (n < 1 || n > LARGEST_GRID) {
      throw new IllegalArgumentException(
          "a grid must have from 1 to " + LARGEST_GRID + " points a side, not " + n);
    }
    return new AbstractList<>() {
      @Override
      public Complex get(int index) {
        int row = Objects.checkIndex(index, size()) / n;
        return Complex.of(
            x0 + (x1 - x0) * ((index % n + 0.5) / n), y1 - (y1 - y0) * ((row + 0.5) / n));
      }

      @Override
      public int size() {
        return n * n;
      }
    };
  }

  /** Adds a point, measured from the lower left corner, to a line in a box that shows this. */
  void addTo(Polyline line, Complex offset, Box box) {
    line.add(
        box.left() + box.width() * Panel.near(offset.re() / width()),
        box.bottom() - box.height() * Panel.near(offset.im() / height()));
  }

  double width() {
    return x1 - x0;
  }

  double height() {
    return y1 - y0;
  }

  boolean contains(Complex z) {
    return x0 <= z.re() && z.re() <= x1 && y0 <= z.im() && z.im() <= y1;
  }
}
