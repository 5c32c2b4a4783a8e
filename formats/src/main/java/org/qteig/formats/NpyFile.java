package org.qteig.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qteig.api.Complex;
import org.qteig.api.Correction;
import org.qteig.formats.MatlabValue.Characters;
import org.qteig.formats.MatlabValue.Numbers;
import org.qteig.formats.MatlabValue.Shape;

/** NumPy's array file, in versions 1 to 3: a Python dictionary as text, then the numbers. */
final class NpyFile {
  private static final int MAX_HEADER_BYTES = 0xFFFF;
  private static final int ELEMENTS_PER_READ = 4096;
  private static final Map<String, BinaryType> TYPES =
      Map.ofEntries(
          Map.entry("b1", BinaryType.UINT8),
          Map.entry("i1", BinaryType.INT8),
          Map.entry("i2", BinaryType.INT16),
          Map.entry("i4", BinaryType.INT32),
          Map.entry("i8", BinaryType.INT64),
          Map.entry("u1", BinaryType.UINT8),
          Map.entry("u2", BinaryType.UINT16),
          Map.entry("u4", BinaryType.UINT32),
          Map.entry("u8", BinaryType.UINT64),
          Map.entry("f2", BinaryType.FLOAT16),
          Map.entry("f4", BinaryType.FLOAT32),
          Map.entry("f8", BinaryType.FLOAT64),
          Map.entry("c8", BinaryType.FLOAT32),
          Map.entry("c16", BinaryType.FLOAT64));

  private final InputStream in;
  private long offset;
  private long end;

  NpyFile(InputStream in) {
    this.in = in;
  }

  static Correction read(InputSource source) {
    return EntryCounter.read(source.name(), counter -> read(source, counter.newMatrix()));
  }

  private static Correction read(InputSource source, EntryCounter.Entries entries) {
    try (InputStream in = source.open()) {
      NpyFile file = new NpyFile(in);
      try {
        MatlabValue value = file.value(entries, false);
        if (value instanceof Numbers array) {
          return array.entries();
        }
        throw value.isNot("of a numeric dtype");
      } catch (IllegalArgumentException e) {
        throw new InputException(source.name() + ", byte " + file.offset, e);
      }
    } catch (IOException e) {
      throw InputSource.unreadable(source.name(), e);
    }
  }

  /**
   * Reads to the end of the stream.
   *
   * @param list whether it lists numbers, or blocks {@code a[k]}, and so need not be a matrix
   */
  MatlabValue value(EntryCounter.Entries entries, boolean list) throws IOException {
    String header = header();
    String descr = value(header, "descr", "['\"]([<>|=][^'\"]*+)['\"]");
    ByteOrder order = descr.charAt(0) == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    long[] sizes =
        CellSeparator.COMMA
            .sample(value(header, "shape", "\\(([^)]*+)\\)").replace("L", ""))
            .stream()
            .mapToLong(size -> NumberParser.whole(size, 0, "a dimension"))
            .toArray();
    MatlabValue value;
    if (sizes.length == 0 && descr.matches(".U\\d{1,3}")) {
      ByteBuffer codes = bytes(4 * Integer.parseInt(descr.substring(2)));
      Charset charset = Charset.forName(order == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE");
      value = new Characters(charset.decode(codes).toString().replace("\0", ""));
    } else {
      Shape shape = shape(sizes, list);
      boolean byColumns = value(header, "fortran_order", "(True|False)").equals("True");
      numbers(descr.substring(1), order, shape, byColumns, entries);
      value = new Numbers(shape, entries.build());
    }
    if (in.read() >= 0) {
      throw new IllegalArgumentException("more data follow the array; save one array in a file");
    }
    return value;
  }

  private String header() throws IOException {
    int version = bytes(8).get(6);
    if (version < 1 || version > 3) {
      throw new IllegalArgumentException("version " + version + " of the .npy format is not read");
    }
    int length = version == 1 ? Short.toUnsignedInt(bytes(2).getShort()) : bytes(4).getInt();
    if (length < 0 || length > MAX_HEADER_BYTES) {
      throw new IllegalArgumentException("the header passes the limit of 64 KiB");
    }
    return StandardCharsets.ISO_8859_1.decode(bytes(length)).toString();
  }

  private void numbers(
      String dtype, ByteOrder order, Shape shape, boolean byColumns, EntryCounter.Entries entries)
      throws IOException {
    BinaryType type = TYPES.get(dtype);
    if (type == null) {
      throw new IllegalArgumentException(
          "the dtype "
              + InputException.quote(dtype)
              + " is not read; save E.astype(float) or E.astype(complex), and a sparse matrix"
              + " with scipy.io.mmwrite");
    }
    boolean complex = dtype.charAt(0) == 'c';
    long count = shape.count();
    int bytes = type.bytes() * (complex ? 2 : 1);
    if (count > FileLimits.MAX_FILE_BYTES / bytes) {
      throw new IllegalArgumentException(
          "the array is larger than the limit of "
              + FileLimits.mebibytes(FileLimits.MAX_FILE_BYTES));
    }
    long rows = shape.rows();
    long columns = shape.columns();
    long pages = shape.isMatrix() ? 1 : shape.sizes().get(2);
    for (long k = 0; k < count; ) {
      int chunk = (int) Math.min(ELEMENTS_PER_READ, count - k);
      ByteBuffer data = bytes(chunk * bytes).order(order);
      for (int e = 0; e < chunk; e++, k++, offset += bytes) {
        // The indices are page, row and column, and by columns the first varies fastest.
        long page = byColumns ? k % pages : k / (rows * columns);
        entries.add(
            (byColumns ? k / pages : k / columns) % rows,
            page * columns + (byColumns ? k / (pages * rows) : k % columns),
            complex
                ? Complex.of(type.get(data, 2 * e), type.get(data, 2 * e + 1))
                : Complex.of(type.get(data, e)));
      }
    }
  }

  private static String value(String header, String key, String pattern) {
    Matcher matcher = Pattern.compile("['\"]" + key + "['\"] *+: *+" + pattern).matcher(header);
    if (!matcher.find()) {
      throw new IllegalArgumentException("the header has no '" + key + "' of a plain array");
    }
    return matcher.group(1);
  }

  private static Shape shape(long[] sizes, boolean list) {
    if (list && sizes.length == 3) {
      if (sizes[1] != sizes[2]) {
        throw new IllegalArgumentException(
            "its shape is " + Arrays.toString(sizes) + ", but each a[k] must be a square block");
      }
      Coefficients.checkSize(sizes[1]);
      return Shape.of(sizes[1], sizes[2], sizes[0]);
    }
    if (sizes.length > 2) {
      throw new IllegalArgumentException(
          "the array has " + sizes.length + " dimensions, not " + (list ? "1 or 3" : "2"));
    }
    if (!list && sizes.length == 1 && sizes[0] > 1) {
      throw new IllegalArgumentException(
          "an array of one dimension could be a row or a column; save E[None, :] or E[:, None]");
    }
    return sizes.length == 2 ? Shape.of(sizes) : Shape.of(sizes.length == 0 ? 1 : sizes[0], 1);
  }

  private ByteBuffer bytes(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    offset = end;
    end += bytes.length;
    if (bytes.length < count) {
      offset = end;
      throw new IllegalArgumentException("the file is cut short");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
