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

  /** Tuned: the bytes of the heap that the program and a small problem take. */
  private static final long RESIDENT = 16 << 20;

  /** Tuned: a collector thrashes once more than this share of the heap is in use. */
  private static final double FULL = 0.85;

  /** Derived: by default, two thirds of a heap are for long-lived objects. */
  private static final double ADVISED = 1.5;

  private InputLimits() {}

  /**
   * Refuses work that cannot fit Java's heap, before any of it is done.
   *
   * @param work its name, such as "a grid of 2000 x 2000"
   * @throws OutOfMemoryError with the {@code -Xmx} that the work needs
   * @since 0.2.0
   */
  public static void requireHeap(String work, long bytes) {
    if (bytes + RESIDENT > FULL * Runtime.getRuntime().maxMemory()) {
      long megabytes = (long) (ADVISED * (bytes + RESIDENT)) >> 20;
      throw new OutOfMemoryError(work + " needs -Xmx" + (megabytes / 64 + 1) * 64 + "m");
    }
  }

  /**
   * Checks that the eigenvalues of a finite section can be computed, and returns the bytes that
   * this takes.
   *
   * @throws IllegalArgumentException unless the size is from 1 to {@link #MAX_SECTION_SIZE}
   * @throws OutOfMemoryError as {@link #requireHeap} does
   * @since 0.2.0
   */
  public static long requireSection(Chain chain, int size) {
    Settings.requireRange("the size of a section", size, 1, MAX_SECTION_SIZE);
    long bytes = (chain.isReal() ? 1L : 2L) * Double.BYTES * size * size;
    requireHeap("a section of order " + size, bytes);
    return bytes;
  }
}
