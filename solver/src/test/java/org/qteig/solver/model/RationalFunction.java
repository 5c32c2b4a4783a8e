package org.qteig.solver.model;

import java.util.List;
import java.util.function.Predicate;
import org.qteig.api.Complex;

/**
 * The function {@code Π (1 - zero / λ)}, which stands in for a determinant. Its witnesses differ
 * from it by an absolute amount of noise, and its configured evaluator may be off by a factor.
 */
public record RationalFunction(List<Complex> zeros, double noise, double bias)
    implements CharacteristicFunction, ReferenceEvaluator {
  /** Returns the function with these zeros, and noise of a few ulps. */
  public static RationalFunction of(Complex... zeros) {
    return new RationalFunction(List.of(zeros), 1e-15, 1);
  }

  private LogValue value(Complex lambda, Complex added, double factor) {
    Complex f = Complex.ONE;
    Complex slope = Complex.ZERO;
    for (Complex zero : zeros) {
      Complex term = Complex.ONE.minus(zero.dividedBy(lambda));
      slope = slope.times(term).plus(f.times(zero.dividedBy(lambda.times(lambda))));
      f = f.times(term);
    }
    f = f.plus(added).plus(Complex.of(1e-200));
    return new LogValue(
        Math.log(factor * f.abs()), f.arg(), slope.dividedBy(f), Complex.ZERO, false);
  }

  @Override
  public LogValue at(Complex lambda) {
    return value(lambda, Complex.ZERO, 1);
  }

  @Override
  public LogValue atBoundary(Complex lambda, List<Complex> innerRoots) {
    return at(lambda);
  }

  @Override
  public List<LogValue> witnesses(Complex lambda) {
    return List.of(value(lambda, Complex.of(noise), 1), value(lambda, Complex.of(0, -noise), 1));
  }

  @Override
  public boolean witnessesPass(Complex lambda, List<Complex> innerRoots, Predicate<LogValue> test) {
    return witnesses(lambda).stream().allMatch(test);
  }

  @Override
  public List<Complex> innerRoots(Complex lambda) {
    return List.of();
  }

  /** The curve is the unit circle. */
  @Override
  public boolean isNearCurve(Complex lambda, double distance) {
    return Math.abs(lambda.abs() - 1) <= distance;
  }

  @Override
  public int excess() {
    return 0;
  }

  @Override
  public double cost() {
    return zeros.size();
  }

  @Override
  public int outerDegree() {
    return 1;
  }

  @Override
  public int innerDegree() {
    return zeros.size();
  }

  @Override
  public Evaluator evaluator() {
    return new Evaluator() {
      @Override
      public LogValue at(Complex lambda) {
        return value(lambda, Complex.ZERO, bias);
      }

      @Override
      public LogValue atBoundary(Complex lambda, List<Complex> innerRoots) {
        return at(lambda);
      }
    };
  }

  @Override
  public ReferenceEvaluator reference() {
    return this;
  }

  @Override
  public NullSpaceSolver nullSpaces() {
    throw new UnsupportedOperationException("there is no matrix");
  }
}
