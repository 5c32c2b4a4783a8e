package org.qteig.formats;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qteig.api.Chain;
import org.qteig.api.ExactComplex;
import org.qteig.api.FiniteChain;

/**
 * A problem in which every parameter has a value.
 *
 * @param name the name in the file, which may hold any characters
 * @param chain the matrix, without {@code F}, the weight or the transpose
 * @param withF the finite matrices, if the problem gives {@code F}
 * @param weight the problem's own weight, which is positive
 * @param transpose whether the problem itself asks for the transpose, if it says
 * @param parameters all of them: those of the file in its order, then those of the flags
 * @param metadata the value of {@code metadata}, as strict JSON in one line
 * @param warnings what the reader skipped or had to guess
 * @param evaluator gives the values of flags at these parameters
 */
public record ParsedProblem(
    Optional<String> name,
    Chain chain,
    Optional<FiniteChain> withF,
    Optional<BigDecimal> weight,
    Optional<Boolean> transpose,
    Map<String, ExactComplex> parameters,
    Optional<String> metadata,
    List<String> warnings,
    Evaluator evaluator) {

  /** Evaluates expressions that may use the parameters. */
  public interface Evaluator {
    /**
     * Returns the value of an expression.
     *
     * @throws InputException beginning with {@code place}, if it has none
     */
    ExactComplex value(String expression, String place);
  }

  /**
   * Returns the finite matrices, with {@code F = 0} if none is given.
   *
   * @throws InputException if the chain is two-sided
   */
  public FiniteChain finite() {
    return withF.orElseGet(() -> InputException.at("left", () -> FiniteChain.of(chain)));
  }
}
