package org.qteig.api;

/**
 * The largest input that qteig accepts. A later version may accept more, so the bounds are parsed
 * from text: a compile-time constant would be copied into the classes of callers.
 */
public final class InputLimits {
  /** The most diagonals of {@code T(a)} on either side of the main one. */
  public static final int MAX_DEGREE = Integer.parseInt("256");

  /**
   * The most rows of a block of a symbol.
   *
   * @since 0.2.0
   */
  public static final int MAX_BLOCK_SIZE = Integer.parseInt("256");

  /**
   * The largest {@link BlockSymbol#order}.
   *
   * @since 0.2.0
   */
  public static final int MAX_LEAD_ORDER = Integer.parseInt("1024");

  /** The most rows, and the most columns, of a correction. */
  public static final int MAX_SIZE = Integer.parseInt("1000000");

  /** The most stored entries of a correction, or of one of its factors. */
  public static final int MAX_ENTRIES = Integer.parseInt("4000000");

  /** The most columns of the factors of a low-rank correction. */
  public static final int MAX_RANK = Integer.parseInt("1000");

  /** The largest order of a finite section whose eigenvalues are computed. */
  public static final int MAX_SECTION_SIZE = Integer.parseInt("4000");

  /** The most decimal digits of a refined eigenvalue. */
  public static final int MAX_DIGITS = Integer.parseInt("10000");

  /** The largest modulus of a coefficient or an entry. */
  public static final double MAX_MAGNITUDE = Double.parseDouble("1e300");

  private InputLimits() {}
}
