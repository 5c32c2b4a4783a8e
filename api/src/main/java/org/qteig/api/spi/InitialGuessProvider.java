package org.qteig.api.spi;

import java.util.List;
import java.util.Optional;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;

/** Proposes starting points for the Template Algorithm. */
public interface InitialGuessProvider extends Strategy {
  /**
   * Returns finite starting points, the same for the same arguments. Poor ones cost only time.
   *
   * @param matrix the matrix to be solved, already transposed and weighted, but not shifted or
   *     scaled
   * @throws IllegalArgumentException if the settings lack something that this provider needs
   */
  List<Complex> starts(QtMatrix matrix, Settings settings);

  /**
   * Returns whether the solver should search by itself for the eigenvalues that these starts miss.
   * If not, it only reports how many they are.
   */
  default boolean searchesFurther() {
    return false;
  }

  /**
   * Returns starting points as {@link #starts} does, for a chain that has blocks or two sides. By
   * default it declines.
   *
   * @since 0.2.0
   */
  default Optional<List<Complex>> chainStarts(Chain chain, Settings settings) {
    return Optional.empty();
  }
}
