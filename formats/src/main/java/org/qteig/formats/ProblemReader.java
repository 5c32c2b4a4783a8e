package org.qteig.formats;

import java.util.stream.Stream;

/** Reads a problem from JSON, a MAT-file of version 5 to 7, Octave's text format or .npz. */
final class ProblemReader {
  private ProblemReader() {}

  static ProblemParts read(InputSource source, Scope scope) {
    FileKind kind = FileKind.of(source);
    if (kind == FileKind.MAT || kind == FileKind.OCTAVE_TEXT || kind == FileKind.NPZ) {
      return new Workspace(source, kind, scope.warnings()).problem();
    }
    boolean table = Stream.of(".csv", ".tsv", ".mat").anyMatch(source::hasExtension);
    if (kind == FileKind.JSON || (kind == FileKind.OTHER_TEXT && !table)) {
      return JsonProblem.problem(JsonText.of(source), scope);
    }
    throw new InputException(
        source.name() + ", byte 0",
        "this holds one matrix, not a problem; pass it to --correction, with --symbol or with"
            + " --am and --ap"
            + (source.hasExtension(".mat") ? ", or " + FileKind.SAVE_AS_V7 : ""));
  }
}
