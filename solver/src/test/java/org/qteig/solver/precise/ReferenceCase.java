package org.qteig.solver.precise;

import static org.qteig.solver.precise.Problems.number;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qteig.api.Correction;
import org.qteig.api.ExactComplex;
import org.qteig.api.QtMatrix;
import org.qteig.api.Symbol;

/** A reference problem, read with every decimal as it is written. */
record ReferenceCase(QtMatrix matrix, List<Expected> eigenvalues, int digits, double tolerance) {
  record Expected(ExactComplex value, int multiplicity) {}

  static ReferenceCase named(String name) {
    Map<?, ?> problem = read(name + ".json");
    Map<?, ?> expected = read(name + ".expected.json");
    Correction.Builder e = Correction.builder();
    if (problem.get("E") instanceof Map<?, ?> sparse) {
      for (Object entry : (List<?>) sparse.get("entries")) {
        List<ExactComplex> x = numbers(entry);
        e.add(x.get(0).re().intValue() - 1, x.get(1).re().intValue() - 1, x.get(2));
      }
    } else if (problem.get("E") instanceof List<?> rows) {
      for (int i = 0; i < rows.size(); i++) {
        List<ExactComplex> row = numbers(rows.get(i));
        for (int j = 0; j < row.size(); j++) {
          e.add(i, j, row.get(j));
        }
      }
    }
    List<Expected> eigenvalues = new ArrayList<>();
    for (Object entry : (List<?>) expected.get("eigenvalues")) {
      List<BigDecimal> x = numbers(entry).stream().map(ExactComplex::re).toList();
      eigenvalues.add(new Expected(new ExactComplex(x.get(0), x.get(1)), x.get(2).intValue()));
    }
    Symbol symbol = Symbol.exact(numbers(problem.get("am")), numbers(problem.get("ap")));
    return new ReferenceCase(
        QtMatrix.of(symbol, e.build()),
        eigenvalues,
        Integer.parseInt((String) expected.get("digits")),
        Double.parseDouble((String) expected.get("tolerance")));
  }

  private static List<ExactComplex> numbers(Object list) {
    return ((List<?>) list).stream().map(text -> number((String) text)).toList();
  }

  private static Map<?, ?> read(String file) {
    try (JsonParser json =
        new JsonFactory().createParser(ReferenceCase.class.getResourceAsStream("/cases/" + file))) {
      json.nextToken();
      return (Map<?, ?>) value(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object value(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> list = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        list.add(value(json));
      }
      return list;
    }
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> map = new HashMap<>();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        json.nextToken();
        map.put(key, value(json));
      }
      return map;
    }
    return json.getText();
  }
}
