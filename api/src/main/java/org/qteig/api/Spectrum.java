package org.qteig.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The isolated eigenvalues and the continuous sets of a matrix. */
public final class Spectrum {
  private final Settings settings;
  private final List<Eigenvalue> eigenvalues;
  private final boolean complete;
  private final OptionalInt expectedCount;
  private final List<ContinuousSet> continuous;
  private final @Nullable Band band;
  private final List<String> warnings;

  private Spectrum(Builder builder) {
    settings = builder.settings;
    eigenvalues = builder.eigenvalues;
    complete = builder.complete;
    expectedCount = builder.expectedCount;
    continuous = builder.continuous;
    band = builder.band;
    warnings = builder.warnings;
  }

  /** Returns a builder of an empty, incomplete result. */
  public static Builder builder(Settings settings) {
    return new Builder(settings);
  }

  /** Returns a builder that starts from this value. */
  public Builder toBuilder() {
    Builder builder = new Builder(settings);
    builder.eigenvalues = eigenvalues;
    builder.complete = complete;
    builder.expectedCount = expectedCount;
    builder.continuous = continuous;
    builder.band = band;
    builder.warnings = warnings;
    return builder;
  }

  /** Returns the settings that made this result. */
  public Settings settings() {
    return settings;
  }

  /** Returns the isolated eigenvalues that were found, by real part and then imaginary part. */
  public List<Eigenvalue> eigenvalues() {
    return eigenvalues;
  }

  /**
   * Returns whether the multiplicities found add up to an independent count. The count is
   * numerical, not a proof, and leaves out the curve {@code a(T)} itself. If this is false, {@link
   * #warnings} say what is unresolved and where.
   */
  public boolean isComplete() {
    return complete;
  }

  /** Returns the number of isolated eigenvalues, with multiplicity, if it could be counted. */
  public OptionalInt expectedCount() {
    return expectedCount;
  }

  /** Returns one entry for each positive winding number that occurs, in rising order. */
  public List<ContinuousSet> continuous() {
    return continuous;
  }

  /** Returns the essential spectrum, if the matrix is Hermitian. */
  public Optional<Band> band() {
    return Optional.ofNullable(band);
  }

  /** Returns what a reader of the result must know, in sentences. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return eigenvalues + (complete ? ", complete" : ", not known to be complete");
  }

  /** Builds {@link Spectrum}. */
  public static final class Builder {
    private Settings settings;
    private List<Eigenvalue> eigenvalues = List.of();
    private boolean complete = false;
    private OptionalInt expectedCount = OptionalInt.empty();
    private List<ContinuousSet> continuous = List.of();
    private @Nullable Band band;
    private List<String> warnings = List.of();

    private Builder(Settings settings) {
      this.settings = settings;
    }

    /** Sets {@link Spectrum#settings}. */
    public Builder settings(Settings settings) {
      this.settings = settings;
      return this;
    }

    /** Sets {@link Spectrum#eigenvalues}. */
    public Builder eigenvalues(List<Eigenvalue> eigenvalues) {
      this.eigenvalues = List.copyOf(eigenvalues);
      return this;
    }

    /** Sets {@link Spectrum#isComplete}. */
    public Builder complete(boolean complete) {
      this.complete = complete;
      return this;
    }

    /** Sets {@link Spectrum#expectedCount}. */
    public Builder expectedCount(int expectedCount) {
      this.expectedCount = OptionalInt.of(expectedCount);
      return this;
    }

    /** Sets {@link Spectrum#continuous}. */
    public Builder continuous(List<ContinuousSet> continuous) {
      this.continuous = List.copyOf(continuous);
      return this;
    }

    /** Sets {@link Spectrum#band}. */
    public Builder band(Band band) {
      this.band = band;
      return this;
    }

    /** Sets {@link Spectrum#warnings}. */
    public Builder warnings(List<String> warnings) {
      this.warnings = List.copyOf(warnings);
      return this;
    }

    /** Returns the value. */
    public Spectrum build() {
      return new Spectrum(this);
    }
  }
}
