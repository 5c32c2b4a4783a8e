package org.qteig.formats;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.qteig.api.ProgressListener;

/** A named input of bounded size that can be read more than once. */
final class InputSource {
  static final ProgressListener UNWATCHED = (stage, done, total) -> {};

  private static final int HEAD_BYTES = 4096;
  private static final int BUFFER_BYTES = 8192;

  private final String name;
  private final @Nullable Path file;

  /** The beginning of a regular file, or all of any other input. */
  private final byte[] bytes;

  private final ProgressListener progress;

  private InputSource(String name, @Nullable Path file, byte[] bytes, ProgressListener progress) {
    this.progress = progress;
    this.name = name;
    this.file = file;
    this.bytes = bytes;
  }

  static InputSource of(Path path) {
    String name = path.toString();
    try (InputStream in = openFile(path)) {
      if (!Files.isRegularFile(path)) {
        return of(in, name);
      }
      if (Files.size(path) > FileLimits.MAX_FILE_BYTES) {
        throw tooLarge(name, FileLimits.MAX_FILE_BYTES, "a file");
      }
      return new InputSource(name, path, in.readNBytes(HEAD_BYTES), UNWATCHED);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  static InputSource of(InputStream in, String name) {
    try {
      // The buffer keeps FileInputStream.readNBytes from seeking, which fails on a pipe.
      byte[] bytes = new BufferedInputStream(in).readNBytes(FileLimits.MAX_PIPE_BYTES + 1);
      if (bytes.length > FileLimits.MAX_PIPE_BYTES) {
        throw tooLarge(name, FileLimits.MAX_PIPE_BYTES, "a pipe; save it as a file");
      }
      return new InputSource(name, null, bytes, UNWATCHED);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static InputException tooLarge(String name, int limit, String kind) {
    return new InputException(
        name, "is larger than the limit of " + FileLimits.mebibytes(limit) + " for " + kind);
  }

  static InputStream openFile(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new InputException(path.toString(), "is a folder, not a file");
    }
    // A channel's stream seeks to learn what is available, which fails on a named pipe.
    return Files.exists(path) && !Files.isRegularFile(path)
        ? new FileInputStream(path.toFile())
        : Files.newInputStream(path);
  }

  static InputException unreadable(String name, IOException e) {
    if (e instanceof NoSuchFileException) {
      return new InputException(name, "no such file");
    }
    if (e instanceof AccessDeniedException) {
      return new InputException(name, "permission to read it is denied");
    }
    String reason = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    return new InputException(name, "cannot be read" + (reason == null ? "" : ": " + reason));
  }

  String name() {
    return name;
  }

  long size() throws IOException {
    return file == null ? bytes.length : Files.size(file);
  }

  /** Returns the path, if this is a regular file. */
  @Nullable Path file() {
    return file;
  }

  boolean hasExtension(String extension) {
    return name.toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** Returns the first bytes, one to a character. */
  String head() {
    return new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
  }

  /** Returns the first characters, decoded. */
  String headText() {
    char[] chars = new char[HEAD_BYTES];
    try (Reader reader = TextFiles.decode(new ByteArrayInputStream(bytes))) {
      int count = 0;
      for (int read = 0; read >= 0 && count < chars.length; count += Math.max(0, read)) {
        read = reader.read(chars, count, chars.length - count);
      }
      return new String(chars, 0, count);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  InputSource watchedBy(ProgressListener listener) {
    return new InputSource(name, file, bytes, listener);
  }

  InputStream open() throws IOException {
    long total = size();
    return new BufferedInputStream(
        new FilterInputStream(
            file == null ? new ByteArrayInputStream(bytes) : Files.newInputStream(file)) {
          private long done;

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            done += Math.max(0, count);
            progress.onProgress("reading", done, total);
            return count;
          }
        },
        (int) Math.min(BUFFER_BYTES, total + 1));
  }

  LineReader lines() {
    try {
      return new LineReader(open(), name);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }
}
