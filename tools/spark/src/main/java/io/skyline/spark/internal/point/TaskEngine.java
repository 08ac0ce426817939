package io.skyline.spark.internal.point;

import io.skyline.Allocator;
import io.skyline.Engine;
import io.skyline.ProgressListener;
import java.util.BitSet;
import org.apache.spark.TaskContext;

/**
 * Runs the engine inside a Spark task. An engine lives for one call, so its memory is released
 * whether the task goes on, fails or is killed.
 */
public final class TaskEngine {
  private TaskEngine() {}

  /** Returns the numbers of the points that no other point of their group dominates. */
  public static BitSet skyline(PointSet points) {
    return skyline(points, Allocator.heap());
  }

  static BitSet skyline(PointSet points, Allocator allocator) {
    TaskContext task = TaskContext.get();
    ProgressListener stopIfKilled = (phase, done, total) -> task.killTaskIfInterrupted();
    PointTable input = PointTable.of(points);
    BitSet skyline = new BitSet(points.size());
    try (Engine engine = Engine.builder().allocator(allocator).progress(stopIfKilled).build()) {
      engine.run(input.table(), input.query()).ids().forEach(id -> skyline.set((int) id));
    }
    return skyline;
  }
}
