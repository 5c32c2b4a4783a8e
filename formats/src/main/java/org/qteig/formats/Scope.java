package org.qteig.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qteig.api.ExactComplex;
import org.qteig.api.Symbol;
import org.qteig.formats.ParameterFlags.Typed;
import org.qteig.formats.algebra.Laurent;

/**
 * What the readers of one problem share: its parameters, its precision and its warnings. All text
 * becomes a number or a symbol here. It belongs to one thread.
 */
final class Scope {
  private final ParameterFlags flags;
  private final Evaluation now;
  private final Warnings warnings = new Warnings();
  private Supplier<Map<String, Typed>> declared = Map::of;
  private @Nullable Parameters parameters;

  Scope(ParameterFlags flags) {
    this.flags = flags;
    this.now = new Evaluation(flags);
  }

  /** Makes a scope for more expressions with the parameters of one that is {@link #finish}ed. */
  Scope(ParameterFlags flags, Parameters parameters) {
    this(flags);
    this.parameters = parameters;
  }

  /** Says where to find the parameters of the file, should an expression need them. */
  void declare(Supplier<Map<String, Typed>> declared) {
    this.declared = declared;
  }

  Parameters parameters() {
    if (parameters == null) {
      Parameters all = new Parameters(declared.get(), flags);
      parameters = all;
      all.names().forEach(name -> all.get(name, this, 0));
    }
    return parameters;
  }

  ParameterFlags flags() {
    return flags;
  }

  Evaluation now() {
    return now;
  }

  Warnings warnings() {
    return warnings;
  }

  /** Reads a number. The caller adds the place to a fault. */
  Formula<ExactComplex> number(String text) {
    ExactComplex plain = plain(text);
    return plain != null ? Formula.of(plain) : parsed(text);
  }

  /** Reads a number in a table or a list, where some expressions are ambiguous. */
  Formula<ExactComplex> cell(String text) {
    ExactComplex plain = plain(text);
    return plain != null ? Formula.of(plain) : parsed(CellGrammar.checked(text));
  }

  private @Nullable ExactComplex plain(String text) {
    return NumberParser.plain(text, unit -> !unit.equals("i") && parameters().has(unit));
  }

  private Formula<ExactComplex> parsed(String text) {
    return number(new ExpressionParser(text, false, null, this, 0).parse());
  }

  private Formula<ExactComplex> number(Expression expression) {
    int digits = now.digits();
    return expression.formula(value -> inRange("the value", value.toNumber(digits)), now);
  }

  /** Returns whether this has the form of a number, whether or not it has a value. */
  boolean isNumber(String text) {
    try {
      number(text);
      return true;
    } catch (IllegalArgumentException e) {
      return !(e instanceof ExpressionParser.Malformed);
    }
  }

  /**
   * Reads a Laurent polynomial.
   *
   * @param flag the flag that gave it, or null if the caller adds the place to a fault
   */
  Formula<Symbol> symbol(String text, @Nullable String flag) {
    int digits = now.digits();
    return new ExpressionParser(text, true, flag, this, 0)
        .parse()
        .formula(value -> symbol(value, digits), now);
  }

  private static Symbol symbol(Laurent value, int digits) {
    NavigableMap<Integer, ExactComplex> coefficients = value.toCoefficients(digits);
    List<ExactComplex> am = new ArrayList<>();
    List<ExactComplex> ap = new ArrayList<>();
    coefficients.forEach((power, c) -> inRange("a coefficient", c));
    for (int k = 0; k == 0 || coefficients.floorKey(-k) != null; k++) {
      am.add(coefficients.getOrDefault(-k, ExactComplex.ZERO));
    }
    for (int k = 0; k == 0 || coefficients.ceilingKey(k) != null; k++) {
      ap.add(coefficients.getOrDefault(k, ExactComplex.ZERO));
    }
    return Symbol.exact(am, ap);
  }

  private static ExactComplex inRange(String what, ExactComplex value) {
    NumberParser.checkRange(what, value.re());
    NumberParser.checkRange(what, value.im());
    return value;
  }

  /** Checks the parameters and the flags, once the problem is read, and returns each parameter. */
  Map<String, Formula<ExactComplex>> finish() {
    Parameters all = parameters();
    Map<String, Formula<ExactComplex>> values = new LinkedHashMap<>();
    for (String name : all.names()) {
      values.put(name, Formula.at(all.place(name), () -> number(all.get(name, this, 0))));
    }
    for (Typed flag : flags.mentions()) {
      Formula.at(flag.place(), () -> number(flag.text()));
    }
    all.requireKnown();
    return values;
  }
}
