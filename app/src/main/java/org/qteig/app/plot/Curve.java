package org.qteig.app.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;

/**
 * The curve {@code a(T)}, as a polygon that is fine where it can be seen and coarse elsewhere.
 *
 * <p>An arc of length h in the angle stays within {@code h² Σ k²|a_k| / 8} of its chord. An arc is
 * halved until that is invisible or keeps it out of the window, so the polygon has the curve's
 * winding number at every point in view, at a cost that grows with the logarithm of the zoom.
 */
final class Curve {
  /** The distance between the curve and the polygon that cannot be seen, in the scene's units. */
  private static final double INVISIBLE = 0.05;

  private final Complex constant;
  private final Complex[] above;
  private final Complex[] below;

  /** The sum of the moduli of the coefficients other than the constant one. */
  private final double radius;

  /** The bound on the second derivative, in units of the radius so that it cannot overflow. */
  private final double bend;

  Curve(Symbol symbol) {
    constant = symbol.coefficient(0);
    int degree = Math.max(symbol.lowerDegree(), symbol.upperDegree());
    above = IntStream.rangeClosed(1, degree).mapToObj(symbol::coefficient).toArray(Complex[]::new);
    below =
        IntStream.rangeClosed(1, degree)
            .mapToObj(k -> symbol.coefficient(-k))
            .toArray(Complex[]::new);
    double[] sizes =
        IntStream.range(0, degree).mapToDouble(k -> above[k].abs() + below[k].abs()).toArray();
    double sum = Arrays.stream(sizes).sum();
    radius = sum;
    bend = IntStream.range(0, degree).mapToDouble(k -> sizes[k] / sum * (k + 1) * (k + 1)).sum();
  }

  /** Returns the radius of a disc about {@code a0} that holds the curve. */
  double radius() {
    return radius;
  }

  /** Returns about how far rounding moves a computed point of the curve. */
  double noise() {
    return Math.ulp(radius);
  }

  /** Returns enough points to find the extent of the curve to within 1% of its radius. */
  List<Complex> samples() {
    int count = 256 + 32 * above.length;
    return IntStream.range(0, count)
        .mapToObj(i -> constant.plus(varying(2 * Math.PI * i / count)))
        .toList();
  }

  /** Returns the closed polygon in the scene, where the box shows the window. */
  Polyline trace(Window window, Box box) {
    Tracer tracer = new Tracer(window, box);
    Complex start = tracer.point(0);
    tracer.add(start);
    tracer.follow(0, start, 2 * Math.PI, start);
    return tracer.line;
  }

  /** Returns {@code a(exp(it)) - a0}, in which a large shift costs no accuracy. */
  private Complex varying(double t) {
    Complex z = Complex.polar(1, t);
    return horner(above, z).plus(horner(below, z.conjugate()));
  }

  private static Complex horner(Complex[] coefficients, Complex z) {
    double re = 0;
    double im = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      double x = re + coefficients[k].re();
      double y = im + coefficients[k].im();
      re = x * z.re() - y * z.im();
      im = x * z.im() + y * z.re();
    }
    return Complex.of(re, im);
  }

  private final class Tracer {
    private final Polyline line = new Polyline();
    private final Complex origin;
    private final double width;
    private final double height;
    private final double tolerance;
    private final Box box;

    Tracer(Window window, Box box) {
      this.box = box;
      origin = constant.minus(Complex.of(window.x0(), window.y0()));
      width = window.x1() - window.x0();
      height = window.y1() - window.y0();
      tolerance = Math.max(noise(), INVISIBLE * window.unit(box));
    }

    /** Returns a point of the curve, measured from the window's lower left corner. */
    Complex point(double t) {
      return origin.plus(varying(t));
    }

    void add(Complex z) {
      line.add(
          box.left() + box.width() * Panel.near(z.re() / width),
          box.bottom() - box.height() * Panel.near(z.im() / height));
    }

    /** Adds the arc's points after the first. Rounding ends the recursion within 40 levels. */
    void follow(double from, Complex p, double to, Complex q) {
      double gap = radius * (bend * (to - from) * (to - from) / 8);
      boolean outside =
          Math.max(p.re(), q.re()) + gap < 0
              || Math.min(p.re(), q.re()) - gap > width
              || Math.max(p.im(), q.im()) + gap < 0
              || Math.min(p.im(), q.im()) - gap > height;
      if (outside || gap <= tolerance) {
        add(q);
      } else {
        double middle = (from + to) / 2;
        Complex r = point(middle);
        follow(from, p, middle, r);
        follow(middle, r, to, q);
      }
    }
  }
}
