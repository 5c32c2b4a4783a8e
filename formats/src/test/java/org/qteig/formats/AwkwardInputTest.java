package org.qteig.formats;

import static org.qteig.formats.Inputs.assertMatrix;
import static org.qteig.formats.Inputs.assertRefused;
import static org.qteig.formats.Inputs.assertSymbol;
import static org.qteig.formats.Inputs.assertWarned;
import static org.qteig.formats.Inputs.fixture;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qteig.api.Correction;

/** Input that a reader could easily take for another matrix, or refuse without need. */
class AwkwardInputTest {
  private static Correction correction(String name) {
    return Inputs.correction(fixture("awkward/" + name), name);
  }

  private static ParsedProblem problem(String name) {
    return Inputs.problem(fixture("awkward/" + name), name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          empty-row.csv|line 2: a row is empty; write its zeros
          empty-first-rows.csv|line 1: a row is empty; write its zeros
          sparse-disp-matlab.txt|a sparse matrix as MATLAB or SciPy prints it; save it
          matlab-rows.txt|leave out the semicolons
          pandas-one-column.csv|the header that pandas writes, or a row; put #
          cqt-only.mat|E = correction(A)
          """)
  void ambiguousCorrectionsAreRefused(String name, String message) {
    assertRefused(() -> correction(name), name, message);
  }

  @Test
  void expressionsAreNoHeader() {
    assertMatrix(Math.sqrt(8) + " " + Math.sqrt(2) + "; 5 2", correction("sqrt-first-row.csv"));
  }

  @Test
  void aTableMayHaveTheExtensionOfAMatFile() {
    assertMatrix("1 2; 3 4", correction("ascii.mat"));
    assertRefused(() -> problem("ascii.mat"), "--correction", "save('-v7'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          other-name-K.mat|0|E = 0; variables left unread: K
          E-in-struct.mat|0|E = 0; variables left unread:
          lazy-index.txt|0|E = 0; variables left unread: t
          workspace-cqt.mat|5|variables left unread: A
          """)
  void unreadVariablesAreNamed(String name, String e, String warning) {
    ParsedProblem problem = problem(name);
    assertSymbol("0 1", "0 1", problem.chain().symbol().entry(0, 0));
    assertMatrix(e, problem.chain().correction());
    assertWarned(problem.warnings(), warning);
  }

  @Test
  void aSavedCqtGetsAdvice() {
    assertRefused(() -> problem("cqt-only.mat"), "[am, ap] = symbol(A); E = correction(A); save(");
  }

  @Test
  void readsNumPysArchive() {
    ParsedProblem problem = problem("problem.npz");
    assertSymbol("0 1", "0 1", problem.chain().symbol().entry(0, 0));
    assertMatrix("5", problem.chain().correction());
    assertWarned(problem.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [ 0.  +0.j  -1.25+0.5j]|[0.+0.j 1.+0.j]|one number or two; separate the numbers by commas
          [0 1,2]|[0 1]|one number or two; write decimal points
          (0,1)|(0,1)|a list or one complex number; write [0, 1]
          """)
  void ambiguousListsAreRefused(String am, String ap, String message) {
    assertRefused(() -> Inputs.lists(am, ap), "--am", message);
  }
}
