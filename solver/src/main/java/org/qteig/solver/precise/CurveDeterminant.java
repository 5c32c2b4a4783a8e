package org.qteig.solver.precise;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.qteig.api.Complex;

/**
 * The determinant at {@code λ = a(z)} as a function of the root {@code z}. Unlike the function of
 * λ, it stays analytic where {@code a'(z) = 0}, as at the edge of a band.
 */
final class CurveDeterminant implements Analytic {
  private final Operator operator;
  private final Form form;
  private final InnerFactor others;
  private final boolean zIsInner;
  private final BooleanSupplier stop;

  CurveDeterminant(
      Operator operator,
      Form form,
      List<Complex> otherInnerRoots,
      boolean zIsInner,
      BooleanSupplier stop) {
    this.operator = operator;
    this.form = form;
    this.others = new InnerFactor(otherInnerRoots, stop);
    this.zIsInner = zIsInner;
    this.stop = stop;
  }

  @Override
  public BigComplex at(BigComplex z, int bits) {
    BigComplex offset =
        Polynomials.value(operator.polynomial(BigComplex.ZERO, bits), z, bits)
            .dividedBy(z.power(operator.lowerDegree(), bits), bits);
    BigComplex[] b = operator.polynomial(offset, bits);
    BigComplex[] rest =
        Polynomials.quotient(b, new BigComplex[] {z.negate(), BigComplex.ONE}, bits);
    BigComplex[] s = others.of(rest, bits);
    SparseMatrix matrix = form.at(b, zIsInner ? Polynomials.withRoot(s, z, bits) : s, bits);
    return Elimination.determinant(matrix, bits, stop);
  }
}
