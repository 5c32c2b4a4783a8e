package org.qteig.solver.search;

import org.qteig.api.Complex;
import org.qteig.api.Symbol;
import org.qteig.numerics.PolynomialRoots;

/**
 * The range of a Hermitian symbol on the unit circle.
 *
 * @param low the least value
 * @param lowAt a point of the circle where it is taken
 * @param high the greatest value
 * @param highAt a point where that is taken
 */
public record BandEdges(double low, Complex lowAt, double high, Complex highAt) {
  /** Compares the values at the zeros of the derivative, each moved onto the circle. */
  static BandEdges of(Symbol symbol) {
    int m = symbol.lowerDegree();
    double[] derivative = symbol.polynomial();
    for (int k = 0; k < derivative.length; k++) {
      int power = k / 2 - m;
      derivative[k] *= power;
    }
    PolynomialRoots finder = new PolynomialRoots(2 * m);
    finder.solve(derivative);
    double first = symbol.at(Complex.ONE).re();
    BandEdges edges = new BandEdges(first, Complex.ONE, first, Complex.ONE);
    for (int j = 0; j < 2 * m; j++) {
      Complex z = Complex.polar(1, Math.atan2(finder.roots()[2 * j + 1], finder.roots()[2 * j]));
      double value = symbol.at(z).re();
      if (value < edges.low) {
        edges = new BandEdges(value, z, edges.high, edges.highAt);
      } else if (value > edges.high) {
        edges = new BandEdges(edges.low, edges.lowAt, value, z);
      }
    }
    return edges;
  }
}
