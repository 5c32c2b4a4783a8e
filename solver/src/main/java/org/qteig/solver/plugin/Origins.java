package org.qteig.solver.plugin;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.Map;
import java.util.Objects;
import org.qteig.api.spi.Strategy;

/** Tells where a strategy comes from. */
public final class Origins {
  /** The packages of the built-in strategies, and their modules. */
  private static final Map<String, String> OWN_MODULES =
      Map.of(
          "org.qteig.winding", "org.qteig.winding",
          "org.qteig.vandermonde", "org.qteig.vandermonde",
          "org.qteig.frobenius", "org.qteig.frobenius",
          "org.qteig.schur", "org.qteig.schur",
          "org.qteig.initializers", "org.qteig.initializers",
          "org.qteig.solver.newton", "org.qteig.solver");

  private Origins() {}

  /** Returns the name of its module, or else of its jar, or else of its class. */
  public static String of(Strategy strategy) {
    Class<?> type = strategy.getClass();
    if (type.getModule().isNamed()) {
      return type.getModule().getName();
    }
    if (isBuiltIn(strategy)) {
      return Objects.requireNonNull(OWN_MODULES.get(type.getPackageName()));
    }
    CodeSource source = type.getProtectionDomain().getCodeSource();
    String path =
        source == null || source.getLocation() == null ? "" : source.getLocation().getPath();
    if (path.isEmpty() || path.endsWith("/")) {
      return type.getName();
    }
    // A plus sign stands for itself in a path, but for a space in what URLDecoder expects.
    String name = path.substring(path.lastIndexOf('/') + 1).replace("+", "%2B");
    return URLDecoder.decode(name.replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
  }

  /** Returns whether it ships with qteig, so that its failure is a fault of qteig itself. */
  public static boolean isBuiltIn(Strategy strategy) {
    Class<?> type = strategy.getClass();
    return Objects.equals(type.getClassLoader(), Origins.class.getClassLoader())
        && OWN_MODULES.containsKey(type.getPackageName());
  }
}
