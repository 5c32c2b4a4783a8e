package org.qteig.initializers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.spi.InitialGuessProvider;

/**
 * Starts that cost next to nothing, after which the solver searches by itself. Its search begins at
 * the curve, so these aim at the eigenvalues far from it, which lie near those of the leading
 * block.
 */
public final class AutoStarts implements InitialGuessProvider {
  /** Above this order, the eigenvalues of a block cost more than the search that they save. */
  private static final int LARGEST_BLOCK = 40;

  /** Creates the provider. */
  public AutoStarts() {}

  @Override
  public String id() {
    return "auto";
  }

  @Override
  public String description() {
    return "Cheap starts first, then a search until the count is met";
  }

  @Override
  public List<Complex> starts(QtMatrix matrix, Settings settings) {
    int block = Math.min(matrix.correction().rows(), matrix.correction().columns());
    return withSection(block, Chain.of(matrix), settings);
  }

  @Override
  public Optional<List<Complex>> chainStarts(Chain chain, Settings settings) {
    int corrected = Math.min(chain.correction().rows(), chain.correction().columns());
    return Optional.of(
        withSection(FiniteSectionStarts.covering(chain, corrected), chain, settings));
  }

  private static List<Complex> withSection(int block, Chain chain, Settings settings) {
    int order = settings.sectionSize().orElse(block <= LARGEST_BLOCK ? block : 0);
    List<Complex> starts = new ArrayList<>(settings.starts());
    if (order > 0) {
      starts.addAll(FiniteSectionStarts.eigenvalues(chain, order));
    }
    return List.copyOf(starts);
  }

  @Override
  public boolean searchesFurther() {
    return true;
  }
}
