package io.skyline.spark.internal.point;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.skyline.Allocator;
import io.skyline.Memory;
import io.skyline.spark.testing.LocalSpark;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The tasks of a local session run in this JVM, so static fields see what they do. */
class TaskEngineTest {
  private static final Queue<Memory> ALLOCATED = new ConcurrentLinkedQueue<>();
  private static final CompletableFuture<Void> RUNNING = new CompletableFuture<>();
  private static final CompletableFuture<Void> STOPPED = new CompletableFuture<>();

  @BeforeEach
  void forget() {
    ALLOCATED.clear();
  }

  @Test
  void taskThatEndsHasReleasedItsMemory() {
    LocalSpark.context().parallelize(List.of(0), 1).foreach(unused -> search(() -> {}));

    assertReleased();
  }

  @Test
  void killedTaskStopsTheEngineAndReleasesItsMemory() throws Exception {
    var job =
        LocalSpark.context().parallelize(List.of(0), 1).foreachAsync(unused -> searchUntilKilled());
    RUNNING.get(2, TimeUnit.MINUTES);
    job.cancel(false);

    assertThat(STOPPED).succeedsWithin(2, TimeUnit.MINUTES);
    assertReleased();
  }

  private static void searchUntilKilled() {
    try {
      search(
          () -> {
            RUNNING.complete(null);
            while (!TaskContext.get().isInterrupted()) {
              LockSupport.parkNanos(1_000_000);
            }
          });
      STOPPED.completeExceptionally(new AssertionError("The engine ran to its end."));
    } catch (TaskKilledException killed) {
      STOPPED.complete(null);
    }
  }

  private static void search(Runnable onAllocation) {
    PointSet points = new PointSet(new KeyLayout(new int[8]));
    Point point = new Point(points.layout());
    Random random = new Random(1);
    while (points.size() < 30_000) {
      Arrays.setAll(point.words(), word -> random.nextLong());
      points.add(point);
    }
    TaskEngine.skyline(points, new WatchedAllocator(onAllocation));
  }

  private static void assertReleased() {
    assertThat(ALLOCATED)
        .isNotEmpty()
        .allSatisfy(memory -> assertThatIllegalStateException().isThrownBy(() -> memory.get(0)));
  }

  private record WatchedAllocator(Runnable onAllocation) implements Allocator {
    @Override
    public Memory allocate(long words) {
      Memory memory = Allocator.heap().allocate(words);
      ALLOCATED.add(memory);
      onAllocation.run();
      return memory;
    }

    @Override
    public String kind() {
      return Allocator.heap().kind();
    }
  }
}
