package org.qteig.api;

/**
 * How far a part of a spectrum reaches.
 *
 * @param radius the largest modulus, which decides the growth of {@code Aᵏ}
 * @param abscissa the largest real part, which decides the growth of {@code exp(tA)}
 * @since 0.2.0
 */
public record Extent(double radius, double abscissa) {
  /** Returns the extent of one point. */
  public static Extent of(Complex point) {
    return new Extent(point.abs(), point.re());
  }

  /** Returns the extent of the union of both sets. */
  public Extent union(Extent other) {
    return new Extent(Math.max(radius, other.radius), Math.max(abscissa, other.abscissa));
  }
}
