package org.qteig.formats;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.qteig.api.ExactComplex;
import org.qteig.api.InputLimits;

/** Reads real and complex decimals exactly as they are typed. */
public final class NumberParser {
  /** Decimal exponents this far from 0 are well inside the range of a double. */
  private static final int SAFE_EXPONENT = 290;

  /** Decimal exponents this far from 0 are well outside it. */
  private static final int HOPELESS_EXPONENT = 400;

  /** Any decimal of this many digits fits a long. */
  private static final int LONG_DIGITS = 18;

  private final String text;
  private int at;

  NumberParser(String text, int at) {
    this.text = text;
    this.at = at;
  }

  /**
   * Reads a number such as {@code -2}, {@code 1D-3}, {@code 1.5-2i}, {@code (1+2j)}, {@code 1.0 +
   * 2.0im} or {@code (1.5,-2)}.
   *
   * @throws InputException if it is no number, or is out of range
   */
  public static ExactComplex complex(String text) {
    try {
      return parse(text);
    } catch (IllegalArgumentException e) {
      throw new InputException(e);
    }
  }

  /** Like {@link #complex}, for readers that add the place to the error. */
  static ExactComplex parse(String text) {
    ExactComplex value = parseOrNull(text);
    if (value == null) {
      throw new IllegalArgumentException(whyNot(TextFiles.strip(text)));
    }
    return value;
  }

  /** Returns whether this has the form of a number, in range or not. */
  static boolean isNumber(String text) {
    try {
      return parseOrNull(text) != null;
    } catch (IllegalArgumentException outOfRange) {
      return true;
    }
  }

  static BigDecimal real(String text) {
    ExactComplex value = parse(text);
    if (value.im().signum() != 0) {
      throw new IllegalArgumentException(InputException.quote(text) + " is not a real number");
    }
    return value.re();
  }

  /** Reads a size or an index, which may be written as {@code 3.0} or {@code 3e0}. */
  static long whole(String text, long least, String what) {
    BigDecimal value = real(text);
    if (value.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
      throw new IllegalArgumentException(
          what + " " + InputException.quote(text) + " is far past the limit");
    }
    if (value.compareTo(BigDecimal.valueOf(least)) < 0
        || value.compareTo(BigDecimal.valueOf(value.longValue())) != 0) {
      throw new IllegalArgumentException(
          what
              + " is "
              + InputException.quote(text)
              + ", but must be a whole number from "
              + least);
    }
    return value.longValue();
  }

  /** Reads a row or a column of a two-sided chain, as it is written. */
  static long signedIndex(String text, String what) {
    return whole(text, real(text).signum() > 0 ? 1 : 1L - InputLimits.MAX_SIZE, what);
  }

  /** Returns the error for a {@link #signedIndex} below 1 in a one-sided chain. */
  static IllegalArgumentException needsTwoSides(long index, String what) {
    return new IllegalArgumentException(
        what
            + " is "
            + index
            + ", but must be a whole number from 1; only a chain with \"left\" has the indices 0, -1, ...");
  }

  /** Reads an index from 1 to {@code size}, and returns it counted from 0. */
  static long index(String text, long size, String what) {
    long index = whole(text, 1, what);
    if (index > size) {
      throw new IllegalArgumentException(what + " " + index + " is past the size " + size);
    }
    return index - 1;
  }

  private static @Nullable ExactComplex parseOrNull(String text) {
    NumberParser in = new NumberParser(text, 0);
    ExactComplex value = in.accept('(') ? in.bracketed() : in.sum();
    in.skipSpaces();
    return in.at == text.length() ? value : null;
  }

  private @Nullable ExactComplex bracketed() {
    ExactComplex first = sum();
    if (first == null) {
      return null;
    }
    if (hasUnit(text) || first.im().signum() != 0) {
      return accept(')') ? first : null;
    }
    // A real number alone in brackets is refused: to a spreadsheet it is negative.
    ExactComplex second = accept(',') ? sum() : null;
    return second != null && second.im().signum() == 0 && accept(')')
        ? new ExactComplex(first.re(), second.re())
        : null;
  }

  /** Reads a real part, an imaginary part, or one of each. */
  private @Nullable ExactComplex sum() {
    BigDecimal re = null;
    BigDecimal im = null;
    int sign = sign();
    do {
      skipSpaces();
      BigDecimal size = unsigned();
      boolean imaginary = unit(size != null);
      if ((size == null && !imaginary) || (imaginary ? im : re) != null) {
        return null;
      }
      BigDecimal part = size == null ? BigDecimal.ONE : size;
      part = sign < 0 ? part.negate() : part;
      if (imaginary) {
        im = part;
      } else {
        re = part;
      }
      sign = sign();
      if (sign > 0 && sign() < 0) {
        sign = -1; // printf("%g+%gi") writes 1+-2i.
      }
    } while (sign != 0);
    return new ExactComplex(re == null ? BigDecimal.ZERO : re, im == null ? BigDecimal.ZERO : im);
  }

  private int sign() {
    skipSpaces();
    return adjacentSign();
  }

