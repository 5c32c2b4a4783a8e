package org.qteig.solver.scalar;

import java.util.List;
import java.util.function.Supplier;
import org.qteig.api.spi.BasisProvider;
import org.qteig.solver.model.CharacteristicFunction;
import org.qteig.solver.model.Evaluator;
import org.qteig.solver.model.NullSpaceSolver;
import org.qteig.solver.model.Projection;
import org.qteig.solver.model.ReferenceEvaluator;

/**
 * One form of a scalar problem, joined to the bases that it is evaluated with.
 *
 * @param witnesses gives the families that show its rounding errors
 */
record ScalarFunction(
    FormFamily forms,
    int winding,
    Projection projection,
    BasisProvider bases,
    Supplier<List<FormFamily>> witnesses,
    Supplier<Residuals> residuals)
    implements CharacteristicFunction {
  private DeterminantForm form() {
    return forms.form(winding, projection);
  }

  @Override
  public int excess() {
    return form().excess();
  }

  @Override
  public double cost() {
    return form().cost();
  }

  @Override
  public int innerDegree() {
    return form().innerDegree();
  }

  @Override
  public int outerDegree() {
    return forms.matrix().size() + 1;
  }

  @Override
  public int depth() {
    return form().depth();
  }

  @Override
  public Evaluator evaluator() {
    return new FormEvaluator<>(
        NormalisedBasis.of(bases, forms.matrix().symbol()), form(), forms.matrix());
  }

  @Override
  public ReferenceEvaluator reference() {
    return new WitnessedEvaluator(
        inOwnBasis(forms), witnesses.get().stream().map(this::inOwnBasis).toList());
  }

  @Override
  public NullSpaceSolver nullSpaces() {
    return new InverseIteration(inOwnBasis(forms), form().excess() <= 0, residuals.get());
  }

  private FormEvaluator<ReferenceBasis> inOwnBasis(FormFamily family) {
    return new FormEvaluator<>(
        new ReferenceBasis(family.matrix().symbol()),
        family.form(winding, projection),
        family.matrix());
  }
}
