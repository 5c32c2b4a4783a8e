package org.qteig.solver.scalar;

import java.util.List;
import org.qteig.api.Complex;
import org.qteig.api.spi.BasisEvaluator;
import org.qteig.solver.model.LogValue;

/**
 * One way to evaluate the determinant in the regions of one winding number. A form is immutable.
 * Where Φ is tall, it stands for one square projection.
 */
public interface DeterminantForm {
  /** Returns the winding number that this form is for. */
  int winding();

  /**
   * Returns the number of columns of Φ minus that of its rows: positive in a continuous set,
   * negative if it is tall.
   */
  default int excess() {
    return winding();
  }

  /** Returns about how many complex multiplications one value takes. */
  double cost();

  /** Returns a bound on the powers of the inner roots in the determinant. */
  int innerDegree();

  /** Returns {@link org.qteig.solver.model.CharacteristicFunction#depth}. */
  default int depth() {
    return 0;
  }

  /** Returns a new workspace. */
  Workspace workspace();

  /** Evaluates a form, for one thread at a time. */
  interface Workspace {
    /**
     * Factors Φ and returns its determinant, which means nothing where Φ is wide.
     *
     * @param basis a normalised basis that has been moved to λ
     */
    LogValue evaluate(Complex lambda, BasisEvaluator basis);

    /**
     * Takes one step of inverse iteration from each of {@code count} generic vectors.
     *
     * @param basis a normalised basis that has been moved to λ
     * @return the leading entries, at least p, of vectors that the inner roots continue
     */
    List<double[]> nullVectors(Complex lambda, BasisEvaluator basis, int count);

    /**
     * Returns {@link org.qteig.solver.model.NullSpaceSolver#distantMiss}, with a basis that has
     * been moved to λ.
     */
    default double distantMiss(Complex lambda, BasisEvaluator basis) {
      return 0;
    }
  }
}
