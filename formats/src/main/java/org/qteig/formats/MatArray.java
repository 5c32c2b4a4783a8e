package org.qteig.formats;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qteig.api.Complex;
import org.qteig.formats.MatlabValue.Cells;
import org.qteig.formats.MatlabValue.Characters;
import org.qteig.formats.MatlabValue.Level;
import org.qteig.formats.MatlabValue.Numbers;
import org.qteig.formats.MatlabValue.Shape;
import org.qteig.formats.MatlabValue.Struct;
import org.qteig.formats.MatlabValue.Unread;

/**
 * One variable of a MAT-file, or a member of one: tagged elements that hold its flags, dimensions,
 * name and numbers.
 */
final class MatArray {
  /** The tag of a variable, and of each member of a cell array or a struct. */
  static final int MATRIX = 14;

  private static final int CELL_CLASS = 1;
  private static final int STRUCT_CLASS = 2;
  private static final int OBJECT_CLASS = 3;
  private static final int CHAR_CLASS = 4;
  private static final int SPARSE_CLASS = 5;
  private static final int LAST_NUMERIC_CLASS = 15;
  private static final int OPAQUE_CLASS = 17;
  private static final int LOGICAL_FLAG = 0x200;
  private static final int COMPLEX_FLAG = 0x800;

  private final ByteBuffer body;
  private final int flags;
  private final @Nullable Element dimensions;
  private final String name;
  private final String className;

  /** Reads the description, for which the beginning of the body is enough. */
  MatArray(ByteBuffer body) {
    this.body = body;
    this.flags = next().index(0);
    this.dimensions = (flags & 0xFF) == OPAQUE_CLASS ? null : next();
    this.name = text(next().data());
    if (kind() == OPAQUE_CLASS) {
      next(); // The name of the type system.
    }
    this.className = kind() == OPAQUE_CLASS || kind() == OBJECT_CLASS ? text(next().data()) : "";
  }

  private static String text(ByteBuffer bytes) {
    return StandardCharsets.UTF_8.decode(bytes).toString();
  }

  String name() {
    return name;
  }

  /** Returns the class of an object, or else the empty string. */
  String className() {
    return className;
  }

  boolean isNumeric() {
    return kind() >= SPARSE_CLASS && kind() <= LAST_NUMERIC_CLASS;
  }

  private int kind() {
    return flags & 0xFF;
  }

  /** Reads the rest of the body. */
  MatlabValue value(Variables variables, Level level) {
    if (dimensions == null) {
      return className.equals("string") ? Unread.STRING_OBJECT : Unread.OTHER;
    }
    if (dimensions.count() < 2 || dimensions.count() > FileLimits.MAX_NESTING) {
      throw damaged("an array has " + dimensions.count() + " dimensions");
    }
    Shape shape =
        Shape.of(IntStream.range(0, dimensions.count()).mapToLong(dimensions::index).toArray());
    if (isNumeric()) {
      shape.checkBlocks(level);
      return numbers(shape, variables.newMatrix());
    }
    if (kind() == CELL_CLASS && level != Level.CELL) {
      return cells(shape, variables);
    }
    if (kind() == STRUCT_CLASS && level == Level.VARIABLE) {
      return struct(shape, variables);
    }
    return kind() == CHAR_CLASS && shape.rows() == 1 ? characters() : Unread.OTHER;
  }

  private Numbers numbers(Shape shape, EntryCounter.Entries entries) {
    if (kind() == SPARSE_CLASS) {
      sparse((int) shape.rows(), (int) shape.columns(), entries);
    } else {
      dense(shape, entries);
    }
    requireEnd();
    return new Numbers(shape, entries.build());
  }

  private void requireEnd() {
    if (body.hasRemaining()) {
      throw damaged("more data follow the numbers");
    }
  }

  private Cells cells(Shape shape, Variables variables) {
    shape.checkCells();
    List<MatlabValue> members = new ArrayList<>();
    while (members.size() < shape.count()) {
      members.add(member(nextMember(), variables, Level.CELL));
    }
    requireEnd();
    return new Cells(shape, members);
  }

  /** The names of the fields come first, padded with zero bytes to one length. */
  private Struct struct(Shape shape, Variables variables) {
    int length = next().index(0);
    ByteBuffer names = next().data();
    Map<String, MatlabValue> fields = new HashMap<>();
    int passed = 0;
    for (int k = 0; length > 0 && k < names.limit() / length; k++) {
      String field = text(names.slice(k * length, length)).split("\0", -1)[0];
      MatlabValue value = shape.count() == 1 ? Unread.OTHER : Unread.IN_STRUCT_ARRAY;
      if (shape.count() == 1 && Struct.reads(field)) {
        for (; passed < k; passed++) {
          nextMember();
        }
        value = member(nextMember(), variables, Level.FIELD);
        passed++;
      }
      fields.put(Struct.key(field), value);
    }
    return new Struct(fields);
  }

