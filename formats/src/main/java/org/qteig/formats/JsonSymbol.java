package org.qteig.formats;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qteig.api.BlockSymbol;

/** The keys of a JSON object that give one symbol: {@code am} and {@code ap}. */
final class JsonSymbol {
  static final List<String> KEYS = List.of("am", "ap");

  private final JsonCursor json;
  private final String place;
  private @Nullable Coefficients am;
  private @Nullable Coefficients ap;
  private @Nullable BlockSymbol symbol;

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
    if (key.equals("am")) {
      am = list();
    } else {
      ap = list();
    }
    if (am != null && ap != null) {
      symbol = Coefficients.symbol(am, ap);
    }
  }

  /** Returns the symbol, once the object has ended. */
  BlockSymbol build() {
    if (symbol == null) {
      throw new InputException(
          place,
          am == null
              ? "the key \"am\" is missing; it lists a0, a-1, ..., a-m"
              : "the key \"ap\" is missing; it lists a0, a1, ..., an");
    }
    return symbol;
  }

  /** MATLAB's jsonencode writes a vector of one element as a bare number. */
  private Coefficients list() throws IOException {
    Coefficients numbers = new Coefficients();
    if (!json.is(JsonToken.START_ARRAY)) {
      numbers.add(json.number());
      return numbers;
    }
    while (json.nextElement()) {
      if (json.is(JsonToken.START_ARRAY) && numbers.values().isEmpty()) {
        return JsonBlocks.read(json);
      }
      numbers.add(json.number());
    }
    return numbers;
  }
}
