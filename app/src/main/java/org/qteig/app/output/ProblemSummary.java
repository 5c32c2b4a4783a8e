package org.qteig.app.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Chain;
import org.qteig.api.Correction;
import org.qteig.api.End;
import org.qteig.api.ExactComplex;
import org.qteig.api.Settings;
import org.qteig.formats.ParsedProblem;

/** Says which matrix was read and solved, so that a user can see a misread file at a glance. */
public final class ProblemSummary {
  private ProblemSummary() {}

  /** Returns the field {@code problem} of a JSON result. */
  static Map<String, Object> fields(ParsedProblem problem) {
    Chain chain = problem.chain();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("blockSize", chain.blockSize());
    fields.putAll(fields(chain.symbol()));
    fields.putAll(fields(chain.correction()));
    chain.left().ifPresent(left -> fields.put("left", fields(left)));
    problem.withF().ifPresent(both -> fields.put("F", fields(both.from(End.LAST).correction())));
    return fields;
  }

  private static Map<String, Object> fields(BlockSymbol symbol) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("m", symbol.lowerDegree());
    fields.put("n", symbol.upperDegree());
    return fields;
  }

  private static Map<String, Object> fields(Correction e) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("rows", e.rows());
    fields.put("columns", e.columns());
    fields.put("entries", entries(e));
    if (e.isLowRank()) {
      fields.put("factorColumns", e.left().columns());
    }
    return fields;
  }

  private static int entries(Correction e) {
    return e.isLowRank() ? entries(e.left()) + entries(e.right()) : e.entries().size();
  }

  /** Returns the lines above a table. */
  static String lines(Subject subject, Settings settings) {
    String parameters =
        subject.parameters().isEmpty()
            ? ""
            : "Parameters: " + assignments(subject.parameters(), " = ", ", ") + ".\n";
    String change = change(settings);
    return subject.problem() == null
        ? parameters
        : read(subject.problem())
            + parameters
            + (change.isEmpty() ? "" : "Solved: the matrix " + change + ".\n");
  }

  private static String read(ParsedProblem problem) {
    Chain chain = problem.chain();
    int d = chain.blockSize();
    StringBuilder text = new StringBuilder("Read: ");
    text.append(d == 1 ? "a scalar symbol" : "a symbol of " + d + " x " + d + " blocks");
    text.append(" with ").append(degrees(chain.symbol()));
    chain.left().ifPresent(left -> text.append(", and a left one with ").append(degrees(left)));
    text.append("; ").append(describe("E", chain.correction()));
    problem
        .withF()
        .ifPresent(
            both -> text.append("; ").append(describe("F", both.from(End.LAST).correction())));
    return text.append(".\n").toString();
  }

  private static String degrees(BlockSymbol symbol) {
    return "m = " + symbol.lowerDegree() + ", n = " + symbol.upperDegree();
  }

  private static String describe(String name, Correction e) {
    int entries = entries(e);
    if (entries == 0) {
      return name + " = 0";
    }
    return "%s is %s x %s with %s nonzero %s%s"
        .formatted(
            name,
            e.rows(),
            e.columns(),
            entries,
            entries == 1 ? "entry" : "entries",
            e.isLowRank() ? " in its factors" : "");
  }

  /** Returns text such as {@code t=1 u=0.5}. */
  static String assignments(Map<String, ExactComplex> parameters, String sign, String separator) {
    return parameters.entrySet().stream()
        .map(p -> Text.inert(p.getKey()) + sign + Text.number(p.getValue().toComplex()))
        .collect(Collectors.joining(separator));
  }

  /** Returns what the settings do to the matrix, in words, or no text if they do nothing. */
  static String change(Settings settings) {
    List<String> steps = new ArrayList<>();
    if (settings.transpose()) {
      steps.add("transposed");
    }
    if (settings.weight().compareTo(BigDecimal.ONE) != 0) {
      steps.add("weighted with R = " + Text.rate(settings.weight().doubleValue()));
    }
    return String.join(" and ", steps);
  }
}
