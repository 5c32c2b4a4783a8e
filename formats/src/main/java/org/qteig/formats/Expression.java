package org.qteig.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qteig.formats.algebra.Algebra;
import org.qteig.formats.algebra.Laurent;

/**
 * A node of a parsed expression. Any thread may evaluate it.
 *
 * <p>Where cancellation leaves a node too few correct digits, it is computed again with several
 * hundred more, and what still cannot be told from 0 is 0. That is how sin(pi) comes out exact,
 * while sin(1e-200) keeps its digits.
 */
final class Expression {
  /** Parameters that build on each other make a tree deeper than its brackets are. */
  private static final int MAX_DEPTH = 500;

  private static final int NO_SWEEP = -1;

  /** What a node does with the values of its operands. */
  interface Operation {
    Laurent apply(Algebra algebra, List<Laurent> operands);
  }

  /** Adds the place of a node to a fault. */
  interface Site extends Function<IllegalArgumentException, RuntimeException> {}

  private final Operation operation;
  private final List<Expression> operands;
  private final Site site;
  private final int sweep;
  private final boolean varies;
  private final int depth;

  // The values of a node that is the same at every point. Two threads may both compute one.
  private volatile @Nullable Laurent usual;
  private volatile @Nullable Laurent fine;

  private Expression(Operation operation, List<Expression> operands, Site site, int sweep) {
    this.operation = operation;
    this.operands = operands;
    this.site = site;
    this.sweep = sweep;
    boolean anyVaries = sweep != NO_SWEEP;
    int deepest = 0;
    for (Expression operand : operands) {
      anyVaries |= operand.varies;
      deepest = Math.max(deepest, operand.depth);
    }
    varies = anyVaries;
    depth = deepest + 1;
  }

  static Expression of(Laurent exact) {
    return new Expression((algebra, none) -> exact, List.of(), fault -> fault, NO_SWEEP);
  }

  /** Returns the index of the point in a sweep. */
  static Expression index(int sweep) {
    return new Expression((algebra, index) -> index.get(0), List.of(), fault -> fault, sweep);
  }

  /** Returns a node, which is evaluated at once unless it depends on a sweep. */
  static Expression of(
      Operation operation, List<Expression> operands, Site site, EvaluationState now) {
    Expression node = new Expression(operation, operands, site, NO_SWEEP);
    if (node.depth > MAX_DEPTH) {
      throw site.apply(
          new IllegalArgumentException(
              "with its parameters, it is more than " + MAX_DEPTH + " operations deep"));
    }
    if (node.varies) {
      return node;
    }
    Laurent value = node.value(now, false);
    return value.isExact() ? of(value) : node;
  }

  /** Returns what a conversion makes of the value at each point. */
  <T> Formula<T> formula(Function<Laurent, T> conversion, EvaluationState now) {
    if (!varies) {
      return Formula.of(conversion.apply(value(now, false)));
    }
    return point -> {
      point.extendBudget();
      return conversion.apply(value(point, false));
    };
  }

  private Laurent value(EvaluationState point, boolean isFine) {
    Laurent value = varies ? point.level(isFine).known().get(this) : isFine ? fine : usual;
    if (value != null) {
      return value;
    }
    value = compute(point, isFine);
    if (isFine) {
      value = value.withoutNoise();
    } else if (!value.hasDigits(point.digits() + Algebra.GUARD_DIGITS / 2)) {
      value = value(point, true);
    }
    if (varies) {
      point.level(isFine).known().put(this, value);
    } else if (isFine) {
      fine = value;
    } else {
      usual = value;
    }
    return value;
  }

  private Laurent compute(EvaluationState point, boolean isFine) {
    List<Laurent> values = new ArrayList<>(operands.size());
    for (Expression operand : operands) {
      values.add(operand.value(point, isFine));
    }
    if (sweep != NO_SWEEP) {
      values.add(Laurent.of(BigDecimal.valueOf(point.index(sweep))));
    }
    try {
      return operation.apply(point.level(isFine).algebra(), values);
    } catch (IllegalArgumentException e) {
      throw site.apply(e);
    }
  }
}
