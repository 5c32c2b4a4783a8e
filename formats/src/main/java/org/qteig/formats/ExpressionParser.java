package org.qteig.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qteig.formats.Expression.Operation;
import org.qteig.formats.algebra.Algebra;
import org.qteig.formats.algebra.Laurent;

/**
 * Parses a number or a symbol by recursive descent.
 *
 * <pre>
 * whole   = sum | "(" decimal "," decimal ")"
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed | power}
 * signed  = {"+" | "-"} power
 * power   = atom [("^" | "**") {"+" | "-"} atom | superscript]
 * atom    = decimal | name | function "(" sum ")" | "(" sum ")"
 * </pre>
 */
final class ExpressionParser {
  private static final String SUPERSCRIPTS =
      "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079";
  private static final char SUPERSCRIPT_MINUS = '\u207b';
  private static final Pattern LEFT_SIDE = Pattern.compile("\\s*+\\p{L}\\([zk]\\)\\s*+=");
  private static final Operation NEGATE = (algebra, x) -> x.get(0).negate();
  private static final Operation POWER = (algebra, x) -> algebra.power(x.get(0), x.get(1));

  /** The fault of a text that is no expression at all, as opposed to one that has no value. */
  static final class Malformed extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    Malformed(String message) {
      super(message);
    }
  }

  private final String text;
  private final boolean symbol;
  private final @Nullable String place;
  private final Scope scope;
  private int at;
  private int depth;

  /**
   * Prepares to parse a text.
   *
   * @param symbol whether it may use z and k
   * @param place where it stands, or null if the caller adds that to each fault
   * @param depth the brackets and parameters through which it was reached
   */
  ExpressionParser(String text, boolean symbol, @Nullable String place, Scope scope, int depth) {
    this.text = NumberParser.narrow(text);
    this.symbol = symbol;
    this.place = place;
    this.scope = scope;
    this.depth = depth;
  }

  Expression parse() {
    if (text.length() > FileLimits.MAX_TEXT_CHARS) {
      throw malformed(
          "it is longer than the limit of " + FileLimits.MAX_TEXT_CHARS + " characters");
    }
    scope.now().extendBudget();
    if (symbol) {
      Matcher leftSide = LEFT_SIDE.matcher(text);
      at = leftSide.lookingAt() ? leftSide.end() : 0;
    }
    Expression value = symbol ? null : pair();
    value = value == null ? sum() : value;
    peek();
    if (at < text.length()) {
      throw unexpected("+, -, *, / or the end");
    }
    return value;
  }

  /** Reads {@code (re,im)}, as C++, Fortran and Octave write it, or reads nothing. */
  private @Nullable Expression pair() {
    Expression re = accept("(") ? signedDecimal() : null;
    Expression im = re != null && accept(",") ? signedDecimal() : null;
    if (re == null || im == null || !accept(")")) {
      at = 0;
      return null;
    }
    return node(Algebra::sum, at, re, node(Algebra::product, at, im, Expression.of(Laurent.I)));
  }

  private @Nullable Expression signedDecimal() {
    boolean negative = sign() < 0;
    Expression size = decimal();
    return size != null && negative ? node(NEGATE, at, size) : size;
  }

  private Expression sum() {
    int start = at;
    List<Expression> terms = new ArrayList<>(List.of(product()));
    for (int sign = sign(); sign != 0; sign = sign()) {
      terms.add(sign < 0 ? node(NEGATE, at, product()) : product());
    }
    return joined(Algebra::sum, start, terms);
  }

  private Expression product() {
    peek();
    int start = at;
    List<Expression> factors = new ArrayList<>(List.of(signed()));
    for (boolean afterDivision = false; at < text.length(); ) {
      if (accept("*") || accept(".*") || accept("\u00b7") || accept("\u00d7") || accept("\u22c5")) {
        factors.add(signed());
        afterDivision = false;
      } else if (accept("/") || accept("./")) {
        factors.add(node((algebra, x) -> algebra.inverse(x.get(0)), at - 1, signed()));
        afterDivision = true;
      } else if (peek() != '(' && !Vocabulary.beginsName(peek())) {
        break;
      } else if (afterDivision) {
        throw malformed("a/bc is ambiguous; add brackets, as in (1/2)z or 1/(2z)");
      } else {
        factors.add(power());
      }
    }
    return joined(Algebra::product, start, factors);
  }

  private Expression signed() {
    return signs() < 0 ? node(NEGATE, at, power()) : power();
  }

  private Expression power() {
    Expression base = atom();
    char next = peek();
    int start = at;
    if (accept("^") || accept("**") || accept(".^")) {
      boolean negative = signs() < 0;
      Expression exponent = accept("{") ? bracketed("}") : atom();
      return node(POWER, start, base, negative ? node(NEGATE, at, exponent) : exponent);
    }
    boolean raised = next == SUPERSCRIPT_MINUS || SUPERSCRIPTS.indexOf(next) >= 0;
    return raised ? node(POWER, start, base, superscript()) : base;
  }

  private Expression superscript() {
    boolean negative = accept(String.valueOf(SUPERSCRIPT_MINUS));
    if (SUPERSCRIPTS.indexOf(peek()) < 0) {
      throw unexpected("a whole exponent");
    }
    long value = 0;
    for (; at < text.length() && SUPERSCRIPTS.indexOf(text.charAt(at)) >= 0; at++) {
      if (value > Integer.MAX_VALUE) {
        throw malformed("the exponent is far past the limit");
      }
      value = 10 * value + SUPERSCRIPTS.indexOf(text.charAt(at));
    }
    return Expression.of(Laurent.of(BigDecimal.valueOf(negative ? -value : value)));
  }

  private Expression atom() {
    if (accept("(")) {
      return bracketed(")");
    }
    Expression value = Vocabulary.beginsName(peek()) ? name() : decimal();
    if (value == null) {
      throw unexpected("a number, a name or \"(\"");
    }
    return value;
  }

  private Expression bracketed(String closer) {
    if (++depth > FileLimits.MAX_NESTING) {
      throw malformed("brackets are nested deeper than the limit of " + FileLimits.MAX_NESTING);
    }
    Expression value = sum();
    if (!accept(closer)) {
      throw unexpected("\"" + closer + "\"");
    }
    depth--;
    return value;
  }

  private @Nullable Expression decimal() {
    peek();
    int start = at;
    NumberParser numbers = new NumberParser(text, at);
    BigDecimal number;
    try {
      number = numbers.unsigned();
    } catch (IllegalArgumentException e) {
      throw fault(e, start);
    }
    int letter = numbers.fortranExponent();
    if (letter >= 0 && scope.parameters().has(Vocabulary.wordAt(text, letter))) {
      throw malformed("the letter after the digits may be an exponent or a parameter; put in a *");
    }
    at = numbers.position();
    return number == null ? null : Expression.of(Laurent.of(number));
  }

  private Expression name() {
    int start = at;
    Parameters parameters = scope.parameters();
    String typed = Vocabulary.wordAt(text, at);
    String word = Vocabulary.firstName(typed, parameters, symbol);
    if (word == null) {
      throw malformed(Vocabulary.unknown(typed, parameters));
    }
    at += word.length();
    if (parameters.has(word)) {
      return parameters.use(word, scope, depth + 1);
    }
    Operation function = Vocabulary.function(word);
    if (function != null) {
      if (!accept("(")) {
        throw unexpected("\"(\" after " + word);
      }
      return node(function, start, bracketed(")"));
    }
    if (!symbol && Vocabulary.isVariable(word)) {
      at = start;
      throw malformed("only a symbol may use " + word);
    }
    if (word.equals("J") && (start == 0 || !NumberParser.isDigit(text.charAt(start - 1)))) {
      scope.warnings().add("J is read as the imaginary unit; if it is a parameter, give its value");
    }
    return node(Vocabulary.constant(word), start);
  }

  private Expression joined(Operation operation, int column, List<Expression> operands) {
    return operands.size() == 1
        ? operands.get(0)
        : Expression.of(operation, operands, e -> fault(e, column), scope.now());
  }

  private Expression node(Operation operation, int column, Expression... operands) {
    return Expression.of(operation, List.of(operands), e -> fault(e, column), scope.now());
  }

  private int signs() {
    int product = 1;
    for (int sign = sign(); sign != 0; sign = sign()) {
      product *= sign;
    }
    return product;
  }

  private int sign() {
    int sign = peek() == '+' ? 1 : NumberParser.isMinus(peek()) ? -1 : 0;
    at += Math.abs(sign);
    return sign;
  }

  /** Skips spaces, and returns the character after them. */
  private char peek() {
    while (at < text.length() && TextFiles.isSpace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private boolean accept(String token) {
    peek();
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private RuntimeException unexpected(String expected) {
    String found = at < text.length() ? InputException.quote(text.substring(at)) : "the end";
    return malformed("expected " + expected + ", but found " + found);
  }

  private RuntimeException malformed(String cause) {
    String plainer = symbol ? null : NumberParser.commonFault(text);
    if (place == null) {
      return new Malformed(plainer == null ? explain(cause, at) : plainer);
    }
    return plainer == null
        ? fault(new IllegalArgumentException(cause), at)
        : new InputException(place, plainer);
  }

  private RuntimeException fault(IllegalArgumentException e, int column) {
    if (place != null && symbol) {
      return new InputException(place + ", column " + (column + 1), e);
    }
    IllegalArgumentException explained =
        new IllegalArgumentException(explain(String.valueOf(e.getMessage()), column), e);
    return place == null ? explained : new InputException(place, explained);
  }

  private String explain(String cause, int column) {
    return InputException.quote(text)
        + (symbol ? " is not a symbol" : " is not a number")
        + (column == 0 ? ": " : "; at character " + (column + 1) + ", ")
        + cause;
  }
}
