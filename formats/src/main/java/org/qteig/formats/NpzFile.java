package org.qteig.formats;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * What {@code numpy.savez} writes: a ZIP archive of .npy files. It is read by its directory, as a
 * stream cannot tell the last array from one after which the file was cut.
 */
final class NpzFile {
  static final String NOT_READ =
      "workbooks and archives are not read; save the sheet as CSV, or arrays with numpy.savez";

  private static final String EXTENSION = ".npy";

  private NpzFile() {}

  static void scan(InputSource source, Variables variables) {
    try {
      Path file = source.file();
      if (file != null) {
        scan(file, source.name(), variables);
        return;
      }
      Path copy = Files.createTempFile("qteig", ".npz");
      try (InputStream in = source.open()) {
        Files.write(copy, in.readAllBytes());
        scan(copy, source.name(), variables);
      } finally {
        Files.delete(copy);
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new InputException(source.name() + ", byte 0", "the archive is damaged or cut short");
    } catch (IOException e) {
      throw InputSource.unreadable(source.name(), e);
    }
  }

  private static void scan(Path file, String name, Variables variables) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (!zip.stream().allMatch(entry -> entry.getName().endsWith(EXTENSION))) {
        throw new InputException(name + ", byte 0", NOT_READ);
      }
      if (Stream.of("format", "shape", "data").allMatch(n -> zip.getEntry(n + EXTENSION) != null)) {
        throw new InputException(
            name + ", byte 0",
            "scipy.sparse.save_npz wrote this; save the matrix with scipy.io.mmwrite instead");
      }
      List<? extends ZipEntry> entries = zip.stream().limit(FileLimits.MAX_VARIABLES + 1L).toList();
      for (ZipEntry entry : entries) {
        String variable = entry.getName().substring(0, entry.getName().lastIndexOf(EXTENSION));
        try {
          if (variables.meet(variable, "")) {
            variables.put(variable, value(zip, entry, variable, variables));
          }
        } catch (IllegalArgumentException e) {
          throw new InputException(name + ", variable " + variable, e);
        }
      }
    }
  }

  private static MatlabValue value(ZipFile zip, ZipEntry entry, String name, Variables variables)
      throws IOException {
    CRC32 sum = new CRC32();
    try (InputStream in =
        new BufferedInputStream(new CheckedInputStream(zip.getInputStream(entry), sum))) {
      boolean list = name.matches("(?i)(left_)?a[mp]");
      MatlabValue value = new NpyFile(in).value(variables.newMatrix(), list);
      if (sum.getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum");
      }
      return value;
    }
  }
}
