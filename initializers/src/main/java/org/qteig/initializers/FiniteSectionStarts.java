package org.qteig.initializers;

import java.util.List;
import java.util.Optional;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.QtMatrix;
import org.qteig.api.Settings;
import org.qteig.api.Symbol;
import org.qteig.api.spi.InitialGuessProvider;
import org.qteig.numerics.SectionEigenvalues;

/** The paper's starts: the eigenvalues of a leading block of the matrix. */
public final class FiniteSectionStarts implements InitialGuessProvider {
  /** The default order, as a multiple of the size of the correction or of the band. */
  private static final int FACTOR = 3;

  /** The cost is cubic in the order. This one takes seconds; a larger one must be asked for. */
  private static final int LARGEST_DEFAULT = 1000;

  /** Creates the provider. */
  public FiniteSectionStarts() {}

  @Override
  public String id() {
    return "finite-section";
  }

  @Override
  public String description() {
    return "The eigenvalues of a finite section, as in the paper";
  }

  @Override
  public List<Complex> starts(QtMatrix matrix, Settings settings) {
    Correction e = matrix.correction();
    Symbol a = matrix.symbol();
    int extent = Math.max(Math.max(e.rows(), e.columns()), a.lowerDegree() + a.upperDegree());
    int standard = Math.min(FACTOR * Math.max(1, extent), LARGEST_DEFAULT);
    int order = settings.sectionSize().orElse(standard);
    return eigenvalues(Chain.of(matrix), order);
  }

  /** The default section has whole cells, since a cut through a cell makes states of its own. */
  @Override
  public Optional<List<Complex>> chainStarts(Chain chain, Settings settings) {
    int d = chain.blockSize();
    Correction e = chain.correction();
    int band = Math.max(chain.symbol().order(), chain.left().map(BlockSymbol::order).orElse(0));
    int extent = Math.max(covering(chain, Math.max(e.rows(), e.columns())), band);
    int standard = Math.min(FACTOR * extent, LARGEST_DEFAULT / d * d);
    int order = settings.sectionSize().orElse(standard);
    return Optional.of(eigenvalues(chain, order));
  }

  /** Returns the order of the least section of whole cells that holds so many rows of E. */
  static int covering(Chain chain, int rows) {
    if (rows == 0) {
      return 0;
    }
    int d = chain.blockSize();
    int reach = Math.max(-chain.firstIndex(), chain.firstIndex() + rows);
    return (chain.left().isPresent() ? 2 : 1) * ((reach + d - 1) / d * d);
  }

  /** Returns the finite eigenvalues of the section of this order. */
  static List<Complex> eigenvalues(Chain chain, int order) {
    return SectionEigenvalues.of(chain, order).values().stream().filter(Complex::isFinite).toList();
  }
}
