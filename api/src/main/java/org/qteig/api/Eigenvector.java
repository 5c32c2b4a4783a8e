package org.qteig.api;

import java.util.List;

/**
 * An infinite eigenvector, whose entries are computed on demand. It is safe for use by several
 * threads. This interface is for callers to use, not to implement: it may gain methods.
 *
 * <p>With a weight {@code R}, the entries are those of the eigenvector {@code v} of A itself, and
 * the norm is that of {@code D⁻¹ v}, whose entries are {@code v[j] / R^j}. With blocks the power is
 * that of the cell.
 */
public interface Eigenvector {
  /**
   * Returns the entry at {@code index}, counted from 0, in time logarithmic in the index. For a
   * two-sided {@link Chain} the index may be negative.
   */
  Complex entry(long index);

  /** Returns {@code length} entries, from that at 0 on. */
  List<Complex> prefix(int length);

  /**
   * Returns the factor by which far entries shrink at worst from one cell to the next: 0 for a
   * vector of finite support.
   */
  double decayRate();

  /** Returns the 2-norm of the whole vector, summed in closed form. */
  double norm();
}
