package org.qteig.app.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qteig.app.Run;

/** Input that invites a wrong guess gives the eigenvalues that its author means, or a refusal. */
class AwkwardFilesTest {
  private static final Path FILES =
      Path.of("../formats/src/test/resources/org/qteig/formats/awkward");
  private static final String AS_CORRECTION = "all --format json --symbol 1/z+z --correction";

  @ParameterizedTest
  @CsvSource({
    "false,sqrt-first-row.csv,6.315959",
    "false,ascii.mat,6.387828",
    "true,workspace-cqt.mat,5.2",
    "true,problem.npz,5.2"
  })
  void aFileIsReadAsItIsMeant(boolean problem, String file, double eigenvalue) {
    Run run =
        Run.of("", problem ? "all --format json" : AS_CORRECTION, FILES.resolve(file)).expect(0);
    assertEquals(1, run.number("expectedCount"));
    assertEquals(eigenvalue, run.number("eigenvalues", 0, "re"), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "false,empty-row.csv,line 2: a row is empty",
    "false,empty-first-rows.csv,line 1: a row is empty",
    "false,sparse-disp-matlab.txt,sparse matrix",
    "false,matlab-rows.txt,semicolons",
    "false,pandas-one-column.csv,header",
    "true,cqt-only.mat,correction(A)"
  })
  void aDoubtfulFileIsRefusedWithItsCause(boolean problem, String file, String cause) {
    Run.of("", problem ? "all" : AS_CORRECTION, FILES.resolve(file)).refused(cause);
  }

  @ParameterizedTest
  @CsvSource({"other-name-K.mat,K", "E-in-struct.mat,s", "lazy-index.txt,t"})
  void everyFormatNamesTheVariablesLeftUnread(String name, String variable) {
    Path file = FILES.resolve(name);
    String warning = "left unread: " + variable;
    Run json = Run.of("", "all --format json", file).expect(0);
    assertEquals(0, json.number("problem", "entries"));
    assertEquals(List.of(), json.at("eigenvalues"));
    assertTrue(json.at("warnings", 0).toString().contains(warning), json.out());
    assertTrue(Run.of("", "all", file).expect(0).out().contains(warning));
    assertTrue(Run.of("", "all --format csv", file).err().contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [ 0.  +0.j  -1.25+0.5j] | [0.+0.j 1.+0.j] | one number or two
          [0 1,2]                 | [0 1]           | one number or two
          (0,1)                   | (0,1)           | a list or one complex number
          """)
  void aDoubtfulListIsRefused(String am, String ap, String cause) {
    Run.of("", "all --correction [[5]] --am", am, "--ap", ap).refused(cause);
  }
}
