package org.qteig.formats;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.api.ExactComplex;
import org.qteig.api.InputLimits;
import org.qteig.formats.MatlabValue.Cells;
import org.qteig.formats.MatlabValue.Characters;
import org.qteig.formats.MatlabValue.Level;
import org.qteig.formats.MatlabValue.Numbers;
import org.qteig.formats.MatlabValue.Shape;
import org.qteig.formats.MatlabValue.Struct;
import org.qteig.formats.MatlabValue.Unread;

/**
 * Octave's text format. A variable is a few lines {@code # key: value} and its numbers. The members
 * of cells, structs and function handles are written like variables, so they are counted in order
 * to skip them.
 */
final class OctaveText {
  /** Octave lets the last element of a range pass the limit by a few ulps. Tuned. */
  private static final double RANGE_SLACK = 4 * Math.ulp(1.0);

  private static final Pattern NUMERIC = Pattern.compile("bool|sparse.*|.*(scalar|range|matrix)");

  /** What {@code find} returns. Its numbers are written as one member. */
  private static final String LAZY_INDEX = "lazy_index";

  private final LineReader lines;
  private final Variables variables;
  private @Nullable String line;
  private CellSeparator.@Nullable Cells cells;
  private String name = "";

  /** The last line of the string that was skipped last. */
  private String lastString = "";

  private OctaveText(LineReader lines, Variables variables) {
    this.lines = lines;
    this.variables = variables;
  }

  static void scan(InputSource source, Variables variables) {
    try (LineReader lines = source.lines()) {
      OctaveText text = new OctaveText(lines, variables);
      try {
        text.variables();
      } catch (IllegalArgumentException e) {
        throw new InputException(lines.place() + ", variable " + text.name, e);
      }
    }
  }

  private void variables() {
    advance();
    while (line != null && field("name") == null) {
      advance();
    }
    while (line != null) {
      name = take("name");
      String type = type();
      if (variables.meet(name, Objects.requireNonNullElse(field("classname"), ""))) {
        variables.put(name, value(type, Level.VARIABLE));
      } else {
        skipWithMembers(type);
      }
    }
  }

  private String type() {
    return take("type").replace("global ", "");
  }

  /** Moves past the name of the next member, and returns it. */
  private String member() {
    if (line == null) {
      throw new IllegalArgumentException("the file is cut short");
    }
    return take("name");
  }

  private MatlabValue value(String type, Level level) {
    if (type.equals(LAZY_INDEX)) {
      member();
      return numbers(type(), level);
    }
    if (type.equals("cell") && level != Level.CELL) {
      return cells();
    }
    if (type.endsWith("struct") && level == Level.VARIABLE) {
      return struct(type.equals("scalar struct"));
    }
    if (NUMERIC.matcher(type).matches()) {
      return numbers(type, level);
    }
    boolean oneRow = "1".equals(field("elements"));
    skipWithMembers(type);
    return type.endsWith("string") && oneRow
        ? new Characters(lastString)
        : new Unread("of the type " + InputException.quote(type));
  }

  private Cells cells() {
    Shape shape = dimensions();
    shape.checkCells();
    List<MatlabValue> values = new ArrayList<>();
    while (values.size() < shape.count()) {
      member();
      values.add(value(type(), Level.CELL));
    }
    requireEnd();
    return new Cells(shape, values);
  }

  private Struct struct(boolean single) {
    // The type tells whether it is an array, so the dimensions are not needed.
    while (line != null && field("length") == null && field("name") == null) {
      advance();
    }
    Map<String, MatlabValue> fields = new HashMap<>();
    for (long left = size("length"); left > 0; left--) {
      String field = member();
      MatlabValue value = single ? Unread.OTHER : Unread.IN_STRUCT_ARRAY;
      if (single && Struct.reads(field)) {
        value = value(type(), Level.FIELD);
      } else {
        skipWithMembers(type());
      }
      fields.put(Struct.key(field), value);
    }
    return new Struct(fields);
  }

  private void skipWithMembers(String type) {
    for (long members = skip(type); members > 0; members--) {
      member();
      members += skip(type());
    }
  }

  /** Skips to the next line with a name, and returns how many members the skipped value has. */
  private long skip(String type) {
    long members = type.equals("cell") ? dimensions().count() : type.equals(LAZY_INDEX) ? 1 : 0;
    for (; line != null && field("name") == null; advance()) {
      String length = field("length");
      if (length != null && type.endsWith("string")) {
        skipString(NumberParser.whole(length, 0, "the length"));
      } else if (length != null) {
        members += NumberParser.whole(length, 0, "the length");
      } else if (field("type") != null) {
        throw new IllegalArgumentException("a line \"# name:\" is missing before this one");
      }
    }
    return members;
  }

  /**
   * Skips the text of a string, whose lines could be mistaken for variables. A line end counts as
   * two bytes, so that this never skips too far in a file with CRLF.
   */
  private void skipString(long bytes) {
    lastString = "";
    for (long left = bytes; left > 0; ) {
      String text = lines.next();
      lastString = text == null ? "" : text;
      left = text == null ? 0 : left - text.getBytes(StandardCharsets.UTF_8).length - 2;
    }
  }

