package org.qteig.api;

/**
 * An end of a {@link FiniteChain}.
 *
 * @since 0.2.0
 */
public enum End {
  /** The end with the first rows, and the correction {@code E}. */
  FIRST,
  /** The end with the last rows, and the correction {@code F}. */
  LAST
}
