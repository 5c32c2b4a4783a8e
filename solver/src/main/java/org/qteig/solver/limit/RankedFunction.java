package org.qteig.solver.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.solver.model.Boundary;
import org.qteig.solver.model.CharacteristicFunction;
import org.qteig.solver.model.Evaluator;
import org.qteig.solver.model.LogValue;
import org.qteig.solver.model.NullSpaceSolver;
import org.qteig.solver.model.ReferenceEvaluator;

/**
 * The determinant of winding number 0 of a problem, continued to the whole plane on its q smallest
 * roots.
 */
record RankedFunction(CharacteristicFunction function, Boundary boundary)
    implements CharacteristicFunction {
  @Override
  public int excess() {
    return 0;
  }

  @Override
  public double cost() {
    return function.cost();
  }

  @Override
  public int innerDegree() {
    return function.innerDegree();
  }

  @Override
  public int outerDegree() {
    return function.outerDegree();
  }

  @Override
  public Evaluator evaluator() {
    return new RankedEvaluator(function.evaluator(), boundary);
  }

  @Override
  public ReferenceEvaluator reference() {
    return new Witnessed(function.reference(), boundary);
  }

  /**
   * Serves only where the unit circle separates the roots. Elsewhere another weight must give the
   * vectors.
   */
  @Override
  public NullSpaceSolver nullSpaces() {
    return function.nullSpaces();
  }

  private static final class Witnessed extends RankedEvaluator implements ReferenceEvaluator {
    private final ReferenceEvaluator reference;

    Witnessed(ReferenceEvaluator reference, Boundary boundary) {
      super(reference, boundary);
      this.reference = reference;
    }

    /** Takes them a few ulps away, so that their roots have rounding errors of their own. */
    @Override
    public @Nullable List<LogValue> witnesses(Complex lambda) {
      Complex point = NullSpaceSolver.beside(lambda);
      List<LogValue> values = new ArrayList<>();
      return reference.witnessesPass(point, innerRoots(point), values::add) ? values : null;
    }

    @Override
    public boolean witnessesPass(
        Complex lambda, List<Complex> innerRoots, Predicate<LogValue> test) {
      return reference.witnessesPass(lambda, innerRoots, test);
    }
  }
}
