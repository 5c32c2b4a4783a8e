package org.qteig.solver.reduction;

import org.qteig.api.Complex;
import org.qteig.numerics.ComplexLu;
import org.qteig.numerics.ComplexMatrix;
import org.qteig.numerics.Pairs;
import org.qteig.numerics.ScaledProduct;

/** A matrix and its derivative in λ. */
public record Differential(ComplexMatrix value, ComplexMatrix slope) {
  /** Returns a matrix of zeros. */
  public static Differential zeros(int rows, int columns) {
    return new Differential(new ComplexMatrix(rows, columns), new ComplexMatrix(rows, columns));
  }

  public Differential rows(int first, int count) {
    return new Differential(value.rows(first, count), slope.rows(first, count));
  }

  public Differential times(Differential other) {
    return new Differential(
        value.times(other.value), slope.times(other.value).plus(value.times(other.slope)));
  }

  public Differential plus(Differential other) {
    return new Differential(value.plus(other.value), slope.plus(other.slope));
  }

  /** Returns {@code this square^n}, by squaring. */
  public Differential timesPower(Differential square, int n) {
    Differential product = this;
    Differential power = square;
    for (int rest = n; rest > 0; rest >>= 1) {
      product = (rest & 1) == 0 ? product : product.times(power);
      power = rest > 1 ? power.times(power) : power;
    }
    return product;
  }

  /** Returns the logarithm of the determinant and its derivative. */
  public LogDeterminant logDeterminant() {
    ComplexLu lu = value.factored();
    ScaledProduct product = new ScaledProduct();
    lu.multiplyDeterminantInto(product);
    double[] trace = new double[2];
    lu.traceOfSolve(slope.pairs(), trace);
    return new LogDeterminant(new Complex(product.logAbs(), product.arg()), Pairs.at(trace, 0));
  }

  /** The logarithm of a function, and its derivative. */
  public record LogDeterminant(Complex log, Complex rate) {}
}
