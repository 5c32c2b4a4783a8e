package org.qteig.api;

import java.util.List;

/**
 * The eigenvalues of a leading block of a matrix.
 *
 * @param eigenvalues as many as the order of the block, by real part and then imaginary part
 * @param accurate whether each was confirmed on the determinant. If not, some may be far off, as
 *     rounding errors move the eigenvalues of a matrix that is far from normal
 */
public record SectionSpectrum(List<Complex> eigenvalues, boolean accurate) {
  /** Copies the list. */
  public SectionSpectrum {
    eigenvalues = List.copyOf(eigenvalues);
  }
}
