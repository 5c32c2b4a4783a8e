package org.qteig.app.output;

import java.lang.module.ModuleDescriptor;

/** The version of the program, which the build writes into its module. */
public final class Version {
  private static final String UNKNOWN = "unpackaged";

  private Version() {}

  /** Returns the version. */
  public static String get() {
    ModuleDescriptor module = Version.class.getModule().getDescriptor();
    return module == null ? UNKNOWN : module.rawVersion().orElse(UNKNOWN);
  }
}
