package io.skyline;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.internal.runtime.Tuning;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Engines that all tests share, so that each query meets whatever the ones before left behind. */
final class Engines {
  static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
          });

  private static final Engine VECTOR = Engine.builder().kernel(Kernel.VECTOR).build();
  private static final Engine PLAIN = Engine.builder().kernel(Kernel.PLAIN).build();
  private static final Engine PARALLEL =
      Engine.builder().kernel(Kernel.VECTOR).parallel(POOL, 3).build();
  static final Engine SHORT_TASKS = withShortTasks();
  private static final Map<Algorithm, Engine> BY_ALGORITHM = new EnumMap<>(Algorithm.class);

  private Engines() {}

  private static Engine withShortTasks() {
    Tuning tuning = new Tuning();
    tuning.taskDivisor = 128;
    return Engine.builder().tuning(tuning).parallel(POOL, 3).build();
  }

  static Engine of(Algorithm algorithm) {
    return BY_ALGORITHM.computeIfAbsent(algorithm, key -> Engine.builder().algorithm(key).build());
  }

  /** Checks the tuned path on each kernel, with threads, and progressively. */
  static void checkTuned(Table table, Query query, Map<Long, Long> expected) {
    for (Engine engine : List.of(VECTOR, PARALLEL)) {
      assertSame(Oracle.read(engine.run(table, query)), expected);
      assertThat(engine.stats().kernel()).isEqualTo(Kernel.VECTOR);
      assertThat(engine.stats().resultSize()).isEqualTo(expected.size());
    }
    assertSame(Oracle.stream(PLAIN, table, query), expected);
    assertThat(PLAIN.stats().kernel()).isEqualTo(Kernel.PLAIN);
    assertThat(PLAIN.stats().memoryKind()).isEqualTo("heap");
  }

  static void checkAll(Table table, Query query, Map<Long, Long> expected) {
    checkTuned(table, query, expected);
    for (Algorithm algorithm : Algorithm.values()) {
      assertSame(Oracle.read(of(algorithm).run(table, query)), expected);
    }
  }

  /** Names one difference, where printing two huge maps would help nobody. */
  static void assertSame(Map<Long, Long> actual, Map<Long, Long> expected) {
    if (!actual.equals(expected)) {
      expected.forEach(
          (row, rank) -> assertThat(actual.get(row)).as("row %d", row).isEqualTo(rank));
      actual.forEach((row, rank) -> assertThat(expected.get(row)).as("extra %d", row).isNotNull());
    }
  }
}
