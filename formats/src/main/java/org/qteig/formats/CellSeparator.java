package org.qteig.formats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ways to cut a line into cells. None cuts inside quotation marks or round brackets. */
enum CellSeparator {
  SEMICOLON(';'),
  TAB('\t'),
  COMMA(','),
  SPACE(' ');

  /** The cells that are looked at to learn the form of a line. */
  static final int SAMPLE = 2000;

  private final char mark;

  CellSeparator(char mark) {
    this.mark = mark;
  }

  /** Returns the first separator that cuts this line into numbers, or null if none does. */
  static @Nullable CellSeparator ofNumbers(String line, Scope scope) {
    for (CellSeparator separator : values()) {
      List<String> cells = separator.sample(line);
      boolean cuts = cells.size() > 1 || (separator == SEMICOLON && line.indexOf(';') >= 0);
      if (cuts && allNumbers(cells, scope)) {
        return separator;
      }
    }
    return allNumbers(COMMA.sample(line), scope) ? COMMA : null;
  }

  /** Returns the separator that a line most likely has, though its cells be bad. */
  static CellSeparator likeliest(String line, Scope scope) {
    CellSeparator separator = ofNumbers(line, scope);
    for (int k = 0; separator == null; k++) {
      CellSeparator next = values()[k];
      separator = next == SPACE || next.sample(line).size() > 1 ? next : null;
    }
    return separator;
  }

  private static boolean allNumbers(List<String> cells, Scope scope) {
    return !cells.isEmpty()
        && cells.stream().allMatch(cell -> cell.isEmpty() || CellGrammar.isNumber(cell, scope));
  }

  List<String> sample(String line) {
    List<String> sample = new ArrayList<>();
    Cells cells = cells(line);
    for (String cell = cells.next(); cell != null && sample.size() < SAMPLE; cell = cells.next()) {
      sample.add(cell);
    }
    return sample;
  }

  Cells cells(String line) {
    return new Cells(line);
  }

  /** The cells of one line, without spaces and quotation marks round them or empty ones last. */
  final class Cells {
    private final String line;
    private final int end;
    private int at;
    private int start;

    private Cells(String line) {
      int last = line.length();
      while (last > 0 && (line.charAt(last - 1) == mark || isSpace(line, last - 1))) {
        last--;
      }
      this.line = line;
      this.end = last;
      // Spaces and tabs before the first cell indent the line.
      skipSpaces();
    }

    /** Returns the next cell, or null after the last. */
    @Nullable String next() {
      if (at >= end) {
        return null;
      }
      start = at;
      passCell();
      if (mark == ' ') {
        joinOperands();
      }
      String cell = TextFiles.strip(line.substring(start, at));
      if (mark == ' ') {
        skipSpaces();
      } else {
        at++;
      }
      boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
      return quoted ? TextFiles.strip(cell.substring(1, cell.length() - 1)) : cell;
    }

    /** Adds the column where the last cell began to the place of the line. */
    String place(String ofLine) {
      return ofLine + ", column " + (start + 1);
    }

    private void passCell() {
      boolean quoted = false;
      for (int depth = 0; at < end; at++) {
        char c = line.charAt(at);
        if (quoted || c == '"') {
          quoted = quoted != (c == '"');
        } else if (c == '(' || (c == ')' && depth > 0)) {
          depth += c == '(' ? 1 : -1;
        } else if (depth == 0 && (mark == ' ' ? TextFiles.isSpace(c) : c == mark)) {
          return;
        }
      }
    }

    /** An operator that stands alone, as in Julia's {@code 1.0 + 2.0im}, joins its neighbours. */
    private void joinOperands() {
      int stop = at;
      for (skipSpaces();
          at + 1 < end && isOperator(line.charAt(at)) && isSpace(line, at + 1);
          skipSpaces()) {
        at++;
        skipSpaces();
        passCell();
        stop = at;
      }
      at = stop;
    }

    private void skipSpaces() {
      while (at < end && isSpace(line, at)) {
        at++;
      }
    }
  }

  private static boolean isOperator(char c) {
    return "+*/^".indexOf(c) >= 0 || NumberParser.isMinus(c);
  }

  private static boolean isSpace(String line, int k) {
    return TextFiles.isSpace(line.charAt(k));
  }
}
