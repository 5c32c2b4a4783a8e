package org.qteig.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;
import org.qteig.api.spi.WindingCounter;

/** Asks a counter about one point, in the shifted and scaled terms that it is promised. */
final class PointWinding {
  private PointWinding() {}

  static OptionalInt of(WindingCounter counter, Symbol symbol, Complex at) {
    double radius = 0;
    for (int k = -symbol.lowerDegree(); k <= symbol.upperDegree(); k++) {
      radius += k == 0 ? 0 : symbol.coefficient(k).abs();
    }
    Complex offset = at.minus(symbol.coefficient(0));
    // The curve lies within the radius of a0. A far point could overflow when it is scaled.
    if (offset.abs() > 2 * radius) {
      return OptionalInt.of(0);
    }
    if (radius == 0) {
      return OptionalInt.empty();
    }
    int exponent = -(int) Math.round(Math.log(radius) / Math.log(2));
    Symbol scaled =
        Symbol.of(
            side(symbol, -1, symbol.lowerDegree(), exponent),
            side(symbol, 1, symbol.upperDegree(), exponent));
    Complex point = scalb(offset, exponent);
    return counter.evaluator(scaled).windingNumber(point.re(), point.im());
  }

  private static List<Complex> side(Symbol symbol, int sign, int degree, int exponent) {
    List<Complex> coefficients = new ArrayList<>(List.of(Complex.ZERO));
    for (int k = 1; k <= degree; k++) {
      coefficients.add(scalb(symbol.coefficient(sign * k), exponent));
    }
    return coefficients;
  }

  private static Complex scalb(Complex z, int exponent) {
    return Complex.of(Math.scalb(z.re(), exponent), Math.scalb(z.im(), exponent));
  }
}
