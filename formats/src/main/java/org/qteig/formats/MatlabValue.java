package org.qteig.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.qteig.api.Correction;

/**
 * A variable of a MAT-file, of Octave's text or of an .npz file, or a member of one, as far as it
 * is read.
 */
sealed interface MatlabValue {
  /** Returns what it is, for a message. */
  String describe();

  /** Returns the error for a value of the wrong kind or shape. */
  default IllegalArgumentException isNot(String wanted) {
    return new IllegalArgumentException("it is " + describe() + ", but must be " + wanted);
  }

  /** How deep a value lies. That bounds the nesting: what cannot be of use there is not read. */
  enum Level {
    /** Any kind is read. */
    VARIABLE,
    /** In a struct, numbers and cell arrays are read. */
    FIELD,
    /** In a cell array, only numbers are read. */
    CELL
  }

  /** The dimensions of an array, of which there are at least two. */
  record Shape(List<Long> sizes) {
    /** Drops trailing dimensions of size 1, as MATLAB does. */
    static Shape of(long... sizes) {
      int count = sizes.length;
      while (count > 2 && sizes[count - 1] == 1) {
        count--;
      }
      return new Shape(Arrays.stream(sizes, 0, count).boxed().toList());
    }

    long rows() {
      return sizes.get(0);
    }

    long columns() {
      return sizes.get(1);
    }

    boolean isMatrix() {
      return sizes.size() == 2;
    }

    boolean isVector() {
      return isMatrix() && Math.min(rows(), columns()) == 1;
    }

    /** Returns the number of elements, or {@link Integer#MAX_VALUE} if there are more. */
    long count() {
      return sizes.stream().reduce(1L, (a, b) -> Math.min(a * b, Integer.MAX_VALUE));
    }

    /** Refuses, before its numbers are stored, an array of blocks that are too large. */
    void checkBlocks(Level level) {
      if ((!isMatrix() || level == Level.CELL) && rows() == columns() && rows() > 0) {
        Coefficients.checkSize(rows());
      }
    }

    /** Refuses a cell array that is too long, before its members are stored. */
    void checkCells() {
      if (count() > FileLimits.MAX_VARIABLES) {
        throw new IllegalArgumentException(
            "the cell array passes the limit of " + FileLimits.MAX_VARIABLES + " members");
      }
    }

    @Override
    public String toString() {
      return sizes.stream().map(String::valueOf).collect(Collectors.joining(" x "));
    }
  }

  /**
   * A numeric array.
   *
   * @param entries its pages {@code a(:,:,1), a(:,:,2), ...} side by side
   */
  record Numbers(Shape shape, Correction entries) implements MatlabValue {
    @Override
    public String describe() {
      return shape + (shape.isMatrix() ? "" : ", with " + shape.sizes().size() + " dimensions");
    }
  }

  /** A cell array. */
  record Cells(Shape shape, List<MatlabValue> members) implements MatlabValue {
    @Override
    public String describe() {
      return "a " + shape + " cell array";
    }
  }

  /**
   * A struct.
   *
   * @param fields by their names in lower case
   */
  record Struct(Map<String, MatlabValue> fields) implements MatlabValue {
    private static final Set<String> READ = Set.of("am", "ap", "entries");

    static String key(String field) {
      return field.toLowerCase(Locale.ROOT);
    }

    /** Returns whether a field is one that a problem can have. Others are not read. */
    static boolean reads(String field) {
      return READ.contains(key(field));
    }

    @Override
    public String describe() {
      return "a struct";
    }
  }

  /** A row of characters. */
  record Characters(String text) implements MatlabValue {
    @Override
    public String describe() {
      return "the text " + InputException.quote(text);
    }
  }

  /** What was not read. */
  record Unread(String describe) implements MatlabValue {
    /** {@code struct('am', {A0, A1})} makes one by mistake. */
    static final Unread IN_STRUCT_ARRAY = new Unread("a field of an array of structs");

    /** MATLAB keeps the text of {@code "same"} in a part of the file that has no public format. */
    static final Unread STRING_OBJECT = new Unread("a string in double quotation marks");

    static final Unread OTHER = new Unread("a string, a cell array, a struct or an object");
  }
}
