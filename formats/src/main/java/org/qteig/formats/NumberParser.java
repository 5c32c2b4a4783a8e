package org.qteig.formats;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qteig.api.ExactComplex;
import org.qteig.api.InputLimits;

/** Reads decimals exactly as they are typed, and numbers that can use no parameters. */
public final class NumberParser {
  /** Decimal exponents this far from 0 are well inside the range of a double. */
  private static final int SAFE_EXPONENT = 290;

  /** Decimal exponents this far from 0 are well outside it. */
  private static final int HOPELESS_EXPONENT = 400;

  /** Any decimal of this many digits fits a long. */
  private static final int LONG_DIGITS = 18;

  private static final Set<String> UNITS = Set.of("i", "j", "im");
  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)(?<!\\p{L})(nan|inf|infinity|na)(i|j|im)?(?!\\p{L})");
  private static final Pattern COMMA_IN_DIGITS = Pattern.compile("\\d,\\d");

  private final String text;
  private int at;
  private int fortranExponent = -1;

  NumberParser(String text, int at) {
    this.text = text;
    this.at = at;
  }

  /**
   * Reads a number such as {@code 1D-3}, {@code 1.5-2i}, {@code (1.5,-2)} or {@code sqrt(2)/3}.
   *
   * @throws InputException if it is no number, or is out of range
   */
  public static ExactComplex complex(String text) {
    try {
      return new Scope(ParameterFlags.NONE).number(text).fixed(text);
    } catch (IllegalArgumentException e) {
      throw new InputException(e);
    }
  }

  /** Reads a cell of a file that a program wrote. The caller adds the place to a fault. */
  static ExactComplex parse(String text) {
    ExactComplex plain = plain(text, unit -> false);
    return plain != null ? plain : new Scope(ParameterFlags.NONE).cell(text).fixed(text);
  }

  /**
   * Returns the value of a text as programs write it: {@code -1.5}, {@code 1 - 2im}, {@code (1+2j)}
   * or {@code (1,2)}. This spares large files the parser of expressions, which reads these alike.
   *
   * @return null for any other text, and if its imaginary unit is a parameter
   */
  static @Nullable ExactComplex plain(String text, Predicate<String> isParameter) {
    boolean bracketed = text.startsWith("(") && text.endsWith(")");
    NumberParser in = new NumberParser(text, bracketed ? 1 : 0);
    BigDecimal re = in.signed();
    if (re == null || in.at == text.length()) {
      return re == null ? null : ExactComplex.of(re);
    }
    boolean pair = bracketed && in.skip(',');
    in.skip(' ');
    BigDecimal im = pair || in.peek() == '+' || in.peek() == '-' ? in.signed() : null;
    if (im == null) {
      return null;
    }
    String unit = text.substring(in.at, text.length() - (bracketed ? 1 : 0));
    boolean whole = pair ? unit.isEmpty() : UNITS.contains(unit) && !isParameter.test(unit);
    return whole ? new ExactComplex(re, im) : null;
  }

  private boolean skip(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  /** Gives null for 1D-3, whose letter may be a parameter. */
  private @Nullable BigDecimal signed() {
    int sign = adjacentSign();
    skip(' ');
    BigDecimal size = unsigned();
    return size == null || fortranExponent >= 0 ? null : sign < 0 ? size.negate() : size;
  }

  static BigDecimal real(String text) {
    return real(parse(text));
  }

  static BigDecimal real(ExactComplex value) {
    if (value.im().signum() != 0) {
      throw new IllegalArgumentException(value.toComplex() + " is not a real number");
    }
    return value.re();
  }

  /** Reads a size or an index, which may be written as {@code 3.0} or {@code 3e0}. */
  static long whole(String text, long least, String what) {
    return whole(real(text), least, what);
  }

  private static long whole(BigDecimal value, long least, String what) {
    if (value.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
      throw new IllegalArgumentException(
          what + " " + InputException.quote(value.toString()) + " is far past the limit");
    }
    if (value.compareTo(BigDecimal.valueOf(least)) < 0
        || value.compareTo(BigDecimal.valueOf(value.longValue())) != 0) {
      throw new IllegalArgumentException(
          what
              + " is "
              + InputException.quote(value.toString())
              + ", but must be a whole number from "
              + least);
    }
    return value.longValue();
  }

  /** Returns a row or a column of a two-sided chain, as it is written. */
  static long signedIndex(ExactComplex value, String what) {
    return whole(real(value), value.re().signum() > 0 ? 1 : 1L - InputLimits.MAX_SIZE, what);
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

  private int adjacentSign() {
    int sign = peek() == '+' ? 1 : isMinus(peek()) ? -1 : 0;
    at += Math.abs(sign);
    return sign;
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
            : new BigDecimal(new BigInteger(text.substring(start, stop).replace(".", "")), scale);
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
    fortranExponent = "dD".indexOf(text.charAt(start)) >= 0 ? start : -1;
    int size = 0;
    for (; isDigit(peek()); at++) {
      size = Math.min(10 * size + (peek() - '0'), 2 * FileLimits.MAX_NUMBER_DIGITS);
    }
    return sign * size;
  }

  static void checkRange(String what, BigDecimal value) {
    String fault = rangeFault(value);
    if (fault != null) {
      throw new IllegalArgumentException(what + fault);
    }
  }

  /** Says how a number is out of range, without ever expanding a huge exponent. */
  private static @Nullable String rangeFault(BigDecimal value) {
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

  /** Names the usual mistakes, of which the parser's own message would miss the point. */
  static @Nullable String commonFault(String typed) {
    String text = TextFiles.strip(typed);
    String quoted = InputException.quote(text);
    if (text.isEmpty()) {
      return "a number is missing";
    }
    if (text.indexOf(TextFiles.UNDECODABLE) >= 0) {
      return quoted + " " + TextFiles.NOT_UTF8;
    }
    if (NOT_FINITE.matcher(text).find()) {
      return quoted + " is not a finite number";
    }
    if (text.endsWith(";")) {
      return quoted + " is not a number; leave out the semicolon";
    }
    return COMMA_IN_DIGITS.matcher(text).find()
        ? quoted + " is not a number; write a decimal point and no thousands separators"
        : null;
  }

  int position() {
    return at;
  }

  /** Returns the index of the D in a decimal such as 1D-3, or -1 if it had none. */
  int fortranExponent() {
    return fortranExponent;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : 0;
  }

  /** Replaces the full-width forms that East Asian keyboards type. */
  static String narrow(String text) {
    char[] chars = text.toCharArray();
    for (int k = 0; k < chars.length; k++) {
      char c = chars[k];
      chars[k] = c >= '\uFF01' && c <= '\uFF5E' ? (char) (c - '\uFF01' + '!') : c;
    }
    return new String(chars);
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Accepts the Unicode minus, and the hyphens and dashes that word processors put for it. */
  static boolean isMinus(char c) {
    return c == '-' || c == '\u2212' || (c >= '\u2010' && c <= '\u2013');
  }
}
