package org.qteig.formats;

import java.util.HashMap;
import java.util.Map;
import org.qteig.api.InputLimits;
import org.qteig.formats.algebra.Algebra;
import org.qteig.formats.algebra.Laurent;

/** The work on expressions at one point of a sweep, or while reading. It belongs to one thread. */
final class Evaluation {
  /**
   * Even without {@code --digits}, the solver separates clusters in high precision. It sees a
   * defective eigenvalue as several if the matrix is rounded to 64 digits, and as one from 72 on.
   */
  private static final int LEAST_DIGITS = 300;

  /** A sweep pays for each digit at every point. */
  private static final int LEAST_DIGITS_IN_SWEEPS = 80;

  /** An eigenvalue of multiplicity k may keep only one in k digits of the matrix. */
  private static final int MULTIPLICITY = 4;

  /** Enough for terms of size 1 to cancel down to the smallest double. */
  private static final int CANCELLED_DIGITS = 400;

  /** One precision, and the values that were computed in it. */
  record Level(Algebra algebra, Map<Expression, Laurent> known) {}

  private final int digits;
  private final int[] indices;
  private final Level usual;
  private final Level fine;

  /** Takes the index of the point in each sweep. */
  Evaluation(ParameterFlags flags, int... indices) {
    int least = flags.isSweep() ? LEAST_DIGITS_IN_SWEEPS : LEAST_DIGITS;
    this.digits = least + Math.min(MULTIPLICITY * flags.digits(), InputLimits.MAX_DIGITS);
    this.indices = indices;
    usual = new Level(new Algebra(digits, 0), new HashMap<>());
    fine = new Level(new Algebra(digits, CANCELLED_DIGITS), new HashMap<>());
  }

  /** Returns the digits to which a value is rounded if it is not exact. */
  int digits() {
    return digits;
  }

  int index(int sweep) {
    return indices[sweep];
  }

  Level level(boolean isFine) {
    return isFine ? fine : usual;
  }

  /** Allows for one more expression of ordinary cost. */
  void extendBudget() {
    usual.algebra().extendBudget();
    fine.algebra().extendBudget();
  }
}
