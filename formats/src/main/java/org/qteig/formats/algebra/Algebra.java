package org.qteig.formats.algebra;

import java.math.BigDecimal;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.qteig.api.InputLimits;

/**
 * The operations of expressions at one precision, within one budget of work. Each operand must have
 * the {@linkplain Laurent#hasDigits correct digits} that are asked of the result. One thread uses
 * an instance.
 */
public final class Algebra {
  /** The digits that are computed beyond those that are kept. */
  public static final int GUARD_DIGITS = 24;

  private static final BigDecimal MAX_WHOLE = BigDecimal.valueOf(Integer.MAX_VALUE);

  /** The cost of moving a term, in the units of the budget. */
  private static final long TERM = 2000;

  private final int digits;
  private final BallArithmetic balls;

  /** Computes for results of {@code digits} digits, with {@code extra} ones for cancellation. */
  public Algebra(int digits, int extra) {
    this.digits = digits;
    this.balls = new BallArithmetic(digits + GUARD_DIGITS + extra);
  }

  /** Allows for one more expression of ordinary cost. */
  public void extendBudget() {
    balls.extendBudget();
  }

  /** Returns π. */
  public Laurent pi() {
    return Laurent.of(ComplexBall.of(balls.pi()));
  }

  /** Returns the sum. */
  public Laurent sum(List<Laurent> operands) {
    NavigableMap<Integer, ComplexBall> terms = new TreeMap<>();
    ComplexBall slope = ComplexBall.ZERO;
    for (Laurent operand : operands) {
      operand.terms().forEach((steps, c) -> add(terms, steps, c));
      slope = slope.plus(operand.slope(), balls);
    }
    return new Laurent(terms, slope);
  }

  /** Returns the product of at least one operand. */
  public Laurent product(List<Laurent> operands) {
    Laurent product = operands.get(0);
    for (int k = 1; k < operands.size(); k++) {
      product = times(product, operands.get(k));
    }
    return product;
  }

  private Laurent times(Laurent a, Laurent b) {
    if (a.isNumber() || b.isNumber()) {
      ComplexBall factor = (a.isNumber() ? a : b).constant();
      balls.spend(TERM * (a.terms().size() + b.terms().size()));
      return (a.isNumber() ? b : a).mapped(1, c -> c.times(factor, balls));
    }
    if (!a.slope().isZero() || !b.slope().isZero()) {
      throw Laurent.notPolynomial("k is multiplied by k or by z");
    }
    NavigableMap<Integer, ComplexBall> terms = new TreeMap<>();
    a.terms().forEach((p, x) -> b.terms().forEach((q, y) -> add(terms, p + q, x.times(y, balls))));
    return new Laurent(terms, ComplexBall.ZERO);
  }

  private void add(NavigableMap<Integer, ComplexBall> terms, int steps, ComplexBall c) {
    // An intermediate result may have twice the largest degree, as in z^-256 (1 + ... + z^512).
    Laurent.checkDegree(steps, 2 * InputLimits.MAX_DEGREE);
    balls.spend(TERM);
    terms.merge(
        steps,
        c,
        (old, more) -> {
          ComplexBall sum = old.plus(more, balls);
          return sum.isZero() ? null : sum;
        });
  }

  /** Returns 1/a, where a is a number times a power of z. */
  public Laurent inverse(Laurent a) {
    if (!a.slope().isZero() || a.terms().size() > 1) {
      throw Laurent.notPolynomial(
          a.slope().isZero() ? "division by a sum of powers of z" : "division by k");
    }
    return a.isNumber()
        ? Laurent.of(a.constant().inverse(balls))
        : a.mapped(-1, c -> c.inverse(balls));
  }

  /** Returns the principal value of a power. Only a number may have one that is not whole. */
  public Laurent power(Laurent base, Laurent exponent) {
    ComplexBall p = number(exponent, "an exponent");
    Integer whole = whole(p, 1);
    if (whole == null) {
      if (!base.isNumber()) {
        throw Laurent.notPolynomial(
            "an exponent of z must be a whole number, up to the limit of "
                + InputLimits.MAX_DEGREE);
      }
      boolean vanishes = base.constant().isZero() && p.re().signum() > 0;
      return vanishes ? base : Laurent.of(base.constant().log(balls).times(p, balls).exp(balls));
    }
    Laurent square = whole < 0 ? inverse(base) : base;
    Laurent result = Laurent.ONE;
    for (int rest = Math.abs(whole); rest > 0; rest >>= 1) {
      result = (rest & 1) == 0 ? result : times(result, square);
      square = rest == 1 ? square : times(square, square);
    }
    return result;
  }

  /** Returns the principal root of a number. */
  public Laurent sqrt(Laurent a) {
    return Laurent.of(number(a, "sqrt").sqrt(balls));
  }

  /** Returns the principal natural logarithm of a number. */
  public Laurent log(Laurent a) {
    return Laurent.of(number(a, "log").log(balls));
  }

  /** Returns exp(c + ink) = exp(c) zⁿ. */
  public Laurent exp(Laurent a) {
    int steps = steps(a, ComplexBall.I.negate(), "exp takes k only as in exp(2ik + 1)");
    return Laurent.monomial(steps, a.constant().exp(balls));
  }

  /** Returns cos(c + nk). */
  public Laurent cos(Laurent a) {
    return wave(a, false);
  }

  /** Returns sin(c + nk). */
  public Laurent sin(Laurent a) {
    return wave(a, true);
  }

  /** Both functions obey f(c + nk) = f(c) cos(nk) + f'(c) sin(nk). */
  private Laurent wave(Laurent a, boolean sine) {
    int steps = steps(a, ComplexBall.ONE, "sin and cos take k only as in cos(2k - 1)");
    ComplexBall c = a.constant();
    ComplexBall value = sine ? c.cos(true, balls).negate() : c.cos(false, balls);
    if (steps == 0) {
      return Laurent.of(value);
    }
    ComplexBall odd = c.cos(!sine, balls).times(new ComplexBall(Ball.ZERO, Ball.HALF), balls);
    ComplexBall even = value.times(ComplexBall.of(Ball.HALF), balls);
    return sum(
        List.of(
            Laurent.monomial(steps, even.plus(odd.negate(), balls)),
            Laurent.monomial(-steps, even.plus(odd, balls))));
  }

  /** Returns the power of z that belongs to the factor of k, once that is turned to be real. */
  private int steps(Laurent argument, ComplexBall turn, String rule) {
    if (argument.isNumber()) {
      return 0;
    }
    Integer steps = whole(argument.slope().times(turn, balls), Laurent.STEPS);
    if (argument.hasZ() || steps == null) {
      throw Laurent.notPolynomial(argument.hasZ() ? "z stands in a function" : rule);
    }
    Laurent.checkDegree(steps, 2 * InputLimits.MAX_DEGREE);
    return steps;
  }

  /** Returns the product of a number and a factor, or null unless that is an {@code int}. */
  private @Nullable Integer whole(ComplexBall number, int factor) {
    BigDecimal x = balls.times(number.re(), Ball.of(BigDecimal.valueOf(factor))).toDecimal(digits);
    boolean whole =
        number.im().isZero()
            && x.abs().compareTo(MAX_WHOLE) <= 0
            && x.compareTo(BigDecimal.valueOf(x.intValue())) == 0;
    return whole ? Integer.valueOf(x.intValue()) : null;
  }

  private static ComplexBall number(Laurent a, String where) {
    if (!a.isNumber()) {
      throw Laurent.notPolynomial("z or k stands in " + where);
    }
    return a.constant();
  }
}
