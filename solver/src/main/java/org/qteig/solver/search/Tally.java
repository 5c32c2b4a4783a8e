package org.qteig.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * What is known about the eigenvalues of one winding number.
 *
 * @param zeros the eigenvalues to report; for real input, the upper one of each pair
 * @param count how many there are, if that is certain
 * @param warnings what is unresolved, and what else the reader must know
 */
public record Tally(List<Zero> zeros, OptionalInt count, List<String> warnings) {
  static final Tally NONE = new Tally(List.of(), OptionalInt.of(0), List.of());

  /** Returns what is known about the eigenvalues of both. */
  Tally plus(Tally other) {
    return new Tally(
        joined(zeros, other.zeros),
        count.isPresent() && other.count.isPresent()
            ? OptionalInt.of(count.getAsInt() + other.count.getAsInt())
            : OptionalInt.empty(),
        joined(warnings, other.warnings));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
