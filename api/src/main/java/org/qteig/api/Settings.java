package org.qteig.api;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The strategies and tolerances of a solver. Tolerances are relative to the problem's scale. The
 * builder throws {@link IllegalArgumentException} for a value out of range.
 */
public final class Settings {
  private final String basis;
  private final String winding;
  private final String newton;
  private final String initializer;
  private final boolean namesBasis;
  private final boolean namesWinding;
  private final Reduction reduction;
  private final List<Complex> starts;
  private final OptionalInt sectionSize;
  private final OptionalInt digits;
  private final BigDecimal weight;
  private final boolean transpose;
  private final int maxIterations;
  private final double stepTolerance;
  private final double residualTolerance;
  private final double accuracyTarget;
  private final Map<String, String> options;

  private Settings(Builder builder) {
    basis = builder.basis;
    winding = builder.winding;
    newton = builder.newton;
    initializer = builder.initializer;
    namesBasis = builder.namesBasis;
    namesWinding = builder.namesWinding;
    reduction = builder.reduction;
    starts = builder.starts;
    sectionSize = builder.sectionSize;
    digits = builder.digits;
    weight = builder.weight;
    transpose = builder.transpose;
    maxIterations = builder.maxIterations;
    stepTolerance = builder.stepTolerance;
    residualTolerance = builder.residualTolerance;
    accuracyTarget = builder.accuracyTarget;
    options = builder.options;
  }

  /** Returns a builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.basis = basis;
    builder.winding = winding;
    builder.newton = newton;
    builder.initializer = initializer;
    builder.namesBasis = namesBasis;
    builder.namesWinding = namesWinding;
    builder.reduction = reduction;
    builder.starts = starts;
    builder.sectionSize = sectionSize;
    builder.digits = digits;
    builder.weight = weight;
    builder.transpose = transpose;
    builder.maxIterations = maxIterations;
    builder.stepTolerance = stepTolerance;
    builder.residualTolerance = residualTolerance;
    builder.accuracyTarget = accuracyTarget;
    builder.options = options;
    return builder;
  }

  /** Returns the id of the {@code BasisProvider}; {@code frobenius} by default. */
  public String basis() {
    return basis;
  }

  /** Returns the id of the {@code WindingCounter}; {@code graeffe} by default. */
  public String winding() {
    return winding;
  }

  /**
   * Returns whether the basis was set by name. If not, and the default declines a block symbol, the
   * solver takes one that accepts it. This plays no part in {@link #equals}.
   *
   * @since 0.2.0
   */
  public boolean namesBasis() {
    return namesBasis;
  }

  /**
   * Returns whether the winding counter was set by name, as {@link #namesBasis} does for the basis.
   *
   * @since 0.2.0
   */
  public boolean namesWinding() {
    return namesWinding;
  }

  /** Returns the id of the {@code NewtonStep}; {@code trace} by default. */
  public String newton() {
    return newton;
  }

  /** Returns the id of the {@code InitialGuessProvider}; {@code auto} by default. */
  public String initializer() {
    return initializer;
  }

  /** Returns the reduction; the exact one by default. */
  public Reduction reduction() {
    return reduction;
  }

  /** Returns the starting points that {@code user-seed} hands out. */
  public List<Complex> starts() {
    return starts;
  }

  /** Returns the order of the finite section that gives starts, if one was chosen. */
  public OptionalInt sectionSize() {
    return sectionSize;
  }

  /** Returns the number of decimal digits to refine to, if double precision is not enough. */
  public OptionalInt digits() {
    return digits;
  }

  /**
   * Returns {@code R}, 1 by default: the solver works on {@code D⁻¹ A D} with {@code D = diag(1, R,
   * R², ...)}, and so finds the modes for which {@code v[j] / R^j} is square-summable.
   */
  public BigDecimal weight() {
    return weight;
  }

  /** Returns whether the transpose is solved in place of A. It is taken before the weight. */
  public boolean transpose() {
    return transpose;
  }

  /** Returns the budget of steps of one run of the Template Algorithm; 100 by default. */
  public int maxIterations() {
    return maxIterations;
  }

  /**
   * Returns the length of a Newton step below which an iteration has converged. It also stops where
   * rounding errors hide the determinant. It is 4e-16 by default.
   */
  public double stepTolerance() {
    return stepTolerance;
  }

  /**
   * Returns the largest residual of a vector that is accepted as an eigenvector of A. It is 1e-8 by
   * default.
   */
  public double residualTolerance() {
    return residualTolerance;
  }

  /**
   * Returns the estimated error above which an eigenvalue is refined in higher precision. It is
   * 5e-13 by default.
   */
  public double accuracyTarget() {
    return accuracyTarget;
  }

  /** Returns settings that only a plugin knows, sorted by name. */
  public Map<String, String> options() {
    return options;
  }

  /** Returns the default settings. */
  public static Settings defaults() {
    return builder().build();
  }

