package org.qteig.solver.task;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private static final long SECOND = 1_000_000_000;

  /** A limit below zero stands for one that passed a while ago. */
  private static Workers withLimit(int seconds) {
    return new Workers(Runnable::run, 1, Duration.ofSeconds(seconds), null);
  }

  private static List<Integer> doubled(Workers workers) {
    return workers.unlessStopped(
        () -> workers.<Integer, Integer>map("doubling", List.of(1, 2), 1, () -> k -> 2 * k),
        () -> List.of(-1));
  }

  @Test
  void noTaskBeginsLongAfterTheLimit() {
    assertEquals(List.of(2, 4), doubled(withLimit(3600)));
    assertEquals(List.of(), doubled(withLimit(-5)));
  }

  @Test
  void savingGetsItsOwnTimeHoweverLateItBegins() {
    Workers late = withLimit(-5);
    assertFalse(late.isOverdue(System.nanoTime() + 3600 * SECOND));
    assertTrue(late.isOverdue(System.nanoTime() - SECOND));
    assertFalse(withLimit(3600).isOverdue(System.nanoTime() - SECOND));
  }
}
