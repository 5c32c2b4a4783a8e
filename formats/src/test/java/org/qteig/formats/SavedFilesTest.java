package org.qteig.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qteig.formats.Inputs.fixture;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.api.QtMatrix;

/** One complex problem, as Octave, NumPy and SciPy save it. */
class SavedFilesTest {
  /** The files hold doubles, or 16 digits, of entries below 10. */
  private static final double ROUNDING = 2e-15;

  private static final QtMatrix EXPECTED =
      Inputs.problem(fixture("saved/basic-complex.json"), "-").chain().scalar().orElseThrow();

  @ParameterizedTest
  @ValueSource(strings = {"octave-text.mat", "octave-v7-sparse.mat", "scipy.mat"})
  void problems(String file) {
    QtMatrix matrix = Inputs.problem(fixture("saved/" + file), "-").chain().scalar().orElseThrow();
    assertEquals(EXPECTED.symbol().toString(), matrix.symbol().toString());
    Inputs.assertClose(EXPECTED.correction(), matrix.correction(), 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"array.mtx", "coordinate.mtx", "numpy.npy", "numpy.txt", "octave.csv"})
  void corrections(String file) {
    Correction correction = Inputs.correction(fixture("saved/correction-" + file), file);
    assertEquals(Complex.of(-1.504, 1.405), correction.get(2, 11));
    Inputs.assertClose(EXPECTED.correction(), correction, ROUNDING);
  }
}
