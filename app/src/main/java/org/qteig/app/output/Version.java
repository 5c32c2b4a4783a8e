package org.qteig.app.output;

import java.lang.module.ModuleDescriptor;
import java.util.Objects;

/** The version of the program, which the build writes into its module and its manifest. */
public final class Version {
  private static final String UNKNOWN = "unpackaged";

  private Version() {}

  /** Returns the version. */
  public static String get() {
    ModuleDescriptor module = Version.class.getModule().getDescriptor();
    return module == null
        ? Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), UNKNOWN)
        : module.rawVersion().orElse(UNKNOWN);
  }
}
