package org.qteig.app.options;

import java.util.List;
import java.util.Locale;

/** What the program is asked to do. */
public enum Command {
  ALL(
      "FILE",
      "Every isolated eigenvalue, and the continuous sets",
      """
      qteig all problem.json
      qteig all --am 0,1 --ap 0,1 --correction E.csv --eigenvector 10
      qteig all problem.mat --digits 50 --format json
      qteig all problem.json --plot spectrum.svg --section-size 200
      qteig all model.json --set u=-1/2 --sweep ky=-pi..pi --plot edge.png
      qteig all batch.jsonl --output results.jsonl
      """),
  ASYMPTOTIC(
      "FILE",
      "What the eigenvalues of long finite matrices tend to: arcs and outliers",
      """
      qteig asymptotic problem.json
      qteig asymptotic problem.json --plot limit.png --section-size 100
      qteig asymptotic model.json --sweep t=0..3 --rows summary
      """),
  SINGLE(
      "FILE --start Z",
      "One run of Newton's method from Z, with its status",
      """
      qteig single problem.json --start -0.4+1.2i -v
      qteig single problem.json --start 2 --eigenvector 40 --plot path.png
      """),
  WINDING(
      "FILE --at Z",
      "The winding number: how often a(z), |z| = 1, goes round Z",
      """
      qteig winding --symbol "z**-2 - 1/z - z" --at 0.5i
      """),
  BASINS(
      "FILE --plot OUT",
      "Basins of attraction of Newton's method",
      """
      qteig basins problem.json --plot basins.png --grid 500 --window -3,3,-2,2
      """),
  DISTANCES(
      "FILE --sizes N,N,...",
      "Each eigenvalue's distance to the spectrum of the N x N section",
      """
      qteig distances problem.json --sizes 100,200,400 --plot distances.svg
      """),
  STRATEGIES(
      "",
      "The installed strategies, by id",
      """
      qteig strategies --plugins plugins
      """),
  COMPLETION(
      "",
      "The completion script for bash and zsh",
      """
      eval "$(qteig completion)"
      """);

  final String operands;
  final String summary;
  final String examples;

  Command(String operands, String summary, String examples) {
    this.operands = operands;
    this.summary = summary;
    this.examples = examples;
  }

  /** Returns the word that selects this command. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean readsProblem() {
    return !operands.isEmpty();
  }

  /** Returns whether the result is a whole spectrum. */
  public boolean findsSpectrum() {
    return this == ALL || this == ASYMPTOTIC;
  }

  static List<String> ids() {
    return OptionValue.words(Command.class);
  }
}
