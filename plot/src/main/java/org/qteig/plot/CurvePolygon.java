package org.qteig.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.api.Symbol;

/**
 * The curve of a scalar symbol, as a polygon that is fine where it can be seen and coarse
 * elsewhere.
 *
 * <p>Each coordinate of the curve is a constant plus {@code Re Σ c_k exp(ikt)}, so over an arc of
 * length h it stays within {@code h² Σ k²|c_k| / 8} of the chord. An arc is halved until that is
 * invisible or keeps it out of the window. The polygon thus has the curve's winding number at every
 * point in view, at a cost that grows with the logarithm of the zoom.
 */
final class CurvePolygon implements LeadCurve {
  /**
   * The distance between the curve and the polygon that cannot be seen, in the scene's units.
   * Tuned: about a seventh of a pixel of the PNG.
   */
  private static final double INVISIBLE = 0.05;

  /**
   * The budget of points. It is spent only where the bound is far too large, as near a zero of high
   * order of the derivative; the tolerance is then widened until the polygon fits.
   */
  private static final int MOST_POINTS = 1 << 19;

  private final Complex constant;
  private final Coordinate re;
  private final Coordinate im;

  CurvePolygon(Symbol a) {
    constant = a.coefficient(0);
    int degree = Math.max(a.lowerDegree(), a.upperDegree());
    Complex minusI = Complex.of(0, -1);
    re = new Coordinate(degree, k -> a.coefficient(k).plus(a.coefficient(-k).conjugate()));
    im =
        new Coordinate(
            degree, k -> a.coefficient(k).minus(a.coefficient(-k).conjugate()).times(minusI));
  }

  @Override
  public Complex centre() {
    return constant;
  }

  @Override
  public double radius() {
    return Math.hypot(re.size, im.size);
  }

  @Override
  public List<List<Complex>> samples() {
    int count = 256 + 32 * re.terms.length;
    return List.of(
        IntStream.range(0, count)
            .mapToObj(i -> constant.plus(varying(2 * Math.PI * i / count)))
            .toList());
  }

  @Override
  public Optional<String> warning(Window window, Box box, List<Polyline> traced, double tolerance) {
    double blur =
        Math.max(
            Math.ulp(re.size) / window.width() * box.width(),
            Math.ulp(im.size) / window.height() * box.height());
    return blur > tolerance && traced.get(0).passesWithin(blur, box)
        ? Optional.of("At this zoom, rounding errors move the curve visibly.")
        : Optional.empty();
  }

  @Override
  public List<Polyline> trace(Window window, Box box) {
    Tracer tracer = new Tracer(window, box);
    Complex start = tracer.point(0);
    while (true) {
      tracer.line = new Polyline();
      tracer.add(start);
      tracer.follow(0, start, 2 * Math.PI, start);
      if (tracer.line.size() < MOST_POINTS) {
        return List.of(tracer.line);
      }
      // The error is quadratic in the step, so 64 times the tolerance needs an eighth of the
      // points. It starts at an ulp or more, and 64^9 = 2^54, so nine rounds always suffice.
      tracer.slack *= 64;
    }
  }

  /** Returns {@code a(exp(it)) - a0}, in which a large shift costs no accuracy. */
  private Complex varying(double t) {
    Complex z = Complex.polar(1, t);
    return Complex.of(re.at(z), im.at(z));
  }

  /** The varying part of one coordinate. For a Hermitian symbol, that of Im is exactly 0. */
  private static final class Coordinate {
    private final Complex[] terms;
    private final double size;

    /** The bound on the second derivative, in units of the size so that it cannot overflow. */
    private final double bend;

    Coordinate(int degree, IntFunction<Complex> term) {
      terms = IntStream.rangeClosed(1, degree).mapToObj(term).toArray(Complex[]::new);
      size = Arrays.stream(terms).mapToDouble(Complex::abs).sum();
      double sum = 0;
      for (int k = 1; k <= degree && size > 0; k++) {
        sum += terms[k - 1].abs() / size * k * k;
      }
      bend = sum;
    }

    double at(Complex z) {
      double x = 0;
      double y = 0;
      for (int k = terms.length - 1; k >= 0; k--) {
        double u = x + terms[k].re();
        double v = y + terms[k].im();
        x = u * z.re() - v * z.im();
        y = u * z.im() + v * z.re();
      }
      return x;
    }

    /** Returns how far an arc of this length can stray from its chord. */
    double gap(double length) {
      return size * (bend * length * length / 8);
    }
  }

  private final class Tracer {
    private final Window window;
    private final Box box;
    private final Complex origin;
    private final double toleranceX;
    private final double toleranceY;
    private Polyline line = new Polyline();
    private double slack = 1;

    Tracer(Window window, Box box) {
      this.window = window;
      this.box = box;
      origin = constant.minus(Complex.of(window.x0(), window.y0()));
      toleranceX = Math.max(Math.ulp(re.size), INVISIBLE * window.width() / box.width());
      toleranceY = Math.max(Math.ulp(im.size), INVISIBLE * window.height() / box.height());
    }

    /** Returns a point of the curve, measured from the window's lower left corner. */
    Complex point(double t) {
      return origin.plus(varying(t));
    }

    void add(Complex z) {
      window.addTo(line, z, box);
    }

    /**
     * Adds the arc's points after the first. The tolerance is at least an ulp, which bounds the
     * depth of the recursion by 40.
     */
    void follow(double from, Complex p, double to, Complex q) {
      double dx = re.gap(to - from);
      double dy = im.gap(to - from);
      boolean outside =
          Math.max(p.re(), q.re()) + dx < 0
              || Math.min(p.re(), q.re()) - dx > window.width()
              || Math.max(p.im(), q.im()) + dy < 0
              || Math.min(p.im(), q.im()) - dy > window.height();
      boolean straight = dx <= slack * toleranceX && dy <= slack * toleranceY;
      if (outside || straight || line.size() >= MOST_POINTS) {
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
