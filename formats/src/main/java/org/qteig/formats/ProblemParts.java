package org.qteig.formats;

import java.math.BigDecimal;
import java.util.Optional;
import org.qteig.api.Chain;
import org.qteig.api.InputLimits;
import org.qteig.api.Settings;

/** What a reader found, before the parameters have values. See {@link ParsedProblem}. */
record ProblemParts(
    Optional<String> name,
    Formula<Chain> chain,
    Optional<SizedMatrix> f,
    Optional<Formula<BigDecimal>> weight,
    Optional<Boolean> transpose,
    Optional<String> metadata) {

  static ProblemParts of(Formula<Chain> chain) {
    return new ProblemParts(
        Optional.empty(),
        chain,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** Returns the weight, if the solver takes it. */
  static BigDecimal checkedWeight(BigDecimal weight) {
    return Settings.builder().weight(weight).build().weight();
  }

  /** Returns {@code F}, or nothing if it has no entries at all, as {@code []} has not. */
  static Optional<SizedMatrix> checkedF(SizedMatrix f, boolean twoSided) {
    if (f.rows() == 0 || f.columns() == 0) {
      return Optional.empty();
    }
    if (twoSided) {
      throw new IllegalArgumentException("a chain with \"left\" has no last corner for F");
    }
    if (Math.max(f.rows(), f.columns()) > InputLimits.MAX_SIZE) {
      throw new IllegalArgumentException(
          "F passes the limit of " + InputLimits.MAX_SIZE + " rows and columns");
    }
    return Optional.of(f);
  }
}
