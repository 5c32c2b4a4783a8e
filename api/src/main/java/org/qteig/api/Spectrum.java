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
  private final @Nullable Segment segment;
  private final List<Band> bands;
  private final List<CurveZero> curveZeros;
  private final List<String> warnings;
  private final @Nullable Extent essentialExtent;
  private final List<Integer> windings;
  private final List<LimitArc> arcs;

  private Spectrum(Builder builder) {
    essentialExtent = builder.essentialExtent;
    windings = builder.windings;
    arcs = builder.arcs;
    settings = builder.settings;
    eigenvalues = builder.eigenvalues;
    complete = builder.complete;
    expectedCount = builder.expectedCount;
    continuous = builder.continuous;
    band = builder.band;
    segment = builder.segment;
    bands = builder.bands;
    curveZeros = builder.curveZeros;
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
    builder.segment = segment;
    builder.bands = bands;
    builder.curveZeros = curveZeros;
    builder.warnings = warnings;
    builder.arcs = arcs;
    builder.windings = windings;
    builder.essentialExtent = essentialExtent;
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

  /**
   * Returns one entry for each winding number that has a region full of eigenvalues, in rising
   * order. Every positive one has; with blocks or two sides, others may too.
   */
  public List<ContinuousSet> continuous() {
    return continuous;
  }

  /**
   * Returns the intervals of the essential spectrum, rising and disjoint, if it is real; otherwise
   * none. A flat band has equal ends.
   *
   * @since 0.2.0
   */
  public List<Band> bands() {
    return bands;
  }

  /** Returns the {@link #segment}, if there is one and it is real. */
  public Optional<Band> band() {
    return Optional.ofNullable(band);
  }

  /**
   * Returns the shortest segment that holds the essential spectrum, if the matrix is Hermitian up
   * to a shift, a rotation and a bounded diagonal similarity. All eigenvalues then lie on the line
   * through it.
   *
   * @since 0.2.0
   */
  public Optional<Segment> segment() {
    return Optional.ofNullable(segment);
  }

  /**
   * Returns the embedded and the generalised eigenvalues on the curve {@code a(T)}, by real part
   * and then imaginary part. If some may be missing, {@link #warnings} say so.
   *
   * @since 0.2.0
   */
  public List<CurveZero> curveZeros() {
    return curveZeros;
  }

  /** Returns what a reader of the result must know, in sentences. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns the arcs that the eigenvalues of a {@link FiniteChain} fill as it grows. They take the
   * place of the essential spectrum. There are none for an infinite matrix.
   *
   * @since 0.2.0
   */
  public List<LimitArc> arcs() {
    return arcs;
  }

  /**
   * Returns the winding numbers other than 0 that some region has, in rising order. All points of
   * such a region belong to the spectrum, whether or not they are eigenvalues, and long finite
   * matrices behave otherwise there.
   *
   * @since 0.2.0
   */
  public List<Integer> windings() {
    return windings;
  }

  /**
   * Returns how far the curve {@code a(T)} reaches, or the {@link #arcs} if there are any. It is
   * missing only if the work was cut short.
   *
   * @since 0.2.0
   */
  public Optional<Extent> essentialExtent() {
    return Optional.ofNullable(essentialExtent);
  }

  /**
   * Returns the spectral radius and abscissa, if the list {@link #isComplete}. No region of the
   * spectrum reaches further than the curve round it.
   *
   * @since 0.2.0
   */
  public Optional<Extent> extent() {
    return essentialExtent()
        .filter(unused -> complete)
        .map(
            essential ->
                eigenvalues.stream()
                    .map(e -> Extent.of(e.value()))
                    .reduce(essential, Extent::union));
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
    private @Nullable Segment segment;
    private List<Band> bands = List.of();
    private List<CurveZero> curveZeros = List.of();
    private List<String> warnings = List.of();
    private @Nullable Extent essentialExtent;
    private List<Integer> windings = List.of();
    private List<LimitArc> arcs = List.of();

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

    /**
     * Sets {@link Spectrum#bands}.
     *
     * @since 0.2.0
     */
    public Builder bands(List<Band> bands) {
      this.bands = List.copyOf(bands);
      return this;
    }

    /** Sets {@link Spectrum#band}. */
    public Builder band(Band band) {
      this.band = band;
      return this;
    }

    /**
     * Sets {@link Spectrum#segment}.
     *
     * @since 0.2.0
     */
    public Builder segment(Segment segment) {
      this.segment = segment;
      return this;
    }

    /**
     * Sets {@link Spectrum#curveZeros}.
     *
     * @since 0.2.0
     */
    public Builder curveZeros(List<CurveZero> curveZeros) {
      this.curveZeros = List.copyOf(curveZeros);
      return this;
    }

    /** Sets {@link Spectrum#warnings}. */
    public Builder warnings(List<String> warnings) {
      this.warnings = List.copyOf(warnings);
      return this;
    }

    /**
     * Sets {@link Spectrum#arcs}.
     *
     * @since 0.2.0
     */
    public Builder arcs(List<LimitArc> arcs) {
      this.arcs = List.copyOf(arcs);
      return this;
    }

    /**
     * Sets {@link Spectrum#windings}.
     *
     * @since 0.2.0
     */
    public Builder windings(List<Integer> windings) {
      this.windings = List.copyOf(windings);
      return this;
    }

    /**
     * Sets {@link Spectrum#essentialExtent}.
     *
     * @since 0.2.0
     */
    public Builder essentialExtent(Extent essentialExtent) {
      this.essentialExtent = essentialExtent;
      return this;
    }

    /** Returns the value. */
    public Spectrum build() {
      return new Spectrum(this);
    }
  }
}
