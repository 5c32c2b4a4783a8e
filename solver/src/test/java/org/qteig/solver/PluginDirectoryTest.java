package org.qteig.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.spi.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qteig.api.Complex;
import org.qteig.api.spi.NewtonStep;
import org.qteig.solver.plugin.Guards;
import org.qteig.solver.plugin.Service;

class PluginDirectoryTest {
  private static final String STEP =
      """
      package demo;
      public class %s implements org.qteig.api.spi.NewtonStep {
        public String id() { return "%s"; }
        public String description() { return %s; }
        public Run begin(java.util.List<org.qteig.api.Complex> zeros) { return null; }
        %s
      }
      """;
  private static final Map<String, String> SOURCES =
      Map.of(
          "module-info",
          "module demo { requires org.qteig.api;"
              + " provides org.qteig.api.spi.NewtonStep with demo.Made; }",
          "Plain",
          STEP.formatted("Plain", "plain", "\"\"", ""),
          "Made",
          STEP.formatted(
              "Made",
              "made",
              "\"\"",
              "private Made() {} public static Made provider() { return new Made(); }"),
          "Needy",
          STEP.formatted("Needy", "needy", "Library.text()", ""),
          "Library",
          "package demo; public class Library { static String text() { return \"lent\"; } }",
          "Seeking",
          STEP.formatted(
              "Seeking",
              "seeking",
              "created + seek()",
              """
              final String created = seek();
              static String seek() {
                ClassLoader context = Thread.currentThread().getContextClassLoader();
                if (context.getResource("com/google/inject/Guice.class") != null
                    || context.getResource("demo/Library.class") == null) {
                  throw new IllegalStateException("the wrong context loader");
                }
                return "found";
              }
              """),
          "Twin",
          STEP.formatted("Twin", "trace", "\"\"", ""),
          "Loud",
          STEP.formatted("Loud", "Loud One", "\"\"", ""),
          "Failing",
          STEP.formatted("Failing", "failing", "\"\"", "static int n = Integer.parseInt(\"?!\");"));

  @TempDir static Path classes;
  private Path directory;

  @BeforeAll
  static void compile() throws IOException, URISyntaxException {
    String path = location(Complex.class) + File.pathSeparator + location(Nullable.class);
    List<String> arguments = new ArrayList<>(List.of("-p", path, "-d", classes.toString()));
    for (Map.Entry<String, String> source : SOURCES.entrySet()) {
      Path file = classes.resolve(source.getKey() + ".java");
      arguments.add(Files.writeString(file, source.getValue()).toString());
    }
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertEquals(0, javac.run(System.out, System.err, arguments.toArray(String[]::new)));
  }

  private static Path location(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /** Loaded jars stay open, so these folders go with the classes, and not after each test. */
  @BeforeEach
  void createDirectory() throws IOException {
    directory = Files.createTempDirectory(classes, "my plugins");
  }

  private void jar(String name, String declared, String... contents) throws IOException {
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(directory.resolve(name)))) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + NewtonStep.class.getName()));
      jar.write(("\uFEFF# Steps\r\n\r\n" + declared + " # one").getBytes(StandardCharsets.UTF_8));
      for (String type : contents) {
        String entry = (type.equals("module-info") ? "" : "demo/") + type + ".class";
        jar.putNextEntry(new JarEntry(entry));
        jar.write(Files.readAllBytes(classes.resolve(entry)));
      }
    }
  }

  private NewtonStep load(String id) {
    return Strategies.installed().withPlugins(directory).select(Service.NEWTON, id);
  }

  private void assertRefused(String... parts) {
    String message =
        assertThrows(StrategyException.class, () -> Strategies.installed().withPlugins(directory))
            .getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }

  @Test
  void loadsFromAServiceFileAndLeavesTheOriginalAlone() throws IOException {
    jar("plain 1+1.jar", "demo.Plain", "Plain");
    Files.writeString(directory.resolve("notes.txt"), "not a plugin");
    Files.writeString(directory.resolve("._plain.jar"), "not a jar");
    assertEquals("plain 1+1.jar", Strategies.installed().origin(load("plain")));
    assertThrows(
        StrategyException.class, () -> Strategies.installed().select(Service.NEWTON, "plain"));
  }

  @Test
  void loadsFromAModuleDescriptorWithAProviderMethod() throws IOException {
    jar("made.jar", "", "module-info", "Made");
    assertEquals("demo.Made", load("made").getClass().getName());
  }

  @Test
  void aStrategyDeclaredBothWaysIsOne() throws IOException {
    jar("made.jar", "demo.Made", "module-info", "Made");
    assertEquals("made", load("made").id());
  }

  @Test
  void aPluginSeesItsDependencyButNotOurs() throws IOException {
    jar("needy.jar", "demo.Needy", "Needy");
    assertRefused("needy.jar", "demo/Library");
    jar("library.jar", "", "Library");
    NewtonStep step = load("needy");
    assertEquals("lent", step.description());
    assertThrows(
        ClassNotFoundException.class,
        () -> step.getClass().getClassLoader().loadClass("com.google.inject.Guice"));
  }

  @Test
  void aPluginIsCreatedAndAskedWithItsOwnContextLoader() throws IOException {
    jar("seeking.jar", "demo.Seeking", "Seeking");
    jar("library.jar", "", "Library");
    ClassLoader ours = Thread.currentThread().getContextClassLoader();
    assertEquals("foundfound", Guards.step(load("seeking")).description());
    assertEquals(ours, Thread.currentThread().getContextClassLoader());
  }

  @Test
  void anEmptyDirectoryAddsNothing() {
    assertEquals(
        Strategies.installed().newtonSteps(),
        Strategies.installed().withPlugins(directory).newtonSteps());
  }

  @Test
  void twoVersionsOfOnePlugin() throws IOException {
    jar("plain-1.jar", "demo.Plain", "Plain");
    jar("plain-2.jar", "demo.Plain", "Plain");
    assertRefused("'plain'", "plain-1.jar", "plain-2.jar", "same id");
  }

  @Test
  void theIdOfABuiltIn() throws IOException {
    jar("twin.jar", "demo.Twin", "Twin");
    assertRefused("'trace'", "twin.jar", "same id");
  }

  @Test
  void aMalformedId() throws IOException {
    jar("loud.jar", "demo.Loud", "Loud");
    assertRefused("loud.jar", "'Loud One'", "lower-case");
  }

  @Test
  void aFileThatIsNoJar() throws IOException {
    Files.writeString(directory.resolve("broken.jar"), "PK");
    assertRefused("broken.jar", "not a readable jar");
  }

  @Test
  void aMissingClass() throws IOException {
    jar("hollow.jar", "demo.Plain");
    assertRefused("hollow.jar", "demo.Plain", "ClassNotFoundException");
  }

  @Test
  void aClassThatFailsToInitialise() throws IOException {
    jar("failing.jar", "demo.Failing", "Failing");
    assertRefused("failing.jar", "demo.Failing", "?!");
  }

  @Test
  void aClassThatIsNoStrategy() throws IOException {
    jar("library.jar", "demo.Library", "Library");
    assertRefused("library.jar", "Newton step demo.Library");
  }

  @Test
  void jarsThatDeclareNothing() throws IOException {
    jar("plain.jar", "", "Plain");
    assertRefused("plain.jar", "META-INF/services");
  }

  @Test
  void aMissingDirectory() {
    directory = directory.resolve("absent");
    assertRefused("absent", "does not exist");
  }
}
