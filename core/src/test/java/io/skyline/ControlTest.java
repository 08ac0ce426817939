package io.skyline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.skyline.Points.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Stopping, limits and misuse leave an engine usable, and never give a wrong row. */
class ControlTest {
  private static final Points POINTS = Points.of(Shape.ANTI_CORRELATED, 6000, 5, 11);
  private static final Table TABLE = POINTS.table();
  private static final Query QUERY = POINTS.query();
  private static final Map<Long, Long> SKYLINE = Oracle.skyline(POINTS.levels);

  @ParameterizedTest
  @EnumSource
  void aSinkStopsTheQuery(Algorithm algorithm) {
    List<Long> taken = new ArrayList<>();
    Engines.of(algorithm).run(TABLE, QUERY, (row, rank) -> taken.add(row) && taken.size() < 3);
    assertThat(taken).hasSize(3).isSubsetOf(SKYLINE.keySet());
    assertStillWorks(Engines.of(algorithm));
  }

  @ParameterizedTest
  @EnumSource
  void cancellationKeepsWhatWasEmittedTrue(Algorithm algorithm) {
    Cancellation cancellation = new Cancellation();
    List<Long> taken = new ArrayList<>();
    RowSink cancelAtTen =
        (row, rank) -> {
          taken.add(row);
          if (taken.size() == 10) {
            cancellation.cancel();
          }
          return true;
        };
    try (Engine engine =
        Engine.builder()
            .algorithm(algorithm)
            .parallel(Engines.POOL, 3)
            .cancellation(cancellation)
            .build()) {
      assertThatExceptionOfType(QueryCancelledException.class)
          .isThrownBy(() -> engine.run(TABLE, QUERY, cancelAtTen));
      assertThat(taken).hasSize(10).isSubsetOf(SKYLINE.keySet());
      cancellation.reset();
      assertStillWorks(engine);
    }
  }

  @Test
  void cancellationAtEveryStageLeavesTheEngineUsable() {
    Cancellation cancellation = new Cancellation();
    AtomicLong updatesLeft = new AtomicLong();
    ProgressListener countdown =
        (phase, done, total) -> {
          assertThat(done).isBetween(0L, total);
          if (updatesLeft.decrementAndGet() == 0) {
            cancellation.cancel();
          }
        };
    try (Engine engine = Engine.builder().cancellation(cancellation).progress(countdown).build()) {
      assertStillWorks(engine);
      long updates = -updatesLeft.get();
      assertThat(updates).isGreaterThan(4);
      for (long stage = 1; stage <= updates; stage++) {
        updatesLeft.set(stage);
        assertThatExceptionOfType(QueryCancelledException.class)
            .isThrownBy(() -> engine.run(TABLE, QUERY));
        cancellation.reset();
        assertStillWorks(engine);
      }
    }
  }

  @Test
  void aDeadlineStopsAQueryOnlyOnceItHasPassed() {
    Cancellation deadline = new Cancellation();
    try (Engine engine = Engine.builder().cancellation(deadline).build()) {
      deadline.cancelAfter(0, TimeUnit.SECONDS);
      assertThatExceptionOfType(QueryCancelledException.class)
          .isThrownBy(() -> engine.run(TABLE, QUERY));
      deadline.cancelAfter(Long.MAX_VALUE, TimeUnit.DAYS);
      assertStillWorks(engine);
    }
  }

  /** The last cell of the only batch raises the signal, so only the search itself can see it. */
  @Test
  void aSearchWithinOneBatchCanBeCancelled() {
    Points wide = Points.asDoubles(Points.of(Shape.INDEPENDENT, 2000, 200, 1).levels);
    Cancellation cancellation = new Cancellation();
    Table table = withTrigger(wide.table(), cancellation::cancel);
    List<Long> taken = new ArrayList<>();
    try (Engine engine = Engine.builder().cancellation(cancellation).build()) {
      assertThatExceptionOfType(QueryCancelledException.class)
          .isThrownBy(
              () -> engine.run(table, wide.query().min("trigger"), (row, rank) -> taken.add(row)));
      assertThat(engine.stats().candidates()).as("counted after the search").isZero();
      assertThat(taken).isEmpty();
    }
  }

  @Test
  void anInterruptStopsOnlyAnEngineThatAskedForIt() {
    Table table = withTrigger(TABLE, Thread.currentThread()::interrupt);
    Query query = QUERY.min("trigger");
    try (Engine deaf = Engine.create();
        Engine engine = Engine.builder().interruptible().parallel(Engines.POOL, 3).build()) {
      Engines.assertSame(Oracle.read(deaf.run(table, query)), SKYLINE);
      assertThat(Thread.interrupted()).isTrue();

      assertThatExceptionOfType(QueryCancelledException.class)
          .isThrownBy(() -> engine.run(table, query));
      assertThat(Thread.interrupted()).isTrue();
      assertStillWorks(engine);
    }
  }