  private Numbers numbers(String type, Level level) {
    EntryCounter.Entries entries = variables.newMatrix();
    Shape shape;
    if (type.endsWith("scalar") || type.equals("bool")) {
      shape = Shape.of(1, 1);
      entries.add(0, 0, NumberParser.parse(token()));
    } else if (type.endsWith("range")) {
      shape = range(entries);
    } else if (type.equals("permutation matrix")) {
      shape = permutation(entries);
    } else if (type.startsWith("sparse")) {
      shape = sparse(entries);
    } else {
      shape = dense(entries, type.contains("diagonal"), level);
    }
    requireEnd();
    return new Numbers(shape, entries.build());
  }

  private void requireEnd() {
    if (tokenOrNull() != null) {
      throw new IllegalArgumentException("it has more numbers than its size says");
    }
  }

  private Shape dense(EntryCounter.Entries entries, boolean diagonal, Level level) {
    boolean byColumns = field("ndims") != null;
    Shape shape = dimensions();
    shape.checkBlocks(level);
    long rows = shape.rows();
    long columns = shape.columns();
    for (long k = 0; k < (diagonal ? Math.min(rows, columns) : shape.count()); k++) {
      ExactComplex value = NumberParser.parse(token());
      if (diagonal) {
        entries.add(k, k, value);
      } else if (byColumns) {
        entries.add(k % rows, k / rows, value);
      } else {
        entries.add(k / columns, k % columns, value);
      }
    }
    return shape;
  }

  private Shape sparse(EntryCounter.Entries entries) {
    long count = size("nnz");
    Shape shape = Shape.of(size("rows"), size("columns"));
    for (long k = 0; k < count; k++) {
      long row = NumberParser.index(token(), shape.rows(), "the row");
      long column = NumberParser.index(token(), shape.columns(), "the column");
      entries.add(row, column, NumberParser.parse(token()));
    }
    return shape;
  }

  private Shape permutation(EntryCounter.Entries entries) {
    long size = size("size");
    boolean byColumns = take("orient").equals("c");
    for (long k = 0; k < size; k++) {
      long other = NumberParser.index(token(), size, "the index");
      entries.add(byColumns ? other : k, byColumns ? k : other, Complex.ONE);
    }
    return Shape.of(size, size);
  }

  /** The elements are computed in double precision, as Octave computes them. */
  private Shape range(EntryCounter.Entries entries) {
    double base = NumberParser.real(token()).doubleValue();
    double limit = NumberParser.real(token()).doubleValue();
    double step = NumberParser.real(token()).doubleValue();
    double slack = RANGE_SLACK * Math.max(Math.abs(base), Math.abs(limit)) / Math.abs(step);
    double count = Math.max(0, Math.floor((limit - base) / step + slack) + 1);
    if (!(count <= InputLimits.MAX_SIZE) || step == 0) {
      throw new IllegalArgumentException(
          "the range has no step, or passes the limit of " + InputLimits.MAX_SIZE + " elements");
    }
    for (int k = 0; k < count; k++) {
      double value = base + k * step;
      entries.add(0, k, Complex.of(step > 0 ? Math.min(value, limit) : Math.max(value, limit)));
    }
    return Shape.of(1, (long) count);
  }

  private Shape dimensions() {
    if (field("ndims") == null) {
      return Shape.of(size("rows"), size("columns"));
    }
    long count = size("ndims");
    if (count < 2 || count > FileLimits.MAX_NESTING) {
      throw new IllegalArgumentException("it has " + count + " dimensions");
    }
    long[] shape = new long[(int) count];
    for (int k = 0; k < shape.length; k++) {
      shape[k] = NumberParser.whole(token(), 0, "a dimension");
    }
    return Shape.of(shape);
  }

  private long size(String key) {
    return NumberParser.whole(take(key), 0, key);
  }

  private String take(String key) {
    String value = field(key);
    if (value == null) {
      throw new IllegalArgumentException("expected a line \"# " + key + ":\"");
    }
    advance();
    return value;
  }

  /** Returns the value in the current line if that is {@code # key: value}. */
  private @Nullable String field(String key) {
    boolean found =
        line != null && TextFiles.isBlankOrComment(line) && line.startsWith(" " + key + ":", 1);
    return line != null && found ? TextFiles.strip(line.substring(key.length() + 3)) : null;
  }

  private String token() {
    String token = tokenOrNull();
    if (token == null) {
      throw new IllegalArgumentException("it has fewer numbers than its size says");
    }
    return token;
  }

  private @Nullable String tokenOrNull() {
    for (; line != null && field("name") == null; advance()) {
      if (cells == null && !TextFiles.isBlankOrComment(line)) {
        cells = CellSeparator.SPACE.cells(line);
      }
      String token = cells == null ? null : cells.next();
      if (token != null) {
        return token;
      }
    }
    return null;
  }

  private void advance() {
    cells = null;
    do {
      String next = lines.next();
      line = next == null ? null : TextFiles.strip(next);
    } while (line != null && line.isEmpty());
  }
}
