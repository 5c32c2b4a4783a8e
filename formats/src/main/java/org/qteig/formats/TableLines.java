package org.qteig.formats;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a table that hold something. Comments and blank lines are skipped, also those that a
 * spreadsheet has filled or quoted. But a spreadsheet writes a row of empty cells as an empty line
 * too, and to lose that would move the rows below it.
 */
final class TableLines {
  /** A spreadsheet's error values, which begin as comments do. */
  private static final Pattern FAILED_CELL =
      Pattern.compile("#(N/A|DIV/0!|VALUE!|REF!|NUM!|NAME\\?|NULL!|#{2,}+[,;\t])");

  private final LineReader lines;

  // The place and the text of the longest empty line just before the current one.
  private @Nullable String emptyPlace;
  private String empty = "";
  private boolean afterComment;
  private boolean warned;

  TableLines(LineReader lines) {
    this.lines = lines;
  }

  @Nullable String next() {
    emptyPlace = null;
    afterComment = false;
    for (String line = lines.next(); line != null; line = lines.next()) {
      int k = 0;
      while (k < line.length()
          && (TextFiles.isSpace(line.charAt(k)) || ",;\"".indexOf(line.charAt(k)) >= 0)) {
        k++;
      }
      String rest = line.substring(k);
      boolean firstCell = line.lastIndexOf(',', k) < 0 && line.lastIndexOf(';', k) < 0;
      if (FAILED_CELL.matcher(rest).lookingAt()) {
        throw lines.error(InputException.quote(rest) + " is a spreadsheet's error, not a number");
      }
      if (rest.isEmpty()) {
        noteEmpty(line);
      } else if (firstCell && TextFiles.isBlankOrComment(rest)) {
        afterComment = true;
      } else {
        int comment = line.indexOf(" # ");
        return comment < 0 ? line : line.substring(0, comment);
      }
    }
    return null;
  }

  private void noteEmpty(String line) {
    int marks = TextFiles.strip(line).length() - TextFiles.strip(empty).length();
    if (emptyPlace == null || marks > 0 || (marks == 0 && line.length() > empty.length())) {
      emptyPlace = lines.place();
      empty = line;
    }
  }

  /**
   * Judges the empty lines before the row that was just read.
   *
   * @param belowTitle whether a title or a header is above them, from which they may set it off
   */
  void checkGap(CellSeparator separator, long width, boolean belowTitle, Warnings warnings) {
    if (emptyPlace == null) {
      return;
    }
    boolean cells =
        !TextFiles.strip(empty).isEmpty()
            || (separator == CellSeparator.TAB && empty.equals("\t".repeat((int) width - 1)));
    if (cells && !belowTitle && !afterComment) {
      throw new InputException(
          emptyPlace, "a row is empty; write its zeros, or remove the line if it is no row");
    }
    if ((cells || width == 1) && !warned) {
      warned = true;
      warnings.add(emptyPlace, "an empty line is skipped; if it is a row of E, write its zeros");
    }
  }
}
