package org.qteig.formats;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Correction;
import org.qteig.api.ExactComplex;
import org.qteig.api.FiniteChain;

/**
 * A problem that was read once and can be evaluated at each point of a sweep, by any thread. The
 * factories throw {@link InputException} for every fault that does not depend on the point.
 */
public final class ParametricProblem {
  private final ProblemParts parts;
  private final ParameterFlags flags;
  private final Parameters parameters;
  private final Map<String, Formula<ExactComplex>> values;
  private final List<String> warnings;

  ParametricProblem(ProblemParts parts, Scope scope) {
    this.parts = parts;
    flags = scope.flags();
    parameters = scope.parameters();
    values = scope.finish();
    warnings = scope.warnings().list();
  }

  /** Reads a problem file: JSON, a MAT-file, Octave's text or {@code .npz}. */
  public static ParametricProblem read(Path path, ParameterFlags flags) {
    return read(InputSource.of(path).watchedBy(flags.progress()), new Scope(flags));
  }

  /** Reads a stream to its end and leaves it open. Messages call it {@code sourceName}. */
  public static ParametricProblem read(InputStream in, String sourceName, ParameterFlags flags) {
    return read(InputSource.of(in, sourceName).watchedBy(flags.progress()), new Scope(flags));
  }

  private static ParametricProblem read(InputSource source, Scope scope) {
    return new ParametricProblem(ProblemReader.read(source, scope), scope);
  }

  /** Reads the values of {@code --symbol} and {@code --correction}, a file's name or a matrix. */
  public static ParametricProblem ofSymbol(
      String symbol, @Nullable String correction, ParameterFlags flags) {
    Scope scope = new Scope(flags);
    return typed(SymbolParser.expression(symbol, scope), correction, scope);
  }

  /** Reads the values of {@code --am}, {@code --ap} and {@code --correction}. */
  public static ParametricProblem ofLists(
      String am, String ap, @Nullable String correction, ParameterFlags flags) {
    Scope scope = new Scope(flags);
    return typed(SymbolParser.lists(am, ap, scope), correction, scope);
  }

  private static ParametricProblem typed(
      Formula<BlockSymbol> symbol, @Nullable String correction, Scope scope) {
    Formula<Correction> e =
        correction == null
            ? Formula.of(Correction.none())
            : CorrectionReader.read(correction, scope);
    return new ParametricProblem(ProblemParts.of(symbol.with(e, Chain::of)), scope);
  }

  /** Returns the name in the file. */
  public Optional<String> name() {
    return parts.name();
  }

  /** Returns the value of {@code metadata}, as strict JSON in one line. */
  public Optional<String> metadata() {
    return parts.metadata();
  }

  /** Returns what the reader skipped or had to guess. It is the same at every point. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns the problem at one point.
   *
   * @param indices one for each sweep, in their order and counted from 0; none without a sweep
   * @throws InputException if this point is bad, which does not affect the others
   */
  public ParsedProblem at(int... indices) {
    int[] copy = indices.clone();
    EvaluationState point = point(copy);
    Map<String, ExactComplex> known = values(values.keySet(), point);
    Chain chain = parts.chain().at(point);
    return new ParsedProblem(
        parts.name(),
        chain,
        parts
            .f()
            .map(
                f ->
                    FiniteChain.of(chain, f.matrix().at(point), (int) f.rows(), (int) f.columns())),
        parts.weight().map(weight -> weight.at(point)),
        parts.transpose(),
        known,
        parts.metadata(),
        warnings,
        (text, place) ->
            Formula.at(place, () -> new Scope(flags, parameters).number(text)).at(point(copy)));
  }

  /**
   * Returns the values of the swept parameters alone, also at a point where {@link #at} fails.
   *
   * @throws InputException if an end of one sweep depends on another sweep, and has no value here
   */
  public Map<String, ExactComplex> swept(int... indices) {
    return values(flags.sweptNames(), point(indices));
  }

  private EvaluationState point(int[] indices) {
    if (indices.length != flags.sweptNames().size()) {
      throw new IllegalArgumentException("give an index for each of " + flags.sweptNames());
    }
    return new EvaluationState(flags, indices);
  }

  private Map<String, ExactComplex> values(Collection<String> names, EvaluationState point) {
    Map<String, ExactComplex> known = new LinkedHashMap<>();
    names.forEach(name -> known.put(name, Objects.requireNonNull(values.get(name)).at(point)));
    return Collections.unmodifiableMap(known);
  }
}
