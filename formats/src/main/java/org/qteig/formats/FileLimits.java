package org.qteig.formats;

import org.qteig.api.InputLimits;

/** The bounds on the form of the input. Those on the matrix are in {@link InputLimits}. */
final class FileLimits {
  /** The largest file. A batch may be of any length. */
  static final int MAX_FILE_BYTES = 256 << 20;

  /** The most bytes that a variable of a MAT-file may unpack to. */
  static final int MAX_VARIABLE_BYTES = 128 << 20;

  /** The most variables of a MATLAB or Octave file, and the most members of one that is read. */
  static final int MAX_VARIABLES = 10_000;

  /** The most bytes from a pipe, which have to be held in memory. */
  static final int MAX_PIPE_BYTES = 64 << 20;

  /** The longest line of a batch or a table. */
  static final int MAX_LINE_CHARS = 16 << 20;

  /** The longest JSON string, expression or configuration file. */
  static final int MAX_TEXT_CHARS = 1 << 20;

  /** The longest name of a problem. */
  static final int MAX_NAME_CHARS = 1000;

  /** The most digits of one decimal: twice those of the most precise result. */
  static final int MAX_NUMBER_DIGITS = 2 * InputLimits.MAX_DIGITS;

  /** The deepest nesting of brackets, in JSON and in expressions. */
  static final int MAX_NESTING = 64;

  private FileLimits() {}

  static String mebibytes(long bytes) {
    return (bytes >> 20) + " MiB";
  }
}
