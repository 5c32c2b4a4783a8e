package org.qteig.formats;

import java.util.ArrayList;
import java.util.List;
import org.qteig.api.ExactComplex;
import org.qteig.api.InputLimits;

/** Collects {@code am} or {@code ap} as numbers. Any number of trailing zeros takes no memory. */
final class Coefficients implements CoefficientList {
  private final List<ExactComplex> values = new ArrayList<>();

  void add(ExactComplex value) {
    if (values.size() <= InputLimits.MAX_DEGREE) {
      values.add(value);
    } else if (!value.isZero()) {
      throw new IllegalArgumentException(
          "the degree is above the limit of " + InputLimits.MAX_DEGREE);
    }
  }

  @Override
  public String kind() {
    return "numbers";
  }

  List<ExactComplex> values() {
    return values;
  }
}
