package io.skyline.spark.internal.merge;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Numbers the tasks of a stage in which each block has one or more. Immutable. */
final class TaskRanges implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] starts;

  TaskRanges(int blocks, IntToLongFunction tasksOfBlock) {
    starts = new int[blocks + 1];
    for (int block = 0; block < blocks; block++) {
      starts[block + 1] =
          Math.toIntExact(starts[block] + Math.max(1, tasksOfBlock.applyAsLong(block)));
    }
  }

  int total() {
    return starts[starts.length - 1];
  }

  int count(int block) {
    return starts[block + 1] - starts[block];
  }

  /** Returns one of a block's tasks. Any number chooses one, and always the same. */
  int task(int block, long choice) {
    return starts[block] + Math.floorMod(choice, count(block));
  }

  int blockOf(int task) {
    int found = Arrays.binarySearch(starts, task);
    return found >= 0 ? found : -found - 2;
  }
}
