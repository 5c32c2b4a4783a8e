package org.qteig.solver.curve;

import java.util.List;
import java.util.stream.IntStream;
import org.qteig.api.Complex;
import org.qteig.solver.model.Boundary;

/**
 * A point of a path, with its roots split into the inner and the outer ones. On the curve the split
 * is the limit from one side.
 *
 * @param velocity {@code dλ/dt} along the path
 */
public record BoundaryPoint(
    Complex lambda, Complex velocity, List<Complex> inner, List<Complex> outer) {
  /** Takes the p smallest roots as the inner ones. */
  static BoundaryPoint byModulus(Boundary boundary, Complex lambda, Complex velocity, int p) {
    return of(boundary.roots(lambda), lambda, velocity, p);
  }

  /** Takes the first p of some sorted roots as the inner ones. */
  static BoundaryPoint of(List<Complex> roots, Complex lambda, Complex velocity, int p) {
    return new BoundaryPoint(lambda, velocity, roots.subList(0, p), roots.subList(p, roots.size()));
  }

  BoundaryPoint conjugate() {
    return new BoundaryPoint(
        lambda.conjugate(),
        velocity.conjugate(),
        inner.stream().map(Complex::conjugate).toList(),
        outer.stream().map(Complex::conjugate).toList());
  }

  /** Returns whether a point nearby takes the same roots as its inner ones. */
  boolean continues(BoundaryPoint other, Boundary boundary) {
    List<List<Complex>> here = boundary.byHalfLine(lambda, inner);
    List<List<Complex>> inside = boundary.byHalfLine(other.lambda, other.inner);
    List<List<Complex>> outside = boundary.byHalfLine(other.lambda, other.outer);
    return IntStream.range(0, here.size())
        .allMatch(
            k ->
                here.get(k).size() == inside.get(k).size()
                    && here.get(k).stream()
                        .allMatch(x -> distance(x, inside.get(k)) <= distance(x, outside.get(k))));
  }

  private static double distance(Complex x, List<Complex> roots) {
    return roots.stream().mapToDouble(y -> x.minus(y).abs()).min().orElse(Double.MAX_VALUE);
  }
}
