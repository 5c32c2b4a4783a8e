package org.qteig.app.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.qteig.app.options.OptionValue;
import org.qteig.formats.InputException;

/**
 * A file that is replaced only once its new content is whole. Until then the content goes to a file
 * beside it whose name ends in {@code .partial}. A device, a pipe or a descriptor that the shell
 * opened is written directly.
 */
public final class OutputFile {
  private static final int MAX_LINKS = 40;
  private static final int MAX_DRAFTS = 1000;

  /**
   * The most characters of the target's name that the name of its {@code .partial} file keeps. At
   * three bytes each, they leave room for the ending in a file name of 255 bytes.
   */
  private static final int MAX_STEM = 80;

  /** The real names of the folder that {@code /dev/stdout} leads to, on Linux and on BSD. */
  private static final Pattern DESCRIPTORS = Pattern.compile("/proc/\\d+(/task/\\d+)?/fd|/dev/fd");

  private final OptionValue given;
  private final Path target;
  private final boolean direct;

  private OutputFile(OptionValue given, Path target, boolean direct) {
    this.given = given;
    this.target = target;
    this.direct = direct;
  }

  /**
   * Checks that the file can be written and is none of the inputs.
   *
   * @throws InputException if not
   */
  public static OutputFile checked(OptionValue given, List<Path> inputs) {
    Path path = given.path().toAbsolutePath();
    try {
      if (Files.isDirectory(path) || given.text().endsWith("/")) {
        throw given.fault(given.text() + " is a folder; name a file");
      }
      boolean exists = Files.exists(path);
      for (Path input : inputs) {
        if (exists && Files.isRegularFile(input) && Files.isSameFile(path, input)) {
          throw given.fault(given.text() + " is an input of this command, and is left alone");
        }
      }
      Path target = followed(path);
      boolean direct = isDescriptor(target) || (exists && !Files.isRegularFile(path));
      OutputFile file = new OutputFile(given, target, direct);
      if (file.descriptor() == 0 && (exists || direct) && !isWritable(target)) {
        throw new AccessDeniedException(path.toString());
      }
      if (!direct) {
        Files.delete(file.newDraft());
      }
      return file;
    } catch (IOException e) {
      throw failure(given, e);
    }
  }

  /** A descriptor that is open only for reading may be one of Java's own jars. Its link tells. */
  private static boolean isWritable(Path real) throws IOException {
    return Files.isWritable(real)
        && (!isDescriptor(real)
            || Files.getPosixFilePermissions(real, LinkOption.NOFOLLOW_LINKS)
                .contains(PosixFilePermission.OWNER_WRITE));
  }

  private static boolean isDescriptor(Path real) {
    return DESCRIPTORS.matcher(String.valueOf(real.getParent())).matches();
  }

  /**
   * Returns 1 if this is the program's standard output, 2 if it is its standard error, and else 0.
   * To open those anew would lose the position that the shell shares among its commands.
   */
  public int descriptor() {
    boolean own =
        isDescriptor(target)
            && (target.startsWith("/dev")
                || target.startsWith("/proc/" + ProcessHandle.current().pid()));
    return own ? List.of("1", "2").indexOf(String.valueOf(target.getFileName())) + 1 : 0;
  }

  /**
   * Returns the file that a path leads to, whether or not it exists, so that links survive. It
   * stops at a descriptor, whose file belongs to whoever opened it.
   */
  private static Path followed(Path path) throws IOException {
    Path file = path;
    for (int k = 0; k < MAX_LINKS; k++) {
      Path real = file.resolveSibling(".").toRealPath().resolve(file.getFileName());
      if (isDescriptor(real) || !Files.isSymbolicLink(real)) {
        try {
          Files.size(real); // The exception tells a missing file from an invalid name.
        } catch (NoSuchFileException free) {
          return real;
        }
        return real;
      }
      file = real.resolveSibling(Files.readSymbolicLink(real));
    }
    throw new FileSystemException(path.toString(), null, "its symbolic links form a loop");
  }

  private Path newDraft() throws IOException {
    String name = String.valueOf(target.getFileName());
    String stem = name.length() > MAX_STEM ? "qteig" : name;
    for (int k = 0; ; k++) {
      try {
        return Files.createFile(target.resolveSibling(stem + (k == 0 ? "" : "." + k) + ".partial"));
      } catch (FileAlreadyExistsException e) {
        if (k == MAX_DRAFTS) {
          throw e;
        }
      }
    }
  }

  private static InputException failure(OptionValue given, IOException e) {
    String cause = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    if (e instanceof NoSuchFileException) {
      cause = "its folder does not exist";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission denied";
    }
    return given.fault("cannot write " + given.text() + ": " + (cause == null ? e : cause));
  }

  /** Returns whether both would replace the same file. */
  public boolean collidesWith(OutputFile other) {
    return (!direct || descriptor() > 0) && target.equals(other.target);
  }

  /** Writes the content of a file. */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes to {@code out}, and returns a result of its own. */
    T writeTo(OutputStream out) throws IOException;
  }

  /**
   * Writes the file, and returns what the content returns.
   *
   * @param keepsDraft whether a part of the content is worth keeping if the writing is interrupted
   */
  public <T> T write(boolean keepsDraft, Content<T> content) {
    try {
      if (direct) {
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
          return content.writeTo(out);
        }
      }
      Path draft = newDraft();
      T result = fill(draft, keepsDraft, content);
      commit(draft);
      return result;
    } catch (IOException e) {
      throw failure(given, e);
    }
  }

  private <T> T fill(Path draft, boolean keepsDraft, Content<T> content) throws IOException {
    Thread onSignal = new Thread(() -> discard(draft, keepsDraft));
    Runtime.getRuntime().addShutdownHook(onSignal);
    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      T result = content.writeTo(Channels.newOutputStream(channel));
      channel.force(false);
      return result;
    } catch (IOException | RuntimeException | Error e) {
      discard(draft, keepsDraft);
      throw e;
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(onSignal);
      } catch (IllegalStateException shuttingDown) {
        // The JVM is shutting down, and the hook cleans up.
      }
    }
  }

  /**
   * Puts a whole draft in place. Renaming it is atomic, but makes another file. So a file with
   * other names or another owner is overwritten instead, as is one that cannot be renamed over.
   */
  private void commit(Path draft) throws IOException {
    if (!Files.exists(target) || identity(target).equals(identity(draft))) {
      try {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        return;
      } catch (FileSystemException refused) {
        // A file that is mounted into a container is one such.
      }
    }
    try (FileChannel channel = FileChannel.open(target, StandardOpenOption.WRITE)) {
      channel.truncate(Files.copy(draft, Channels.newOutputStream(channel))).force(false);
    } catch (IOException e) {
      throw new InputException(failure(given, e).getMessage() + "; its content is in " + draft);
    }
    Files.delete(draft);
  }

  /** Returns what a renamed draft would not inherit from the file that it replaces. */
  private static Map<String, Object> identity(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix")
        ? Files.readAttributes(file, "unix:uid,gid,nlink")
        : Map.of();
  }

  private static void discard(Path draft, boolean keepsDraft) {
    if (!keepsDraft || draft.toFile().length() == 0) {
      draft.toFile().delete();
    }
  }
}
