package org.qteig.formats.algebra;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.qteig.api.ExactComplex;
import org.qteig.api.InputLimits;

/**
 * The value of an expression: a sum of powers of z, plus a multiple of k, where z = exp(ik). The
 * multiple of k serves the arguments of exp, sin and cos. It is immutable.
 */
public final class Laurent {
  /** Powers are counted in these parts of 1, so that cos(k/2)² can be expanded. */
  static final int STEPS = 120;

  /** The number 1. */
  public static final Laurent ONE = of(ComplexBall.ONE);

  /** The imaginary unit. */
  public static final Laurent I = of(ComplexBall.I);

  /** The variable z. */
  public static final Laurent Z = monomial(STEPS, ComplexBall.ONE);

  /** The variable k. */
  public static final Laurent K = new Laurent(new TreeMap<>(), ComplexBall.ONE);

  private final NavigableMap<Integer, ComplexBall> terms;
  private final ComplexBall slope;

  /** Keeps the map, which has no coefficient that is known to be 0. */
  Laurent(NavigableMap<Integer, ComplexBall> terms, ComplexBall slope) {
    this.terms = terms;
    this.slope = slope;
  }

  /** Returns an exact number. */
  public static Laurent of(BigDecimal number) {
    return of(ComplexBall.of(Ball.of(number)));
  }

  static Laurent of(ComplexBall number) {
    return monomial(0, number);
  }

  static Laurent monomial(int steps, ComplexBall coefficient) {
    NavigableMap<Integer, ComplexBall> terms = new TreeMap<>();
    if (!coefficient.isZero()) {
      terms.put(steps, coefficient);
    }
    return new Laurent(terms, ComplexBall.ZERO);
  }

  /** Returns the coefficients by their powers, in {@link #STEPS}. It must not be changed. */
  NavigableMap<Integer, ComplexBall> terms() {
    return terms;
  }

  /** Returns the factor of k. */
  ComplexBall slope() {
    return slope;
  }

  ComplexBall constant() {
    return terms.getOrDefault(0, ComplexBall.ZERO);
  }

  boolean hasZ() {
    return terms.size() > (terms.containsKey(0) ? 1 : 0);
  }

  boolean isNumber() {
    return !hasZ() && slope.isZero();
  }

  /** Returns whether no coefficient has an error. */
  public boolean isExact() {
    return all(Ball::isExact);
  }

  /** Returns whether every coefficient has this many correct digits in both of its parts. */
  public boolean hasDigits(int digits) {
    return all(part -> part.hasDigits(digits));
  }

  private boolean all(Predicate<Ball> test) {
    for (ComplexBall c : terms.values()) {
      if (!test.test(c.re()) || !test.test(c.im())) {
        return false;
      }
    }
    return test.test(slope.re()) && test.test(slope.im());
  }

  /** Returns this with 0 for each part of a coefficient that cannot be told from 0. */
  public Laurent withoutNoise() {
    return mapped(1, c -> new ComplexBall(c.re().orZero(), c.im().orZero()));
  }

  /** Returns the negative. */
  public Laurent negate() {
    return mapped(1, ComplexBall::negate);
  }

  /** Returns the complex conjugate on the unit circle, where k is real and conj(z) = 1/z. */
  public Laurent conjugate() {
    return mapped(-1, ComplexBall::conjugate);
  }

  /** Multiplies the powers by a sign, and changes each coefficient. */
  Laurent mapped(int sign, UnaryOperator<ComplexBall> change) {
    NavigableMap<Integer, ComplexBall> changed = new TreeMap<>();
    for (Map.Entry<Integer, ComplexBall> term : terms.entrySet()) {
      ComplexBall c = change.apply(term.getValue());
      if (!c.isZero()) {
        changed.put(sign * term.getKey(), c);
      }
    }
    return new Laurent(changed, slope.isZero() ? slope : change.apply(slope));
  }

  /** Returns the value of an expression without z and k. What is not exact has these digits. */
  public ExactComplex toNumber(int digits) {
    return decimal(constant(), digits);
  }

  /** Returns the nonzero coefficients by their powers of z, if this is a Laurent polynomial. */
  public NavigableMap<Integer, ExactComplex> toCoefficients(int digits) {
    if (!slope.isZero()) {
      throw notPolynomial("k stands outside exp, sin and cos");
    }
    NavigableMap<Integer, ExactComplex> coefficients = new TreeMap<>();
    terms.forEach(
        (steps, c) -> {
          if (steps % STEPS != 0) {
            throw notPolynomial("a power of z = exp(ik) is not a whole number");
          }
          checkDegree(steps, InputLimits.MAX_DEGREE);
          coefficients.put(steps / STEPS, decimal(c, digits));
        });
    return Collections.unmodifiableNavigableMap(coefficients);
  }

  private static ExactComplex decimal(ComplexBall c, int digits) {
    return new ExactComplex(c.re().toDecimal(digits), c.im().toDecimal(digits));
  }

  static void checkDegree(long steps, int degree) {
    if (Math.abs(steps) > (long) degree * STEPS) {
      throw new IllegalArgumentException(
          "the degree is above the limit of " + InputLimits.MAX_DEGREE);
    }
  }

  static IllegalArgumentException notPolynomial(String why) {
    return new IllegalArgumentException(why + "; the symbol must be a Laurent polynomial in z");
  }
}
