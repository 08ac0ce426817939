package io.skyline.spark.internal.merge;

import io.skyline.spark.internal.point.Point;
import java.io.Serializable;

/**
 * Which task of the last step decides a row.
 *
 * @param shards the parts of each block, by the hash of a point, so that no task reads the votes of
 *     all the slices for all the points
 * @param tasks the tasks of each shard: several if duplicates give it far more rows than points
 */
record Outlets(BlockTree tree, TaskRanges shards, TaskRanges tasks) implements Serializable {
  private static final int SHARD_SEED = 4;

  int shardOf(Point point) {
    return shards.task(tree.blockOf(point), point.hash(SHARD_SEED));
  }

  /** A row's input partition chooses among its shard's tasks, since a retry does not change it. */
  int taskOf(Point point, int origin) {
    return tasks.task(shardOf(point), origin);
  }
}
