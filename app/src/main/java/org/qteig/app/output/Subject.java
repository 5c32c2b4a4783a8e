package org.qteig.app.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qteig.api.ExactComplex;
import org.qteig.formats.ParsedProblem;

/**
 * What a result or an error is about, as far as that is known.
 *
 * @param number the line of a batch or the point of a sweep, counted from 1, or else 0
 * @param metadata JSON to repeat
 * @param problem what was read, if it could be
 * @param warnings those about the input, as opposed to the answer
 */
public record Subject(
    long number,
    Optional<String> name,
    Optional<String> metadata,
    Map<String, ExactComplex> parameters,
    @Nullable ParsedProblem problem,
    List<String> warnings) {
  /** Returns the subject of something that has no problem. */
  public static Subject bare(long number, List<String> warnings) {
    return new Subject(number, Optional.empty(), Optional.empty(), Map.of(), null, warnings);
  }

  /** Returns the subject of a problem. */
  public static Subject of(long number, ParsedProblem problem, List<String> warnings) {
    return new Subject(
        number, problem.name(), problem.metadata(), problem.parameters(), problem, warnings);
  }
}
