package org.qteig.app.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qteig.app.Run;
import org.qteig.app.options.OptionValue;
import org.qteig.formats.InputException;

class OutputFileTest {
  private static final String WINDING = "winding --symbol z --at 0 --output";

  @TempDir Path folder;

  private Set<String> names() {
    return Set.of(folder.toFile().list());
  }

  @Test
  void theExtensionChoosesTheFormat() throws IOException {
    Path file = Files.writeString(folder.resolve("r.json"), "old");
    assertEquals("", Run.of("", WINDING, file).expect(0).out());
    assertEquals("1", Run.find(Files.readString(file), "winding").toString());
    assertEquals(Set.of("r.json"), names());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFailureLeavesTheOldFileAndOnlyTheDraftOfABatch(boolean batch) throws IOException {
    Path file = Files.writeString(folder.resolve("r"), "old");
    OutputFile output = OutputFile.checked(new OptionValue(file.toString(), "--output"), List.of());
    OutputFile.Content<Void> failing =
        out -> {
          out.write('x');
          throw new IOException("No space left on device");
        };
    InputException e = assertThrows(InputException.class, () -> output.write(batch, failing));
    assertTrue(e.getMessage().endsWith("No space left on device"));
    assertEquals("old", Files.readString(file));
    assertEquals(batch ? Set.of("r", "r.partial") : Set.of("r"), names());
  }

  @Test
  void aBadPathIsRefusedBeforeTheProblemIsRead() {
    Run.of("", "all missing.json --output", folder.resolve("no/r"))
        .refused("folder does not exist");
    Run.of("", "all missing.json --plot", folder.resolve("no/p.png"))
        .refused("folder does not exist");
    Run.of("", "all missing.json --output", folder).refused("is a folder");
    Run.of("", "all missing.json --output", folder.resolve("x".repeat(300)))
        .refused("cannot write");
    Path both = folder.resolve("p.svg");
    Run.of("", "all missing.json --output", both, "--plot", both).refused("same file");
    assertEquals(Set.of(), names());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void noInputIsOverwrittenUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("in.svg"), "{}");
    for (Path name :
        List.of(
            folder.resolve("./in.svg"),
            Files.createSymbolicLink(folder.resolve("soft.svg"), input),
            Files.createLink(folder.resolve("hard.svg"), input))) {
      Run.of("", "all", input, "--output", name).refused("is an input");
      Run.of("", "all --symbol z --correction", input, "--plot", name).refused("is an input");
      Run.of("", "strategies --config", input, "--output", name).refused("is an input");
    }
    assertEquals("{}", Files.readString(input));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndPermissionsSurvive() throws IOException {
    Path file = Files.writeString(folder.resolve("r"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("r"));
    Run.of("", WINDING, link).expect(0);
    assertTrue(Files.isSymbolicLink(link));
    assertTrue(Files.readString(file).contains("Winding number at 0: 1\n"));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void hardLinksSurvive() throws IOException {
    Path file = Files.writeString(folder.resolve("r"), "old".repeat(1000));
    Path other = Files.createLink(folder.resolve("other"), file);
    Run.of("", WINDING, file).expect(0);
    assertTrue(Files.isSameFile(file, other));
    assertEquals(Run.of("", WINDING, "-").out(), Files.readString(other));
    assertEquals(Set.of("r", "other"), names());
  }

  /** A sticky folder lets only the owner rename over a file, so it must stay the same file. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theFileOfAnotherUserIsWrittenInPlace() throws IOException {
    Path file = Files.writeString(folder.resolve("r"), "old");
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
    Files.setAttribute(file, "unix:uid", 4321);
    Files.setAttribute(file, "unix:gid", 4322);
    Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,ino");
    Run.of("", WINDING, file).expect(0);
    assertEquals(before, Files.readAttributes(file, "unix:uid,gid,ino"));
    assertEquals(Run.of("", WINDING, "-").out(), Files.readString(file));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void everyNameOfAStandardStreamIsThatStream() throws IOException {
    String result = Run.of("", WINDING, "-").expect(0).out();
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("/dev/stdout"));
    Path descriptors = Files.createSymbolicLink(folder.resolve("fd"), Path.of("/dev/fd"));
    for (Object name : List.of("/dev/stdout", "/dev/./fd/1", link, descriptors.resolve("1"))) {
      assertEquals(new Run(0, result, ""), Run.of("", WINDING, name));
    }
    Files.delete(descriptors);
    assertEquals(new Run(0, "", result), Run.of("", WINDING, "/dev/stderr"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aDescriptorIsAppendedToOnlyIfItWasOpenedForWriting() throws IOException {
    Path file = Files.writeString(folder.resolve("r"), "old\n");
    try (InputStream reading = Files.newInputStream(file)) {
      Run.of("", WINDING, descriptorOf(file)).refused("cannot write");
      assertEquals(4, reading.readAllBytes().length);
    }
    try (OutputStream writing = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
      Run.of("", WINDING, descriptorOf(file)).expect(0);
      writing.write('x');
    }
    assertEquals("old\n" + Run.of("", WINDING, "-").out() + "x", Files.readString(file));
  }

  private static File descriptorOf(Path file) throws IOException {
    for (File descriptor : new File("/dev/fd").listFiles()) {
      if (descriptor.getCanonicalFile().equals(file.toRealPath().toFile())) {
        return descriptor;
      }
    }
    throw new AssertionError(file + " is not open");
  }
}