  @Test
  @Timeout(60)
  void anEngineThatIsNeverClosedReturnsItsMemoryAfterItsRowSet() throws InterruptedException {
    TestAllocator allocator = new TestAllocator();
    RowSet[] rows = {Engine.builder().allocator(allocator).build().run(TABLE, QUERY)};
    long engineWords = allocator.heldWords.get();
    DynamicSkyline.builder(new Query().min("a")).allocator(allocator).build().put(1, new long[1]);
    while (allocator.heldWords.get() > engineWords) {
      collect();
    }
    Engines.assertSame(Oracle.read(rows[0]), SKYLINE);

    rows[0] = null;
    while (allocator.heldWords.get() > 0) {
      collect();
    }
  }

  private static void collect() throws InterruptedException {
    System.gc();
    Thread.sleep(10);
  }

  /** Adds a constant column, whose last cell runs an action when it is read. */
  private static Table withTrigger(Table table, Runnable action) {
    record Trigger(String name, ColumnType type, long lastRow, Runnable action) implements Column {
      @Override
      public long cell(long row) {
        if (row == lastRow) {
          action.run();
        }
        return 0;
      }
    }
    List<Column> columns = new ArrayList<>(table.columns());
    columns.add(new Trigger("trigger", ColumnType.DOUBLE, table.rowCount() - 1, action));
    return Table.of(table.rowCount(), columns);
  }

  @Test
  void aMemoryLimitFailsClearlyAndIsNeverPassed() {
    Points large = Points.of(Shape.ANTI_CORRELATED, 40_000, 9, 1);
    try (Engine engine = Engine.builder().memoryLimit(2_000_000).build()) {
      assertStillWorks(engine);
      assertThatExceptionOfType(MemoryLimitException.class)
          .isThrownBy(() -> engine.run(large.table(), large.query()))
          .withMessageContaining("the limit is 2000000");
      assertStillWorks(engine);
      assertThat(engine.stats().peakBytes()).isBetween(1L, 2_000_000L);
    }
  }

  @Test
  void closeReturnsAllMemoryAndLaterUseThrows() {
    List<Memory> handedOut = new ArrayList<>();
    Allocator recording =
        new Allocator() {
          @Override
          public Memory allocate(long words) {
            handedOut.add(Allocator.heap().allocate(words));
            return handedOut.get(handedOut.size() - 1);
          }

          @Override
          public String kind() {
            return "recorded";
          }
        };
    Engine engine = Engine.builder().allocator(recording).build();
    RowSet rows = engine.run(TABLE, QUERY.allLayers());
    assertThat(engine.stats().memoryKind()).isEqualTo("recorded");
    engine.close();
    engine.close();
    assertThat(handedOut).isNotEmpty();
    handedOut.forEach(memory -> assertThatIllegalStateException().isThrownBy(() -> memory.get(0)));
    assertThatIllegalStateException().isThrownBy(() -> rows.id(0));
    assertThatIllegalStateException()
        .isThrownBy(() -> engine.run(TABLE, QUERY))
        .withMessageContaining("closed");
  }

  @Test
  void aSecondThreadIsRefusedAndTheFirstIsUnharmed() {
    try (Engine engine = Engine.create()) {
      List<Long> taken = new ArrayList<>();
      Runnable intrude =
          () -> {
            assertThatIllegalStateException().isThrownBy(() -> engine.run(TABLE, QUERY));
            assertThatIllegalStateException().isThrownBy(engine::close);
          };
      engine.run(
          TABLE,
          QUERY,
          (row, rank) -> {
            if (taken.isEmpty()) {
              CompletableFuture.runAsync(intrude, Engines.POOL).join();
            }
            return taken.add(row);
          });
      assertThat(taken).containsExactlyInAnyOrderElementsOf(SKYLINE.keySet());
    }
  }

  @Test
  void anExecutorThatNeverHelpsOnlySlowsTheQuery() {
    Executor stuck = task -> {};
    Executor inline = Runnable::run;
    Executor full =
        task -> {
          throw new RejectedExecutionException();
        };
    for (Executor executor : List.of(stuck, inline, full)) {
      try (Engine engine = Engine.builder().parallel(executor, 4).build()) {
        assertStillWorks(engine);
      }
    }
  }

  private static void assertStillWorks(Engine engine) {
    Engines.assertSame(Oracle.read(engine.run(TABLE, QUERY)), SKYLINE);
  }
}
