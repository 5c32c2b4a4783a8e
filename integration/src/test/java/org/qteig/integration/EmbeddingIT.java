package org.qteig.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
class EmbeddingIT {
  private static final String LIB = "examples/embedding/target/lib";

  /** The energy is V + 1/V, and the weight 1 - 1/V². */
  private static final String STATES =
      """
      V = 0.5: complete
      V = 2.0: complete
        energy 2.5000000000, weight 0.7500000000
      V = -5.0: complete
        energy -5.2000000000, weight 0.9600000000
      """;

  private static Sandbox sandbox;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException {
    sandbox = new Sandbox(folder);
  }

  /** Returns this JDK, and those from 17 on that are installed beside it. */
  static Set<Path> javas() throws IOException {
    Set<Path> homes = new TreeSet<>(Set.of(Sandbox.JAVA_HOME.toRealPath()));
    try (Stream<Path> siblings = Files.list(Sandbox.JAVA_HOME.getParent())) {
      for (Path home : siblings.toList()) {
        Path release = home.resolve("release");
        if (Files.isExecutable(home.resolve("bin/java"))
            && Files.isReadable(release)
            && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d)\\D.*")) {
          homes.add(home.toRealPath());
        }
      }
    }
    return homes;
  }

  @ParameterizedTest
  @MethodSource("javas")
  void onTheModulePath(Path java) {
    assertBothRun("java -p " + LIB + " -m org.example.chain/org.example.chain.", java);
  }

  @ParameterizedTest
  @MethodSource("javas")
  void onTheClassPath(Path java) {
    assertBothRun("java -cp '" + LIB + "/*' org.example.chain.", java);
  }

  private static void assertBothRun(String start, Path java) {
    assertEquals(STATES, sandbox.run(start + "SurfaceStates", java).quietOutput());
    assertEquals(
        "initializer: first-site\n" + STATES, sandbox.run(start + "WithGuice", java).quietOutput());
  }

  @Test
  void theLibraryBringsNoLogging() {
    String jars = sandbox.run("ls " + LIB).quietOutput();
    assertFalse(jars.matches("(?s).*(slf4j|logback|log4j).*"), jars);
  }

  @Test
  void aSmallProblemLoadsNothingOfOjAlgoAndGeneratesNoGuiceClass() {
    String loaded =
        sandbox
            .run("java -verbose:class -cp '" + LIB + "/*' org.example.chain.SurfaceStates")
            .quietOutput();
    assertFalse(loaded.contains("org.ojalgo."));
    assertFalse(loaded.contains("ByGuice"));
  }
}
