package org.qteig.formats;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.qteig.api.Correction;

/**
 * Reads a correction from Matrix Market, CSV, TSV, text separated by spaces, {@code .npy}, {@code
 * .npz}, JSON, a MAT-file, Octave's text format, or the command line.
 */
final class CorrectionReader {
  private CorrectionReader() {}

  /** Reads the value of {@code --correction}: the file of that name if there is one. */
  static Formula<Correction> read(String text, Scope scope) {
    Path file = null;
    String fault = "the file name is empty";
    try {
      file = text.isEmpty() ? null : Path.of(text);
    } catch (InvalidPathException e) {
      fault = InputException.quote(text) + " cannot be a file name here: " + e.getReason();
    }
    if (file == null || !Files.exists(file)) {
      String bare = TextFiles.strip(text);
      if (bare.startsWith("[") || bare.startsWith("{")) {
        return TypedMatrix.read(text, scope);
      }
      if (scope.isNumber(text)) {
        return TypedMatrix.read("[[" + text + "]]", scope);
      }
    }
    if (file == null) {
      throw new InputException(TypedMatrix.FLAG, fault);
    }
    return read(InputSource.of(file).watchedBy(scope.flags().progress()), scope);
  }

  static Formula<Correction> read(InputSource source, Scope scope) {
    FileKind kind = FileKind.of(source);
    return switch (kind) {
      case JSON -> JsonProblem.correction(JsonText.of(source), scope);
      case MAT, OCTAVE_TEXT, NPZ ->
          Formula.of(new Workspace(source, kind, scope.warnings()).correction());
      case MATRIX_MARKET -> Formula.of(MatrixMarket.read(source));
      case NPY -> Formula.of(NpyFile.read(source));
      case OTHER_TEXT -> TableReader.read(source, scope);
    };
  }
}
