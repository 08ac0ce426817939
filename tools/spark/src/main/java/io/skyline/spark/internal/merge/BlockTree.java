package io.skyline.spark.internal.merge;

import io.skyline.spark.internal.point.Point;
import java.io.Serializable;
import java.util.function.IntConsumer;

/** A k-d tree that gives every possible point one block. Equal points share theirs. Immutable. */
sealed interface BlockTree extends Serializable {
  /** The axis of the hash of a point's group. The other axes are the words of its keys. */
  int GROUP_AXIS = -1;

  int blockOf(Point point);

  /** Names every block that can hold a point which this one dominates. */
  void forEachReachable(Point point, IntConsumer blocks);

  /** One block. */
  record Leaf(int block) implements BlockTree {
    @Override
    public int blockOf(Point point) {
      return block;
    }

    @Override
    public void forEachReachable(Point point, IntConsumer blocks) {
      blocks.accept(block);
    }
  }

  /**
   * Points whose coordinate is below {@code cut} lie in {@code low}.
   *
   * @param fine whether the axis is a fine word, which by itself says nothing of who is better
   */
  record Split(int axis, boolean fine, long cut, BlockTree low, BlockTree high)
      implements BlockTree {
    @Override
    public int blockOf(Point point) {
      return (isLow(point) ? low : high).blockOf(point);
    }

    @Override
    public void forEachReachable(Point point, IntConsumer blocks) {
      boolean isLow = isLow(point);
      if (isLow || fine) {
        low.forEachReachable(point, blocks);
      }
      if (!isLow || axis != GROUP_AXIS) {
        high.forEachReachable(point, blocks);
      }
    }

    private boolean isLow(Point point) {
      return (axis == GROUP_AXIS ? point.group().hash() : point.words()[axis]) < cut;
    }
  }
}
