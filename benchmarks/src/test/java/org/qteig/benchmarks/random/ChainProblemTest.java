package org.qteig.benchmarks.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.api.Chain;
import org.qteig.benchmarks.files.JsonNode;
import org.qteig.benchmarks.files.ProblemFile;
import org.qteig.benchmarks.random.ChainProblem.ChainFamily;
import org.qteig.solver.QtSolver;

class ChainProblemTest {
  /** Covers E and a few cells of each lead. */
  private static final int SECTION = 40;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void theFirstListOfEachFamilyIsCompleteAndRight(int index) {
    Trial trial = Trial.run(ChainProblem.of(1, index), QtSolver.create()::all, true);
    assertEquals(Trial.TrialOutcome.COMPLETE, trial.result(), trial::toString);
    assertEquals(trial.eigenvalues() > 0 ? Trial.Drop.CAUGHT : Trial.Drop.NONE, trial.drop());
  }

  @Test
  void aChainKeepsItsEntriesAndItsSymmetryInAFile() throws IOException {
    for (int index = 0; index < 80; index++) {
      ChainProblem problem = ChainProblem.of(1, index);
      Chain chain = problem.chain();
      Chain read = ProblemFile.readChain(JsonNode.parse(ProblemFile.EXACT.format("", chain)));
      int start = chain.sectionStart(SECTION);
      for (int k = 0; k < SECTION * SECTION; k++) {
        int i = start + k / SECTION;
        int j = start + k % SECTION;
        assertEquals(chain.get(i, j), read.get(i, j), problem.name());
        if (problem.name().contains("hermitian")) {
          assertEquals(chain.get(i, j), read.get(j, i).conjugate(), problem.name());
        } else if (problem.family() == ChainFamily.RECIPROCAL) {
          assertEquals(chain.get(i, j), read.get(j, i), problem.name());
        }
      }
    }
  }
}
