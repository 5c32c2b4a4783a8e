package org.qteig.formats;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.qteig.api.ExactComplex;

/** A list of blocks in JSON, each a list of rows. The first row sets the size of all. */
final class JsonBlocks {
  private static final String EXAMPLE = "[[[1, 2], [3, 4]], [[0, 0], [5, 0]]]";

  private JsonBlocks() {}

  /** Reads from the opening bracket of the first block to the end of the list. */
  static Coefficients read(JsonCursor json) throws IOException {
    json.nextElement();
    List<Formula<ExactComplex>> first = row(json);
    Coefficients blocks = new Coefficients(first.size());
    block(json, blocks, 0, first);
    for (long k = 1; json.nextElement(); k++) {
      if (!json.is(JsonToken.START_ARRAY)) {
        throw json.unexpected("a " + shape(blocks) + " block like the first, as a list of rows");
      }
      json.nextElement();
      block(json, blocks, k, row(json));
    }
    return blocks;
  }

  /** Reads the rest of block {@code k}, after its first row. */
  private static void block(
      JsonCursor json, Coefficients blocks, long k, List<Formula<ExactComplex>> first)
      throws IOException {
    String wanted =
        k == 0
            ? "a block must be square, and its first row has " + blocks.size() + " entries"
            : "the first block is " + shape(blocks);
    int rows = 0;
    do {
      List<Formula<ExactComplex>> row = rows == 0 ? first : row(json);
      if (rows == blocks.size()) {
        throw new IllegalArgumentException(
            "the block has more than " + rows + " rows, but " + wanted);
      }
      if (row.size() != blocks.size()) {
        throw new IllegalArgumentException(
            "row " + (rows + 1) + " has " + row.size() + " entries, but " + wanted);
      }
      for (int j = 0; j < row.size(); j++) {
        blocks.set(k, rows, j, row.get(j));
      }
      rows++;
    } while (json.nextElement());
    if (rows < blocks.size()) {
      throw new IllegalArgumentException("the block has " + rows + " rows, but " + wanted);
    }
  }

  private static List<Formula<ExactComplex>> row(JsonCursor json) throws IOException {
    if (json.is(JsonToken.END_ARRAY)) {
      throw new IllegalArgumentException("a block is empty");
    }
    if (!json.is(JsonToken.START_ARRAY)) {
      throw new IllegalArgumentException(
          "a flat list stands where a block belongs; write blocks as lists of rows, as in "
              + EXAMPLE
              + ", and a complex number as \"1.5-2i\"");
    }
    List<Formula<ExactComplex>> row = new ArrayList<>();
    while (json.nextElement()) {
      row.add(json.number());
      Coefficients.checkSize(row.size());
    }
    return row;
  }

  private static String shape(Coefficients blocks) {
    return blocks.size() + " x " + blocks.size();
  }
}
