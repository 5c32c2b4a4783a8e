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

  private final InputSource source;
  private final MatlabWorkspace workspace;
  private final ByteOrder order;
  private long offset = HEADER_BYTES;
  private String name = "";

  private MatFile(InputSource source, MatlabWorkspace workspace) {
    this.source = source;
    this.workspace = workspace;
    this.order =
        source.head().startsWith("IM", HEADER_BYTES - 2)
            ? ByteOrder.LITTLE_ENDIAN
            : ByteOrder.BIG_ENDIAN;
  }

  static void scan(InputSource source, MatlabWorkspace workspace) {
    MatFile file = new MatFile(source, workspace);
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
    try (InputStream in = source.open()) {
      in.skipNBytes(HEADER_BYTES);
      while (hasMore(in)) {
        name = "";
        ByteBuffer tag = bytes(in, TAG_BYTES);
        long size = Integer.toUnsignedLong(tag.getInt(4));
        in.skipNBytes(size);
        variable(tag.getInt(0) == COMPRESSED);
        offset += TAG_BYTES + size;
      }
    }
  }

  private static boolean hasMore(InputStream in) throws IOException {
    in.mark(1);
    boolean more = in.read() >= 0;
    in.reset();
    return more;
  }

  /** Reads from a stream of its own, since inflating reads past the end of the variable. */
  private void variable(boolean compressed) throws IOException {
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
        MatArray head = new MatArray(bytes(in, (int) Math.min(size, DESCRIPTION_BYTES)));
        name = head.name();
        // MATLAB keeps the data of objects in a variable with no name.
        if (workspace.meet(name.isEmpty() ? "(objects)" : name, head.isTextOrStruct())) {
          in.reset();
          read(in, size, compressed);
        }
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
    MatArray array = new MatArray(bytes(in, (int) size));
    // Reading to the end verifies the checksum.
    if (compressed && in.readNBytes(TAG_BYTES).length == TAG_BYTES) {
      throw MatArray.damaged("more data follow the variable");
    }
    workspace.put(name, array.value(workspace, MatlabValue.Level.VARIABLE));
  }

  private ByteBuffer bytes(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(order);
  }
}