  private Characters characters() {
    Element codes = next();
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < Math.min(codes.count(), FileLimits.MAX_NAME_CHARS); k++) {
      text.append((char) codes.get(k));
    }
    return new Characters(text.toString());
  }

  /** MATLAB writes a member that was never set with no body at all. */
  private static MatlabValue member(ByteBuffer body, Variables variables, Level level) {
    return body.hasRemaining() ? new MatArray(body).value(variables, level) : new Unread("empty");
  }

  private ByteBuffer nextMember() {
    if (nextTypeCode() != MATRIX) {
      throw damaged("no member begins here");
    }
    return nextData();
  }

  private void dense(Shape shape, EntryCounter.Entries entries) {
    Element re = next();
    Element im = imaginaryParts();
    if (re.count() != shape.count()) {
      throw damaged(re.count() + " numbers do not fill " + shape);
    }
    long rows = shape.rows();
    for (int k = 0; k < re.count(); k++) {
      entries.add(k % rows, k / rows, Complex.of(re.get(k), im == null ? 0 : im.get(k)));
    }
  }

  private void sparse(int rows, int columns, EntryCounter.Entries entries) {
    Element rowOf = next();
    Element starts = next();
    Element re = next();
    Element im = imaginaryParts();
    if ((flags & LOGICAL_FLAG) != 0 && re.count() < starts.index(columns)) {
      re = new Element(BinaryType.UINT8, re.data()); // MATLAB tags these bytes as doubles.
    }
    int k = 0;
    for (int j = 0; j < columns; j++) {
      if (starts.index(j) != k || starts.index(j + 1) < k) {
        throw damaged("the columns of a sparse matrix are out of order");
      }
      for (; k < starts.index(j + 1); k++) {
        if (rowOf.index(k) >= rows) {
          throw damaged("an entry lies outside the sparse matrix");
        }
        entries.add(rowOf.index(k), j, Complex.of(re.get(k), im == null ? 0 : im.get(k)));
      }
    }
  }

  private @Nullable Element imaginaryParts() {
    return (flags & COMPLEX_FLAG) == 0 ? null : next();
  }

  private Element next() {
    return new Element(type(nextTypeCode()), nextData());
  }

  private int nextTypeCode() {
    if (body.remaining() < 8) {
      throw damaged("a part of the variable is missing");
    }
    return body.getInt(body.position()) & 0xFFFF;
  }

  /**
   * Reads a data element. Up to 4 bytes of data may be packed into the 8-byte tag; longer data
   * follows the tag, padded to a multiple of 8 bytes.
   */
  private ByteBuffer nextData() {
    int tag = body.getInt();
    boolean small = tag >>> 16 != 0;
    int size = small ? tag >>> 16 : body.getInt();
    if (size < 0 || size > (small ? 4 : body.remaining())) {
      throw damaged("a part is larger than its variable");
    }
    ByteBuffer data = body.slice(body.position(), size).order(body.order());
    body.position(Math.min(body.limit(), body.position() + (small ? 4 : (size + 7) / 8 * 8)));
    return data;
  }

  private static BinaryType type(int code) {
    return switch (code) {
      case 1 -> BinaryType.INT8;
      case 2, 16 -> BinaryType.UINT8; // 16 is UTF-8, in which some programs write names.
      case 3 -> BinaryType.INT16;
      case 4, 17 -> BinaryType.UINT16; // 17 and 18 are UTF-16 and UTF-32.
      case 5 -> BinaryType.INT32;
      case 6, 18 -> BinaryType.UINT32;
      case 7 -> BinaryType.FLOAT32;
      case 9 -> BinaryType.FLOAT64;
      case 12 -> BinaryType.INT64;
      case 13 -> BinaryType.UINT64;
      default -> throw damaged(code + " is no type of number");
    };
  }

  static IllegalArgumentException damaged(String how) {
    return new IllegalArgumentException("the file is damaged: " + how);
  }

  private record Element(BinaryType type, ByteBuffer data) {
    int count() {
      return data.limit() / type.bytes();
    }

    double get(int k) {
      if (k >= count()) {
        throw damaged("numbers are missing");
      }
      return type.get(data, k);
    }

    int index(int k) {
      double value = get(k);
      if (value < 0 || value != (int) value) {
        throw damaged(value + " is no size or index");
      }
      return (int) value;
    }
  }
}
