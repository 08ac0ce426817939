package io.skyline.spark.internal.scan;

import io.skyline.spark.internal.point.Group;
import io.skyline.spark.internal.point.KeyLayout;
import io.skyline.spark.internal.point.Point;
import io.skyline.spark.internal.point.PointSet;
import java.io.Serializable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** The strong points that every task of the scan tests its rows against. Immutable. */
final class Pruners implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int[] NO_RANGE = {0, 0};

  private final KeyLayout layout;
  private final long[] words;
  private final int size;

  /** The first pruner of each group, and the one past its last. */
  private final Map<Group, int[]> ranges = new HashMap<>();

  /** Takes points in which those of a group are adjacent. */
  Pruners(PointSet points) {
    layout = points.layout();
    words = points.words();
    size = points.size();
    for (int index = 0; index < size; index++) {
      ranges.putIfAbsent(points.group(index), new int[] {index, index});
      rangeOf(points.group(index))[1]++;
    }
  }

  int size() {
    return size;
  }

  /** Returns which pruners belong to a group. Callers keep it while the group stays the same. */
  int[] rangeOf(Group group) {
    return ranges.getOrDefault(group, NO_RANGE);
  }

  boolean dominate(int[] range, Point point) {
    int width = layout.width();
    for (int at = range[0] * width, end = range[1] * width; at < end; at += width) {
      if (layout.dominates(words, at, point.words(), 0)) {
        return true;
      }
    }
    return false;
  }

  /** Marks the pruners that a candidate is at least as good as. */
  void confirm(Point candidate, BitSet confirmed) {
    int[] range = rangeOf(candidate.group());
    int index = confirmed.nextClearBit(range[0]);
    for (; index < range[1]; index = confirmed.nextClearBit(index + 1)) {
      if (layout.covers(candidate.words(), 0, words, index * layout.width())) {
        confirmed.set(index);
      }
    }
  }
}