  static int requireRange(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " is " + value + ", but must be from " + least + " to the limit of " + most);
    }
    return value;
  }

  private static double requireTolerance(String name, double value) {
    if (!(value > 0 && value < 1)) {
      throw new IllegalArgumentException(name + " is " + value + ", but must be between 0 and 1");
    }
    return value;
  }

  private static BigDecimal requireWeight(BigDecimal weight) {
    if (!(weight.doubleValue() > 0 && Double.isFinite(weight.doubleValue()))) {
      throw new IllegalArgumentException(
          "weight is "
              + weight
              + ", but must be a positive number in the range of double precision");
    }
    return weight;
  }

  private static List<Complex> requireFinite(List<Complex> starts) {
    for (Complex start : starts) {
      if (!start.isFinite()) {
        throw new IllegalArgumentException("the start " + start + " is not a finite number");
      }
    }
    return List.copyOf(starts);
  }

  /**
   * Returns whether every setting is the same. Weights are compared by value, so 2 equals 2.0. The
   * order of the starts matters.
   *
   * @since 0.2.0
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings && values().equals(settings.values());
  }

  /**
   * Returns a hash code that agrees with {@link #equals}.
   *
   * @since 0.2.0
   */
  @Override
  public int hashCode() {
    return values().hashCode();
  }

  private List<Object> values() {
    return List.of(
        basis,
        winding,
        newton,
        initializer,
        reduction.id(),
        starts,
        sectionSize,
        digits,
        weight.stripTrailingZeros(),
        transpose,
        maxIterations,
        stepTolerance,
        residualTolerance,
        accuracyTarget,
        options);
  }

  @Override
  public String toString() {
    return String.join(", ", basis, winding, newton, initializer, reduction.id());
  }

  /** Builds {@link Settings}. */
  public static final class Builder {
    private String basis = "frobenius";
    private String winding = "graeffe";
    private String newton = "trace";
    private String initializer = "auto";
    private boolean namesBasis = false;
    private boolean namesWinding = false;
    private Reduction reduction = Reduction.EXACT;
    private List<Complex> starts = List.of();
    private OptionalInt sectionSize = OptionalInt.empty();
    private OptionalInt digits = OptionalInt.empty();
    private BigDecimal weight = BigDecimal.ONE;
    private boolean transpose = false;
    private int maxIterations = 100;
    private double stepTolerance = 4e-16;
    private double residualTolerance = 1e-8;
    private double accuracyTarget = 5e-13;
    private Map<String, String> options = Map.of();

    private Builder() {}

    /** Sets {@link Settings#basis}. */
    public Builder basis(String basis) {
      this.basis = Objects.requireNonNull(basis);
      namesBasis = true;
      return this;
    }

    /** Sets {@link Settings#winding}. */
    public Builder winding(String winding) {
      this.winding = Objects.requireNonNull(winding);
      namesWinding = true;
      return this;
    }

    /** Sets {@link Settings#newton}. */
    public Builder newton(String newton) {
      this.newton = Objects.requireNonNull(newton);
      return this;
    }

    /** Sets {@link Settings#initializer}. */
    public Builder initializer(String initializer) {
      this.initializer = Objects.requireNonNull(initializer);
      return this;
    }

    /** Sets {@link Settings#reduction}. */
    public Builder reduction(Reduction reduction) {
      this.reduction = reduction;
      return this;
    }

    /** Sets {@link Settings#starts}. */
    public Builder starts(List<Complex> starts) {
      this.starts = requireFinite(starts);
      return this;
    }

    /** Sets {@link Settings#sectionSize}. */
    public Builder sectionSize(int sectionSize) {
      this.sectionSize =
          OptionalInt.of(requireRange("sectionSize", sectionSize, 1, InputLimits.MAX_SECTION_SIZE));
      return this;
    }

    /** Sets {@link Settings#digits}. */
    public Builder digits(int digits) {
      this.digits = OptionalInt.of(requireRange("digits", digits, 1, InputLimits.MAX_DIGITS));
      return this;
    }

    /** Sets {@link Settings#weight}. */
    public Builder weight(BigDecimal weight) {
      this.weight = requireWeight(weight);
      return this;
    }

    /** Sets {@link Settings#transpose}. */
    public Builder transpose(boolean transpose) {
      this.transpose = transpose;
      return this;
    }

    /** Sets {@link Settings#maxIterations}. */
    public Builder maxIterations(int maxIterations) {
      this.maxIterations = requireRange("maxIterations", maxIterations, 1, 100_000);
      return this;
    }

    /** Sets {@link Settings#stepTolerance}. */
    public Builder stepTolerance(double stepTolerance) {
      this.stepTolerance = requireTolerance("stepTolerance", stepTolerance);
      return this;
    }

    /** Sets {@link Settings#residualTolerance}. */
    public Builder residualTolerance(double residualTolerance) {
      this.residualTolerance = requireTolerance("residualTolerance", residualTolerance);
      return this;
    }

    /** Sets {@link Settings#accuracyTarget}. */
    public Builder accuracyTarget(double accuracyTarget) {
      this.accuracyTarget = requireTolerance("accuracyTarget", accuracyTarget);
      return this;
    }

    /** Sets {@link Settings#options}. */
    public Builder options(Map<String, String> options) {
      this.options = Collections.unmodifiableMap(new TreeMap<>(options));
      return this;
    }

    /** Returns the value. */
    public Settings build() {
      return new Settings(this);
    }
  }
}
