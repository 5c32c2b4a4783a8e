package org.qteig.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The result of one run of the Template Algorithm. */
public final class Outcome {
  private final Limit limit;
  private final String message;
  private final OptionalInt winding;
  private final @Nullable Eigenvalue eigenvalue;
  private final List<Complex> path;
  private final List<String> warnings;

  private Outcome(Builder builder) {
    limit = builder.limit;
    message = builder.message;
    winding = builder.winding;
    eigenvalue = builder.eigenvalue;
    path = builder.path;
    warnings = builder.warnings;
  }

  /** Returns a builder. */
  public static Builder builder(Limit limit, String message) {
    return new Builder(limit, message);
  }

  /** Returns a builder that starts from this value. */
  public Builder toBuilder() {
    Builder builder = new Builder(limit, message);
    builder.winding = winding;
    builder.eigenvalue = eigenvalue;
    builder.path = path;
    builder.warnings = warnings;
    return builder;
  }

  /** Returns the exit that the run took, and where. */
  public Limit limit() {
    return limit;
  }

  /** Returns what the exit means here, in a sentence. */
  public String message() {
    return message;
  }

  /** Returns the winding number at the last iterate, if it is known. */
  public OptionalInt winding() {
    return winding;
  }

  /** Returns the eigenvalue, if the run reached one. */
  public Optional<Eigenvalue> eigenvalue() {
    return Optional.ofNullable(eigenvalue);
  }

  /** Returns the iterates, from the start to the last one. */
  public List<Complex> path() {
    return path;
  }

  /** Returns what a reader of the result must know, in sentences. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the exit that the run took. */
  public Status status() {
    return limit.status();
  }

  @Override
  public String toString() {
    return status().id() + " at " + limit.point() + ": " + message;
  }

  /** Builds {@link Outcome}. */
  public static final class Builder {
    private Limit limit;
    private String message;
    private OptionalInt winding = OptionalInt.empty();
    private @Nullable Eigenvalue eigenvalue;
    private List<Complex> path = List.of();
    private List<String> warnings = List.of();

    private Builder(Limit limit, String message) {
      this.limit = limit;
      this.message = message;
    }

    /** Sets {@link Outcome#limit}. */
    public Builder limit(Limit limit) {
      this.limit = limit;
      return this;
    }

    /** Sets {@link Outcome#message}. */
    public Builder message(String message) {
      this.message = message;
      return this;
    }

    /** Sets {@link Outcome#winding}. */
    public Builder winding(int winding) {
      this.winding = OptionalInt.of(winding);
      return this;
    }

    /** Sets {@link Outcome#eigenvalue}. */
    public Builder eigenvalue(Eigenvalue eigenvalue) {
      this.eigenvalue = eigenvalue;
      return this;
    }

    /** Sets {@link Outcome#path}. */
    public Builder path(List<Complex> path) {
      this.path = List.copyOf(path);
      return this;
    }

    /** Sets {@link Outcome#warnings}. */
    public Builder warnings(List<String> warnings) {
      this.warnings = List.copyOf(warnings);
      return this;
    }

    /** Returns the value. */
    public Outcome build() {
      return new Outcome(this);
    }
  }
}
