package org.qteig.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
class PluginIT {
  private static final String JAR = "cepstrum-plugin-1.0.jar";
  private static final String DIRECTORY = "examples/plugin/target";
  private static final String PLUGINS = " --plugins " + DIRECTORY;
  private static final String PROBLEM = "all examples/paper-test1-case2.json --format json";

  private static Sandbox sandbox;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException {
    sandbox = new Sandbox(folder);
  }

  private static void assertRefused(String command, String... parts) {
    Sandbox.Run run = sandbox.run(command);
    assertEquals(2, run.status(), run.toString());
    assertFalse(run.err().contains("\tat "), run.err());
    for (String part : parts) {
      assertTrue(run.err().contains(part), run.err());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"strategies" + PLUGINS, PLUGINS + " strategies"})
  void isListed(String arguments) {
    String list = sandbox.run("./qteig " + arguments).quietOutput();
    for (String id : List.of("cepstrum ", "gershgorin ")) {
      assertTrue(list.lines().anyMatch(line -> line.contains(id) && line.contains(JAR)), list);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " --basis cepstrum --initializer gershgorin",
        " --config examples/plugin/qteig.conf"
      })
  void isSelectedAndFindsTheReferenceValues(String choice) throws IOException {
    JsonDocument result =
        JsonDocument.parse(sandbox.run("./qteig " + PROBLEM + PLUGINS + choice).quietOutput());
    assertEquals("cepstrum", result.values().get("/settings/basis"));
    assertEquals("gershgorin", result.values().get("/settings/initializer"));
    result.assertEigenvalues(Project.reference("paper-test1-case2"), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-p lib:" + DIRECTORY + "/" + JAR + " -m org.qteig.app/",
        "-cp 'lib/*:" + DIRECTORY + "/" + JAR + "' "
      })
  void isFoundOnThePathsToo(String paths) {
    String start = "java " + paths;
    String list = sandbox.run(start + "org.qteig.app.QteigMain strategies").quietOutput();
    assertTrue(list.contains("cepstrum ") && list.contains("gershgorin "), list);
  }

  @Test
  void isFoundAmongTheProgramsJarsByItsDescriptorAlone() throws IOException {
    Path copy = Files.copy(sandbox.resolve(DIRECTORY + "/" + JAR), sandbox.resolve("lib/" + JAR));
    try {
      try (FileSystem jar = FileSystems.newFileSystem(copy)) {
        for (Path declaration : Project.list(jar.getPath("META-INF/services"))) {
          Files.delete(declaration);
        }
      }
      String list = sandbox.run("./qteig strategies").quietOutput();
      assertTrue(list.contains("cepstrum ") && list.contains("gershgorin "), list);
    } finally {
      Files.delete(copy);
    }
  }

  @Test
  void itsOptionReachesIt() throws IOException {
    Files.writeString(
        sandbox.resolve("bad.conf"),
        "{\"initializer\": \"gershgorin\", \"options\": {\"gershgorin.ring\": \"many\"}}");
    assertRefused("./qteig " + PROBLEM + PLUGINS + " --config bad.conf", JAR, "not many");
  }

  @Test
  void isUnknownUnlessLoaded() {
    assertRefused("./qteig " + PROBLEM + " --basis cepstrum", "cepstrum", "frobenius");
  }

  @Test
  void aSecondCopyIsNamed() throws IOException {
    Path twice = Files.createDirectory(sandbox.resolve("twice"));
    for (String name : List.of("old.jar", "new.jar")) {
      Files.copy(sandbox.resolve(DIRECTORY).resolve(JAR), twice.resolve(name));
    }
    assertRefused("./qteig strategies --plugins twice", "old.jar", "new.jar", "cepstrum");
  }

  @Test
  void aBrokenJarIsNamed() throws IOException {
    Files.writeString(Files.createDirectory(sandbox.resolve("broken")).resolve("cut.jar"), "PK");
    assertRefused("./qteig strategies --plugins broken", "cut.jar");
  }
}
