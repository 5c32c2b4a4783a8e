package org.qteig.benchmarks.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The files of the source tree that the benchmarks use. */
public final class Checkout {
  private Checkout() {}

  /** Returns the top folder: the launcher names it, and Maven's tests run just below it. */
  public static Path root() {
    return Path.of(System.getProperty("qteig.root", "..")).toAbsolutePath().normalize();
  }

  /** Returns the problem file of every scalar reference case on a half-line, by name. */
  public static List<Path> scalarCases() throws IOException {
    return cases().stream()
        .filter(file -> !name(file).matches("(scale-)?(block|twosided|asymptotic)-.*"))
        .toList();
  }

  private static List<Path> cases() throws IOException {
    List<Path> cases = new ArrayList<>();
    for (String folder : List.of("solver/src/test/resources/cases", "benchmarks/cases")) {
      try (Stream<Path> files = Files.list(root().resolve(folder))) {
        files.filter(file -> name(file).matches("[a-z0-9-]+")).forEach(cases::add);
      }
    }
    cases.sort(Comparator.comparing(Checkout::name));
    return cases;
  }

  /** Returns the problem file of one reference case. */
  public static Path problem(String name) throws IOException {
    return cases().stream()
        .filter(file -> name(file).equals(name))
        .findFirst()
        .orElseThrow(() -> new IOException("there is no reference case " + name));
  }

  /** Returns the name of a problem file, without {@code .json}. */
  public static String name(Path file) {
    return file.getFileName().toString().replaceFirst("\\.json$", "");
  }
}