  private int adjacentSign() {
    int sign = peek() == '+' ? 1 : isMinus(peek()) ? -1 : 0;
    at += Math.abs(sign);
    return sign;
  }

  private boolean unit(boolean afterNumber) {
    int start = at;
    if (afterNumber) {
      accept('*');
    }
    if (!isUnit(peek())) {
      at = start;
      return false;
    }
    at += text.startsWith("im", at) ? 2 : 1;
    return true;
  }

  /** Reads a decimal with no sign, or returns null and reads nothing. */
  @Nullable BigDecimal unsigned() {
    int start = at;
    int digits = 0;
    int point = -1;
    long small = 0;
    for (; isDigit(peek()) || (peek() == '.' && point < 0); at++) {
      if (peek() == '.') {
        point = at;
      } else {
        digits++;
        small = 10 * small + (peek() - '0');
      }
    }
    if (digits == 0) {
      at = start;
      return null;
    }
    if (digits > FileLimits.MAX_NUMBER_DIGITS) {
      throw new IllegalArgumentException(
          "a number has " + digits + " digits, above the limit of " + FileLimits.MAX_NUMBER_DIGITS);
    }
    int stop = at;
    int scale = (point < 0 ? 0 : stop - point - 1) - exponent();
    BigDecimal value =
        digits <= LONG_DIGITS
            ? BigDecimal.valueOf(small, scale)
            : new BigDecimal(
                new BigInteger(text.substring(start, stop).replace(".", "").replace("\uFF0E", "")),
                scale);
    String fault = rangeFault(value);
    if (fault != null) {
      throw new IllegalArgumentException(InputException.quote(text.substring(start, at)) + fault);
    }
    return value.signum() == 0 ? BigDecimal.ZERO : value;
  }

  private int exponent() {
    int start = at;
    if ("eEdD".indexOf(peek()) < 0) {
      return 0;
    }
    at++;
    int sign = adjacentSign() < 0 ? -1 : 1;
    if (!isDigit(peek())) {
      at = start;
      return 0;
    }
    int size = 0;
    for (; isDigit(peek()); at++) {
      size = Math.min(10 * size + (peek() - '0'), 2 * FileLimits.MAX_NUMBER_DIGITS);
    }
    return sign * size;
  }

  /** Says how a number is out of range, without ever expanding a huge exponent. */
  static @Nullable String rangeFault(BigDecimal value) {
    long exponent = (long) value.precision() - value.scale();
    if (value.signum() == 0 || Math.abs(exponent) < SAFE_EXPONENT) {
      return null;
    }
    boolean hopeless = Math.abs(exponent) > HOPELESS_EXPONENT;
    if (exponent > 0) {
      return hopeless || Math.abs(value.doubleValue()) > InputLimits.MAX_MAGNITUDE
          ? " is larger than the limit of " + InputLimits.MAX_MAGNITUDE
          : null;
    }
    return hopeless || value.doubleValue() == 0 ? " is too small for double precision" : null;
  }

  private static String whyNot(String text) {
    String quoted = InputException.quote(text);
    if (text.isEmpty()) {
      return "a number is missing";
    }
    if (text.indexOf(TextFiles.UNDECODABLE) >= 0) {
      return quoted + " " + TextFiles.NOT_UTF8;
    }
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.contains("nan") || lower.contains("inf") || lower.equals("na")) {
      return quoted + " is not a finite number";
    }
    if (text.startsWith("(")
        && text.endsWith(")")
        && text.lastIndexOf('(') == 0
        && isNumber(text.substring(1, text.length() - 1))) {
      return quoted + " is ambiguous, as brackets may mean a negative number; leave them out";
    }
    if (text.indexOf(',') >= 0 && isNumber(text.replace(",", ""))) {
      return quoted + " is not a number; write a decimal point and no thousands separators";
    }
    return quoted + " is not a number such as 2, -1.5e-3 or 1.5-2i";
  }

  int position() {
    return at;
  }

  private char peek() {
    char c = at < text.length() ? text.charAt(at) : 0;
    // East Asian keyboards type the full-width forms.
    return c >= '\uFF01' && c <= '\uFF5E' ? (char) (c - '\uFF01' + '!') : c;
  }

  private boolean accept(char c) {
    skipSpaces();
    if (peek() != c) {
      return false;
    }
    at++;
    return true;
  }

  private void skipSpaces() {
    while (TextFiles.isSpace(peek())) {
      at++;
    }
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Accepts the Unicode minus, and the hyphens and dashes that word processors put for it. */
  static boolean isMinus(char c) {
    return c == '-' || c == '\u2212' || (c >= '\u2010' && c <= '\u2013');
  }

  static boolean isUnit(char c) {
    return c == 'i' || c == 'j' || c == 'I' || c == 'J';
  }

  /** Returns whether the text of a number has an imaginary part. */
  static boolean hasUnit(String text) {
    for (int k = 0; k < text.length(); k++) {
      if (isUnit(text.charAt(k))) {
        return true;
      }
    }
    return false;
  }
}
