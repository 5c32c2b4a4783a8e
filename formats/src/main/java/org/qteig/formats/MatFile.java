package org.qteig.formats;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * Walks through the variables of a Level 5 MAT-file, which is what versions 5 to 7 write.
 *
 * <p>The usual library, MFL 0.5.15, does not serve here. It takes a file cut short in a tag for a
 * whole one, which would lose {@code E} silently; it allocates whatever size a damaged tag claims;
 * and its use of {@code sun.misc.Unsafe} makes Java 25 print warnings.
 */
final class MatFile {
  private static final int HEADER_BYTES = 128;
  private static final int TAG_BYTES = 8;
  private static final int COMPRESSED = 15;

  /** A variable's flags, dimensions and name lie within this many bytes. */
  private static final int DESCRIPTION_BYTES = 4096;

  /** The most bytes by which a size is taken to be overstated. */
  private static final int MAX_EXCESS = 1024;

  private final InputSource source;
  private final Variables variables;
  private final ByteOrder order;
  private long offset = HEADER_BYTES;
  private String name = "";

  private MatFile(InputSource source, Variables variables) {
    this.source = source;
    this.variables = variables;
    this.order =
        source.head().startsWith("IM", HEADER_BYTES - 2)
            ? ByteOrder.LITTLE_ENDIAN
            : ByteOrder.BIG_ENDIAN;
  }

  static void scan(InputSource source, Variables variables) {
    MatFile file = new MatFile(source, variables);
    try {
      file.variables();
    } catch (EOFException e) {
      throw new InputException(file.place(), "the file is cut short");
    } catch (ZipException e) {
      throw new InputException(file.place(), "the compressed data are damaged");
    } catch (IOException e) {
      throw InputSource.unreadable(source.name(), e);
    } catch (IllegalArgumentException e) {
      throw new InputException(file.place(), e);
    }
  }

  private String place() {
    return source.name() + ", byte " + offset + (name.isEmpty() ? "" : ", variable " + name);
  }

  private void variables() throws IOException {
    long length = source.size();
    while (offset < length) {
      name = "";
      ByteBuffer tag = bytesAt(offset, TAG_BYTES);
      boolean compressed = tag.getInt(0) == COMPRESSED;
      long end = offset + TAG_BYTES + Integer.toUnsignedLong(tag.getInt(4));
      if (variable(compressed)) {
        end = trueEnd(end, length);
      }
      if (end > length) {
        throw new EOFException();
      }
      offset = end;
    }
  }

  /**
   * Octave counts 4 bytes too many for each short name of a class and each small matrix of
   * characters, though it writes them packed. The next variable then begins before the stated end.
   */
  private long trueEnd(long stated, long length) throws IOException {
    for (long end = stated; end > Math.max(offset + TAG_BYTES, stated - MAX_EXCESS); end -= 4) {
      if (end == length
          ? end % TAG_BYTES == offset % TAG_BYTES
          : end < length && begins(end, end == stated)) {
        return end;
      }
    }
    return stated;
  }

  /** Returns whether a variable begins here. Members begin alike, but have no name. */
  private boolean begins(long at, boolean expected) throws IOException {
    try (InputStream in = source.open()) {
      in.skipNBytes(at);
      ByteBuffer start = ByteBuffer.wrap(in.readNBytes(DESCRIPTION_BYTES)).order(order);
      int type = start.remaining() < TAG_BYTES ? 0 : start.getInt(0);
      return type == MatArray.MATRIX
          ? !new MatArray(start.position(TAG_BYTES)).name().isEmpty() || expected
          : type == COMPRESSED && expected;
    } catch (IllegalArgumentException notAVariable) {
      return false;
    }
  }

  private ByteBuffer bytesAt(long at, int count) throws IOException {
    try (InputStream in = source.open()) {
      in.skipNBytes(at);
      return bytes(in, count);
    }
  }

  /**
   * Reads from a stream of its own, since inflating reads past the end of the variable. Returns
   * whether the size in the file may be overstated.
   */
  private boolean variable(boolean compressed) throws IOException {
    try (InputStream raw = source.open()) {
      raw.skipNBytes(offset + (compressed ? TAG_BYTES : 0));
      try (InputStream in =
          compressed ? new BufferedInputStream(new InflaterInputStream(raw)) : raw) {
        ByteBuffer tag = bytes(in, TAG_BYTES);
        if (tag.getInt(0) != MatArray.MATRIX) {
          throw MatArray.damaged("no variable begins here");
        }
        long size = Integer.toUnsignedLong(tag.getInt(4));
        in.mark(DESCRIPTION_BYTES);
        byte[] start = in.readNBytes((int) Math.min(size, DESCRIPTION_BYTES));
        MatArray head = new MatArray(ByteBuffer.wrap(start).order(order));
        name = head.name();
        // MATLAB keeps the data of objects in a variable with no name.
        if (!name.isEmpty() && variables.meet(name, head.className())) {
          in.reset();
          read(in, size, compressed);
        }
        return !compressed && !head.isNumeric();
      }
    }
  }

  private void read(InputStream in, long size, boolean compressed) throws IOException {
    if (size > FileLimits.MAX_VARIABLE_BYTES) {
      throw new IllegalArgumentException(
          "it takes "
              + FileLimits.mebibytes(size)
              + ", above the limit of "
              + FileLimits.mebibytes(FileLimits.MAX_VARIABLE_BYTES)
              + "; save it as a sparse matrix");
    }
    // Inflating checks by itself that nothing is missing, and the size may be overstated.
    MatArray array =
        new MatArray(
            compressed
                ? ByteBuffer.wrap(in.readNBytes((int) size)).order(order)
                : bytes(in, (int) size));
    // Reading to the end verifies the checksum.
    if (compressed && in.readNBytes(TAG_BYTES).length == TAG_BYTES) {
      throw MatArray.damaged("more data follow the variable");
    }
    variables.put(name, array.value(variables, MatlabValue.Level.VARIABLE));
  }

  private ByteBuffer bytes(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(order);
  }
}
