import org.jspecify.annotations.NullMarked;

/** JUnit 5 contract tests for the authors of strategies. */
@NullMarked
module org.qteig.testkit {
  requires transitive org.junit.jupiter.api;
  requires transitive org.qteig.api;

  exports org.qteig.testkit;

  // JUnit calls the tests by reflection.
  opens org.qteig.testkit;
}
