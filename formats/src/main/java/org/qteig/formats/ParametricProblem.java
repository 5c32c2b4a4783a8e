package org.qteig.formats;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Correction;
import org.qteig.api.ExactComplex;
import org.qteig.api.Symbol;

/**
 * A problem that was read once and can be evaluated at each point of a sweep, by any thread. The
 * factories throw {@link InputException} for every fault that does not depend on the point.
 */
public final class ParametricProblem {
  private final ParsedProblem problem;

  ParametricProblem(ParsedProblem problem, ParameterFlags flags) {
    if (!flags.given().isEmpty()) {
      throw new InputException(flags.given().get(0).place(), "the problem has no parameters");
    }
    this.problem = problem;
  }

  /** Reads a problem file. */
  public static ParametricProblem read(Path path, ParameterFlags flags) {
    return new ParametricProblem(ProblemReader.read(path), flags);
  }

  /** Reads a stream to its end and leaves it open. Messages call it {@code sourceName}. */
  public static ParametricProblem read(InputStream in, String sourceName, ParameterFlags flags) {
    return new ParametricProblem(ProblemReader.read(in, sourceName), flags);
  }

  /** Reads the values of {@code --symbol} and {@code --correction}, a file's name or a matrix. */
  public static ParametricProblem ofSymbol(
      String symbol, @Nullable String correction, ParameterFlags flags) {
    return typed(SymbolParser.expression(symbol), correction, flags);
  }

  /** Reads the values of {@code --am}, {@code --ap} and {@code --correction}. */
  public static ParametricProblem ofLists(
      String am, String ap, @Nullable String correction, ParameterFlags flags) {
    return typed(SymbolParser.lists(am, ap), correction, flags);
  }

  private static ParametricProblem typed(
      Symbol symbol, @Nullable String correction, ParameterFlags flags) {
    Correction e =
        correction == null ? Correction.none() : CorrectionReader.read(Path.of(correction));
    return new ParametricProblem(
        new ParsedProblem(Optional.empty(), Chain.of(BlockSymbol.of(symbol), e)), flags);
  }

  /** Returns the name in the file. */
  public Optional<String> name() {
    return problem.name();
  }

  /** Returns the value of {@code metadata}, as strict JSON in one line. */
  public Optional<String> metadata() {
    return problem.metadata();
  }

  /** Returns what the reader skipped or had to guess. It is the same at every point. */
  public List<String> warnings() {
    return problem.warnings();
  }

  /**
   * Returns the problem at one point.
   *
   * @param indices one for each sweep, in their order and counted from 0; none without a sweep
   * @throws InputException if this point is bad, which does not affect the others
   */
  public ParsedProblem at(int... indices) {
    return problem;
  }

  /**
   * Returns the values of the swept parameters alone, also at a point where {@link #at} fails.
   *
   * @throws InputException if an end of one sweep depends on another sweep, and has no value here
   */
  public Map<String, ExactComplex> swept(int... indices) {
    return problem.parameters();
  }
}
