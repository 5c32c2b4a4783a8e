package org.qteig.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the packaged program as a user would: from a read-only folder with spaces in its name,
 * through a symbolic link.
 */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class DistributionIT {
  private static final String ARCHIVES = System.getProperty("qteig.distribution");
  private static final String VERSION = System.getProperty("qteig.version");

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void install() throws Exception {
    Path parent = Files.createDirectory(folder.resolve("my programs"));
    home = parent.resolve("qteig-" + VERSION);
    run(Map.of(), "tar", "xzf", ARCHIVES + ".tar.gz", "-C", parent.toString()).expect(0);
    run(Map.of(), "chmod", "-R", "a-w", parent.toString()).expect(0);
    Files.createSymbolicLink(folder.resolve("q"), folder.relativize(home.resolve("bin/qteig")));
    Files.writeString(folder.resolve("a chain.json"), Run.chain(5));
    run(Map.of(), "./q", "--version").expect(0);
  }

  @AfterAll
  static void allowRemoval() throws Exception {
    run(Map.of(), "chmod", "-R", "u+w", folder.toString());
  }

  private static Run run(Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    Map<String, String> all =
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).environment();
    all.keySet().removeIf(name -> name.contains("JAVA_") || name.startsWith("QTEIG"));
    all.put("JAVA_HOME", System.getProperty("java.home"));
    all.put("XDG_CACHE_HOME", folder.resolve("my cache").toString());
    all.putAll(environment);
    return new Run(builder.start().waitFor(), Files.readString(out), Files.readString(err));
  }

  private static Run solve(Map<String, String> environment, String... more) throws Exception {
    List<String> command = new ArrayList<>(List.of("./q", "all", "a chain.json", "--format=json"));
    command.addAll(List.of(more));
    Run run = run(environment, command.toArray(String[]::new));
    assertEquals(0, run.status(), run::toString);
    assertEquals(5.2, run.number("eigenvalues", 0, "re"), 1e-14);
    return run;
  }

  @Test
  void solvesSilentlyWithoutLoadingWhatItDoesNotNeed() throws Exception {
    Run run = solve(Map.of("QTEIG_OPTS", "-Xlog:class+load:file=classes.log")).expect(0);
    assertEquals(VERSION, run.at("version"));
    String classes = Files.readString(folder.resolve("classes.log"));
    assertTrue(classes.contains(" org.qteig.solver.QtSolver "));
    for (String unneeded : List.of(" ch.qos.", " org.slf4j.", " java.awt.")) {
      assertFalse(classes.contains(unneeded), unneeded);
    }
  }

  @Test
  void theLauncherThatTheManualNamesWorksFromAnyFolder() throws Exception {
    Run run =
        run(Map.of(), home.resolve("qteig").toString(), "all", "a chain.json", "--format=json");
    assertEquals(5.2, run.expect(0).number("eigenvalues", 0, "re"), 1e-14);
  }

  /** It fails if the launcher's number of jars is out of date. */
  @Test
  void theProgramAloneStartsFromTheClassPath() throws Exception {
    String settings = solve(Map.of("QTEIG_OPTS", "-XshowSettings:properties")).err();
    assertTrue(settings.contains("qteig-app-"), settings);
    assertFalse(settings.contains("jdk.module.main"), settings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "./q",
        "\"$JAVA_HOME/bin/java\" -p my\\ programs/*/lib -m org.qteig.app/org.qteig.app.QteigMain"
      })
  void theLibrariesThatLoadLateWorkOnEitherPath(String start) throws Exception {
    String words =
        " all 'a chain.json' --format=json -v --digits 40 --plot p.svg --section-size 50";
    Files.deleteIfExists(folder.resolve("p.svg"));
    Run run = run(Map.of(), "sh", "-c", start + words);
    assertEquals(0, run.status(), run::toString);
    assertEquals(5.2, run.number("eigenvalues", 0, "re"), 1e-14);
    assertTrue(run.err().lines().allMatch(line -> line.matches(" *\\d+ ms .*")), run.err());
    assertTrue(run.err().contains("qteig " + VERSION), run.err());
    assertTrue(Files.readString(folder.resolve("p.svg")).contains("</svg>"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/dev/stdout", "link"})
  void standardOutputMayBeNamedWhileItIsAppendedToAFile(String name) throws Exception {
    String script =
        "ln -sf /dev/stdout link; echo first >log; ./q all 'a chain.json' --format json";
    run(Map.of(), "sh", "-c", script + " --output " + name + " >>log").expect(0);
    List<String> lines = Files.readAllLines(folder.resolve("log"));
    assertEquals("first", lines.get(0));
    assertEquals(5.2, new Run(0, lines.get(1), "").number("eigenvalues", 0, "re"), 1e-14);
  }

  /** Java ignores a name that matches nothing, so a renamed kernel would only become slow. */
  @Test
  void eachKernelForTheOptimisingCompilerExists() throws Exception {
    Matcher kernel =
        Pattern.compile("MaxNodeLimit,([\\w.$]+)::([\\w*]+),")
            .matcher(Files.readString(home.resolve("bin/java.options")));
    assertTrue(kernel.find());
    do {
      String name = kernel.group(2).replace("*", ".*");
      assertTrue(
          Stream.of(Class.forName(kernel.group(1)).getDeclaredMethods())
              .anyMatch(method -> method.getName().matches(name)),
          kernel.group());
    } while (kernel.find());
  }

  @Test
  void anImpossibleCacheIsSkippedSilently() throws Exception {
    solve(Map.of("XDG_CACHE_HOME", folder.resolve("a chain.json").toString())).expect(0);
  }

  /** This needs a second copy, as Java 17 archives no classes from a path with spaces. */
  @Test
  void theClassDataArchiveIsUsedAndADamagedOneIsSkippedSilently() throws Exception {
    run(Map.of(), "tar", "xzf", ARCHIVES + ".tar.gz").expect(0);
    Path cache = folder.resolve("other cache");
    Map<String, String> logged =
        Map.of("QTEIG_CACHE", cache.toString(), "QTEIG_OPTS", "-Xlog:class+load:file=shared.log");
    String[] command = {"qteig-" + VERSION + "/bin/qteig", "all", "a chain.json"};
    Run first = run(logged, command).expect(0);
    String classes = Files.readString(folder.resolve("shared.log"));
    assumeTrue(folder.toUri().toString().indexOf('%') < 0 && hasBaseArchive());
    assertTrue(classes.contains("org.qteig.solver.QtSolver source: shared objects file"));
    for (File archive : cache.toFile().listFiles()) {
      Files.delete(archive.toPath());
      Files.writeString(archive.toPath(), "not an archive");
    }
    assertEquals(first, run(logged, command));
  }

  private static boolean hasBaseArchive() {
    return Files.exists(Path.of(System.getProperty("java.home"), "lib/server/classes.jsa"));
  }

  @Test
  void theUsersHeapAndCollectorAreHonouredAndLackOfMemoryIsExplained() throws Exception {
    Run run =
        run(
            Map.of("JAVA_TOOL_OPTIONS", "-Xmx32m -XX:+UseG1GC"),
            "./q",
            "distances",
            "a chain.json",
            "--sizes",
            "4000");
    assertEquals(1, run.status());
    assertEquals(2, run.err().lines().count(), run.err());
    assertTrue(run.err().contains("Java may use 32 MB, but a section of order 4000"), run.err());
  }

  /** The first 30,000 sites are a ring, whose eigenvalues all lie outside the curve. */
  @Test
  void aListThatCannotFitIsRefusedOnceItIsCounted() throws Exception {
    Files.writeString(
        folder.resolve("ring.json"),
        "{\"am\": [0], \"ap\": [0, 1], \"E\": {\"entries\": [[30000, 1, \"30i\"]]}}");
    Run refused = run(Map.of("QTEIG_OPTS", "-Xmx52m"), "./q", "all", "ring.json");
    assertEquals(1, refused.status());
    assertTrue(refused.err().contains("a list of 30000 eigenvalues needs"), refused.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "distances --sizes 1800",
        "all --section-size 1800",
        "basins --grid 800 --plot b.png"
      })
  void workThatCannotFitIsRefusedWithAHeapThatSuffices(String command) throws Exception {
    String script = "./q " + command + " 'a chain.json' --format json";
    Run refused = run(Map.of("QTEIG_OPTS", "-Xmx32m"), "sh", "-c", script);
    Matcher advice = Pattern.compile("needs QTEIG_OPTS=(-Xmx\\d+m)").matcher(refused.err());
    assertEquals(1, refused.status());
    assertTrue(advice.find(), refused.err());
    run(Map.of("QTEIG_OPTS", advice.group(1)), "sh", "-c", script).expect(0);
  }

  @ParameterizedTest
  @CsvSource({
    "QTEIG_OPTS, @gc.txt, -XX:+UseG1GC, G1",
    "JDK_JAVA_OPTIONS, '\"@gc.txt\"', '\"-XX:+UseParallelGC\"', Parallel",
    "JAVA_TOOL_OPTIONS, -XX:VMOptionsFile=gc.txt, -XX:+UseG1GC, G1",
    "QTEIG_OPTS, @gc.txt, '-Xss2m # -XX:+UseG1GC', Serial"
  })
  void aCollectorMayBeChosenInAFile(String variable, String value, String text, String collector)
      throws Exception {
    Files.writeString(folder.resolve("gc.txt"), "-Xmx200m\n" + text + "\n");
    solve(Map.of(variable, value, "_JAVA_OPTIONS", "-Xlog:gc:file=gc.log::filecount=0"));
    assertTrue(Files.readString(folder.resolve("gc.log")).contains("Using " + collector));
  }

  /** The shell makes the name, since this JVM may itself be unable to. */
  @ParameterizedTest
  @ValueSource(strings = {"LANG=C", "LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"})
  void namesThatAreNotAsciiWorkInALocaleThatIsNotInstalled(String variables) throws Exception {
    assumeTrue(
        Stream.of("C.utf8", "C.UTF-8").anyMatch(c -> new File("/usr/lib/locale", c).exists()));
    String script =
        "unset LC_ALL LC_CTYPE; name=$(printf 'cha\\303\\256ne.json'); cp 'a chain.json' $name; "
            + variables
            + " ./q all $name --format=json; status=$?; rm $name; exit $status";
    assertEquals(
        5.2, run(Map.of(), "sh", "-c", script).expect(0).number("eigenvalues", 0, "re"), 1e-14);
  }

  /** Returns a PATH with only these programs. */
  private static Map<String, String> only(String programs) throws Exception {
    Path bin = Files.createTempDirectory(folder, "bin");
    for (String name : programs.split(" ", -1)) {
      String real = run(Map.of(), "sh", "-c", "command -v " + name).out().strip();
      Path stub = Files.writeString(bin.resolve(name), "#!/bin/sh\nexec " + real + " \"$@\"\n");
      assertTrue(stub.toFile().setExecutable(true));
    }
    return Map.of("PATH", bin.toString());
  }

  @Test
  void withoutCksumTheArchiveOfClassesIsSkippedSilently() throws Exception {
    solve(only("readlink find grep ls mkdir mv rm locale")).expect(0);
  }

  /** The checkout here is a mock, and without Maven each attempt to build it fails. */
  @Test
  void withoutCksumACheckoutNeverStartsAStaleBuild() throws Exception {
    assumeTrue(run(Map.of(), "sh", "-c", "command -v sha256sum && command -v flock").status() == 0);
    Path checkout = folder.resolve("checkout");
    for (String file : List.of("pom.xml", ".mvn/jvm.config", "app/pom.xml", "app/src/main/A")) {
      Files.createDirectories(checkout.resolve(file).getParent());
      Files.writeString(checkout.resolve(file), "old");
    }
    String launcher = Files.copy(Path.of("../qteig"), checkout.resolve("qteig")).toString();
    Map<String, String> path = only("sha256sum find sort mkdir flock");
    Set<String> builds = new HashSet<>();
    for (String source : List.of("old", "new", "old")) {
      Files.writeString(checkout.resolve("app/src/main/A"), source);
      String trace = run(path, "/bin/sh", "-x", launcher).err();
      assertTrue(trace.contains("building needs Maven"), trace);
      builds.add(trace.lines().filter(line -> line.contains(" home=")).findFirst().orElseThrow());
    }
    assertEquals(2, builds.size(), builds::toString);
    Run none = run(only("find sort"), "/bin/sh", launcher);
    assertEquals(1, none.status());
    assertTrue(none.err().contains("cannot tell whether the sources have changed"), none.err());
  }

  @Test
  void aClosedPipeEndsTheRunSilently() throws Exception {
    Files.writeString(folder.resolve("many.jsonl"), (Run.chain(5) + "\n").repeat(5000));
    run(Map.of(), "sh", "-c", "{ ./q all many.jsonl; echo $? >status; } | head -n 1").expect(0);
    assertEquals("141", Files.readString(folder.resolve("status")).strip());
  }

  @Test
  void theNoticesNameEveryLibrary() throws IOException {
    String notices = Files.readString(home.resolve("THIRD-PARTY-NOTICES.md"));
    for (String jar : home.resolve("lib").toFile().list()) {
      String library = jar.replaceFirst("-\\d.*", "");
      assertTrue(library.startsWith("qteig-") || notices.contains("`" + library + "`"), library);
    }
  }

  @Test
  void theZipHoldsTheSameFiles() throws IOException {
    try (ZipFile zip = new ZipFile(ARCHIVES + ".zip");
        Stream<Path> unpacked = Files.walk(home)) {
      Set<String> names =
          zip.stream()
              .filter(e -> !e.isDirectory())
              .map(ZipEntry::getName)
              .collect(Collectors.toSet());
      assertEquals(
          unpacked
              .filter(Files::isRegularFile)
              .map(file -> home.getParent().relativize(file).toString())
              .collect(Collectors.toSet()),
          names);
      for (String name :
          List.of("bin/qteig.cmd", "completion/qteig.bash", "docs/command-line.md")) {
        assertTrue(names.contains("qteig-" + VERSION + "/" + name), name);
      }
    }
  }
}
