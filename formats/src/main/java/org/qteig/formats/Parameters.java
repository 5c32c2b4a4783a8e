package org.qteig.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.qteig.formats.ParameterFlags.Given;
import org.qteig.formats.ParameterFlags.Typed;
import org.qteig.formats.algebra.Laurent;

/**
 * The parameters of one problem: those of its file, and those that flags change or add. Each is
 * parsed in its turn, or sooner if another needs it, so their order is free. Once all are parsed,
 * any thread may use them.
 */
final class Parameters {
  private record Definition(String from, String to, int points, String place) {}

  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Map<String, Expression> parsed = new HashMap<>();
  private final List<String> swept;
  private final List<String> beingParsed = new ArrayList<>();

  /** The names that the file declares, or that an expression uses. */
  private final Set<String> known = ConcurrentHashMap.newKeySet();

  Parameters(Map<String, Typed> declared, ParameterFlags flags) {
    declared.forEach(
        (name, value) ->
            definitions.put(name, new Definition(value.text(), value.text(), 0, value.place())));
    known.addAll(declared.keySet());
    for (Given g : flags.given()) {
      definitions.put(g.name(), new Definition(g.from(), g.to(), g.points(), g.place()));
    }
    swept = flags.sweptNames();
  }

  boolean has(String name) {
    return definitions.containsKey(name);
  }

  Set<String> names() {
    return definitions.keySet();
  }

  String place(String name) {
    return definition(name).place();
  }

  /** Returns a parameter for an expression that names it. */
  Expression use(String name, Scope scope, int depth) {
    known.add(name);
    return get(name, scope, depth);
  }

  Expression get(String name, Scope scope, int depth) {
    Expression expression = parsed.get(name);
    if (expression != null) {
      return expression;
    }
    int earlier = beingParsed.indexOf(name);
    beingParsed.add(name);
    if (earlier >= 0) {
      String cycle = String.join(" -> ", beingParsed.subList(earlier, beingParsed.size()));
      throw new InputException(place(name), "the parameter depends on itself: " + cycle);
    }
    if (depth > FileLimits.MAX_NESTING) {
      throw new InputException(
          place(name),
          "parameters are nested deeper than the limit of "
              + FileLimits.MAX_NESTING
              + "; list each after those that it uses");
    }
    expression = parse(name, scope, depth);
    beingParsed.remove(beingParsed.size() - 1);
    parsed.put(name, expression);
    return expression;
  }

  private Expression parse(String name, Scope scope, int depth) {
    Definition d = definition(name);
    Expression from = new ExpressionParser(d.from(), false, d.place(), scope, depth).parse();
    if (d.points() == 0) {
      return from;
    }
    Expression to = new ExpressionParser(d.to(), false, d.place(), scope, depth).parse();
    Laurent steps = Laurent.of(BigDecimal.valueOf(Math.max(1, d.points() - 1)));
    return Expression.of(
        (algebra, x) -> {
          Laurent share = algebra.product(List.of(x.get(2), algebra.inverse(steps)));
          Laurent rest = algebra.sum(List.of(Laurent.ONE, share.negate()));
          return algebra.sum(
              List.of(
                  algebra.product(List.of(rest, x.get(0))),
                  algebra.product(List.of(share, x.get(1)))));
        },
        List.of(from, to, Expression.index(swept.indexOf(name))),
        fault -> new InputException(d.place(), fault),
        scope.now());
  }

  private Definition definition(String name) {
    return Objects.requireNonNull(definitions.get(name));
  }

  /** Refuses a flag whose name nothing declares or uses. Every expression must have been parsed. */
  void requireKnown() {
    List<String> others = names().stream().filter(known::contains).toList();
    for (String name : names()) {
      if (!known.contains(name)) {
        String listed = others.isEmpty() ? "" : "; it has " + InputException.list(others);
        throw new InputException(
            place(name),
            "the problem has no parameter "
                + InputException.quote(name)
                + Suggestions.closest(name, others)
                    .map(near -> "; did you mean \"" + near + "\"?")
                    .orElse(listed));
      }
    }
  }
}
