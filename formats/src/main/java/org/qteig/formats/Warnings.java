package org.qteig.formats;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the readers of one problem skipped or had to guess. A second pass adds nothing twice. */
final class Warnings {
  private final Set<String> messages = new LinkedHashSet<>();

  void add(String message) {
    messages.add(InputException.printable(message));
  }

  void add(String place, String cause) {
    add(place + ": " + cause);
  }

  List<String> list() {
    return List.copyOf(messages);
  }
}
