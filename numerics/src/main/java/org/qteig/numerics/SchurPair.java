package org.qteig.numerics;

import org.qteig.api.Complex;

/** The invariant pair of the first p roots of a Schur form: {@code U = Z1, S = B11⁻¹ A11}. */
final class SchurPair implements InvariantPair {
  private final SchurPencil pencil;
  private final int p;
  private final int order;
  private final int centre;
  private final SplitRows basis;
  private final SplitRows shift;

  /** Takes a form whose first p roots are finite, and the {@link CompanionPencil#centre}. */
  SchurPair(SchurPencil pencil, int p, int centre) {
    this.pencil = pencil;
    this.p = p;
    this.centre = centre;
    order = pencil.order();
    basis = pencil.adjoint().part(0, 0, p, order).adjoint();
    shift = pencil.a().part(0, 0, p, p).divideFromLeft(pencil.b());
  }

  @Override
  public ComplexMatrix basis() {
    return basis.toMatrix();
  }

  @Override
  public ComplexMatrix shift() {
    return shift.toMatrix();
  }

  /** Puts {@code U' = Z2 X} into {@code A U' - B U' S + A' U = B U S'}. */
  @Override
  public Derivatives derivatives() {
    SplitRows g = pencil.forcing().times(basis.part(centre, 0, pencil.forcing().columns, p));
    new GeneralisedSylvester(pencil, p).solveRight(shift, g);
    return new Derivatives(
        complement().adjoint().times(g.part(p, 0, order - p, p)).toMatrix(),
        g.part(0, 0, p, p).divideFromLeft(pencil.b()).toMatrix());
  }

  @Override
  public ComplexMatrix dual() {
    SplitRows oblique = new GeneralisedSylvester(pencil, p).solveLeft().times(complement());
    return oblique.add(Complex.ONE, pencil.adjoint()).toMatrix();
  }

  /** Returns {@code Z2*}. */
  private SplitRows complement() {
    return pencil.adjoint().part(p, 0, order - p, order);
  }
}
