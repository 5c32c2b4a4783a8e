package org.qteig.api.spi;

/** What the four services have in common. */
public interface Strategy {
  /** Returns the name that selects this strategy: lower-case letters, digits and hyphens. */
  String id();

  /** Returns one line that tells a user what this strategy does. */
  String description();
}
