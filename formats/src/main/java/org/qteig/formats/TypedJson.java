package org.qteig.formats;

import java.io.IOException;
import java.io.Reader;

/**
 * Turns JSON as people type and paste it into what the parser takes: outside strings and comments,
 * the Unicode minus, odd spaces, the exponent letter D, and lines of comment or of a code fence. It
 * replaces characters one for one, so the lines and columns in messages stay right.
 */
final class TypedJson extends Reader {
  private final Reader in;
  private boolean inString;
  private boolean escaped;
  private boolean afterText;
  private boolean inLineComment;
  private boolean inBlockComment;

  /** Whether the last character can be the first of the two that open or close a comment. */
  private boolean halfMark;

  private char previous;

  TypedJson(Reader in) {
    this.in = in;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    for (int k = offset; k < offset + count; k++) {
      previous = plain(buffer[k]);
      buffer[k] = previous;
      afterText = previous != '\n' && previous != '\r' && (afterText || previous != ' ');
    }
    return count;
  }

  private char plain(char c) {
    boolean afterHalfMark = halfMark;
    halfMark = false;
    if (c == '\n' || c == '\r') {
      inString = false;
      escaped = false;
      inLineComment = false;
    } else if (inBlockComment) {
      inBlockComment = !afterHalfMark || c != '/';
      halfMark = c == '*';
    } else if (inLineComment) {
      return c;
    } else if (inString) {
      inString = escaped || c != '"';
      escaped = !escaped && c == '\\';
    } else if (c == '"') {
      inString = true;
    } else if (c == '/' || (afterHalfMark && c == '*')) {
      inBlockComment = c == '*';
      inLineComment = afterHalfMark && c == '/';
      halfMark = !afterHalfMark;
    } else if (c == '#' || (!afterText && (c == '%' || c == '`'))) {
      inLineComment = true;
      return '#';
    } else if (NumberParser.isMinus(c)) {
      return '-';
    } else if (TextFiles.isSpace(c)) {
      return ' ';
    } else if ((c == 'D' || c == 'd') && NumberParser.isDigit(previous)) {
      return 'e';
    }
    return c;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
