package org.qteig.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An eigenvalue, with what is known about its accuracy and its eigenvectors. */
public final class Eigenvalue {
  private final Complex value;
  private final Status status;
  private final int multiplicity;
  private final int winding;
  private final int iterations;
  private final double residual;
  private final double errorEstimate;
  private final double decayRate;
  private final @Nullable End end;
  private final @Nullable PreciseValue precise;
  private final Supplier<List<Eigenvector>> eigenvectors;

  private Eigenvalue(Builder builder) {
    end = builder.end;
    value = builder.value;
    status = builder.status;
    multiplicity = builder.multiplicity;
    winding = builder.winding;
    iterations = builder.iterations;
    residual = builder.residual;
    errorEstimate = builder.errorEstimate;
    decayRate = builder.decayRate;
    precise = builder.precise;
    eigenvectors = builder.eigenvectors;
  }

  /** Returns a builder of a simple eigenvalue. */
  public static Builder builder(Complex value, Status status) {
    return new Builder(value, status);
  }

  /** Returns a builder that starts from this value. */
  public Builder toBuilder() {
    Builder builder = new Builder(value, status);
    builder.multiplicity = multiplicity;
    builder.winding = winding;
    builder.iterations = iterations;
    builder.residual = residual;
    builder.errorEstimate = errorEstimate;
    builder.decayRate = decayRate;
    builder.precise = precise;
    builder.eigenvectors = eigenvectors;
    builder.end = end;
    return builder;
  }

  /** Returns the eigenvalue in double precision. */
  public Complex value() {
    return value;
  }

  /** Returns the kind of eigenvalue: a status that {@link Status#isEigenvalue}. */
  public Status status() {
    return status;
  }

  /** Returns the algebraic multiplicity; in a continuous set, the number of eigenvectors. */
  public int multiplicity() {
    return multiplicity;
  }

  /** Returns the winding number of {@code a - λ}. */
  public int winding() {
    return winding;
  }

  /** Returns the number of steps of the Template Algorithm that reached it. */
  public int iterations() {
    return iterations;
  }

  /**
   * Returns {@code ‖(A - λI)v‖ / (‖A‖∞ ‖v‖)} over the rows that are not pure Toeplitz rows and the
   * entries of {@code v} that they involve.
   */
  public double residual() {
    return residual;
  }

  /**
   * Returns an estimate of the absolute error of {@link #value}, from its conditioning and the
   * rounding of the input. It errs on the large side.
   */
  public double errorEstimate() {
    return errorEstimate;
  }

  /**
   * Returns the largest modulus of a root of {@code a(z) - λ} inside the unit circle, or with a
   * weight inside the circle of that radius; 0 if there is none.
   */
  public double decayRate() {
    return decayRate;
  }

  /**
   * Returns the refined value, if {@link Settings#digits} asked for one and refinement succeeded.
   */
  public Optional<PreciseValue> precise() {
    return Optional.ofNullable(precise);
  }

  /**
   * Returns an orthonormal basis of the eigenspace, computed anew at each call. The first entry of
   * each vector that is not negligible is real and positive.
   */
  public List<Eigenvector> eigenvectors() {
    return eigenvectors.get();
  }

  /**
   * Returns the end at which an outlier of a {@link FiniteChain} lives. Its {@link #decayRate} and
   * its eigenvectors count rows from that end, and the rate is above 1 if they grow away from it.
   *
   * @since 0.2.0
   */
  public Optional<End> end() {
    return Optional.ofNullable(end);
  }

  @Override
  public String toString() {
    return multiplicity == 1 ? value.toString() : value + " (multiplicity " + multiplicity + ")";
  }

  /** Builds {@link Eigenvalue}. */
  public static final class Builder {
    private Complex value;
    private Status status;
    private int multiplicity = 1;
    private int winding = 0;
    private int iterations = 0;
    private double residual = 0;
    private double errorEstimate = 0;
    private double decayRate = 0;
    private @Nullable End end;
    private @Nullable PreciseValue precise;
    private Supplier<List<Eigenvector>> eigenvectors = List::of;

    private Builder(Complex value, Status status) {
      this.value = value;
      this.status = status;
    }

    /** Sets {@link Eigenvalue#value}. */
    public Builder value(Complex value) {
      this.value = value;
      return this;
    }

    /** Sets {@link Eigenvalue#status}. */
    public Builder status(Status status) {
      this.status = status;
      return this;
    }

    /** Sets {@link Eigenvalue#multiplicity}. */
    public Builder multiplicity(int multiplicity) {
      this.multiplicity = multiplicity;
      return this;
    }

    /** Sets {@link Eigenvalue#winding}. */
    public Builder winding(int winding) {
      this.winding = winding;
      return this;
    }

    /** Sets {@link Eigenvalue#iterations}. */
    public Builder iterations(int iterations) {
      this.iterations = iterations;
      return this;
    }

    /** Sets {@link Eigenvalue#residual}. */
    public Builder residual(double residual) {
      this.residual = residual;
      return this;
    }

    /** Sets {@link Eigenvalue#errorEstimate}. */
    public Builder errorEstimate(double errorEstimate) {
      this.errorEstimate = errorEstimate;
      return this;
    }

    /** Sets {@link Eigenvalue#decayRate}. */
    public Builder decayRate(double decayRate) {
      this.decayRate = decayRate;
      return this;
    }

    /** Sets {@link Eigenvalue#precise}. */
    public Builder precise(PreciseValue precise) {
      this.precise = precise;
      return this;
    }

    /** Sets {@link Eigenvalue#eigenvectors}. */
    public Builder eigenvectors(Supplier<List<Eigenvector>> eigenvectors) {
      this.eigenvectors = eigenvectors;
      return this;
    }

    /**
     * Sets {@link Eigenvalue#end}.
     *
     * @since 0.2.0
     */
    public Builder end(End end) {
      this.end = end;
      return this;
    }

    /** Returns the value. */
    public Eigenvalue build() {
      return new Eigenvalue(this);
    }
  }
}
