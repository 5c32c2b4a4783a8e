package org.qteig.formats;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.BlockSymbol;
import org.qteig.api.Symbol;

/** The keys of a JSON object that give one symbol: {@code am} and {@code ap}, or {@code symbol}. */
final class JsonSymbol {
  static final List<String> KEYS = List.of("am", "ap", "symbol");

  private final JsonCursor json;
  private final String place;
  private @Nullable Coefficients am;
  private @Nullable Coefficients ap;
  private @Nullable Formula<BlockSymbol> symbol;

  /** Begins at the opening brace of the object. */
  JsonSymbol(JsonCursor json) {
    this.json = json;
    place = json.place();
  }

  /** Returns the place of the object. */
  String place() {
    return place;
  }

  /** Reads the value of one of the {@link #KEYS}. */
  void read(String key) throws IOException {
    if (symbol != null || (key.equals("symbol") && (am != null || ap != null))) {
      throw new IllegalArgumentException("give either \"symbol\", or \"am\" and \"ap\"");
    }
    if (key.equals("symbol")) {
      symbol = expressions().placed(json::place);
    } else if (key.equals("am")) {
      am = list();
    } else {
      ap = list();
    }
    if (am != null && ap != null) {
      symbol = Coefficients.symbol(am, ap).placed(json::place);
    }
  }

  /** Returns the symbol, once the object has ended. */
  Formula<BlockSymbol> build() {
    if (symbol == null) {
      throw new InputException(
          place,
          am == null
              ? "the key \"am\" is missing; it lists a0, a-1, ..., a-m"
                  + (ap == null ? ", unless \"symbol\" gives an expression" : "")
              : "the key \"ap\" is missing; it lists a0, a1, ..., an");
    }
    return symbol;
  }

  /** Reads one expression, or the rows of a square matrix of them. */
  private Formula<BlockSymbol> expressions() throws IOException {
    if (!json.is(JsonToken.START_ARRAY)) {
      return json.symbol().map(BlockSymbol::of);
    }
    List<Formula<Symbol[]>> rows = new ArrayList<>();
    int size = 0;
    while (json.nextElement()) {
      List<Formula<Symbol>> row = row();
      size = rows.isEmpty() ? row.size() : size;
      if (row.size() != size) {
        throw new IllegalArgumentException(
            "row " + (rows.size() + 1) + " has " + row.size() + " entries, but row 1 has " + size);
      }
      rows.add(Formula.all(row).map(entries -> entries.toArray(Symbol[]::new)));
      Coefficients.checkSize(rows.size());
    }
    Coefficients.checkSize(size);
    if (rows.size() != size) {
      throw new IllegalArgumentException(
          "the symbol is " + rows.size() + " x " + size + ", but must be square");
    }
    return Formula.all(rows).map(all -> BlockSymbol.ofEntries(all.toArray(Symbol[][]::new)));
  }

  private List<Formula<Symbol>> row() throws IOException {
    if (!json.is(JsonToken.START_ARRAY)) {
      throw json.unexpected("a row of expressions, as in [[0, \"1 + z\"], [\"1 + 1/z\", 0]]");
    }
    List<Formula<Symbol>> row = new ArrayList<>();
    while (json.nextElement()) {
      row.add(json.symbol());
      Coefficients.checkSize(row.size());
    }
    return row;
  }

  /** MATLAB's jsonencode writes a vector of one element as a bare number. */
  private Coefficients list() throws IOException {
    Coefficients numbers = new Coefficients();
    if (!json.is(JsonToken.START_ARRAY)) {
      numbers.add(json.number());
      return numbers;
    }
    while (json.nextElement()) {
      if (json.is(JsonToken.START_ARRAY) && numbers.isEmpty()) {
        return JsonBlocks.read(json);
      }
      numbers.add(json.number());
    }
    return numbers;
  }
}
