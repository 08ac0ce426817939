package io.skyline.spark.internal.scan;

import io.skyline.spark.internal.point.Group;
import io.skyline.spark.internal.point.PointSet;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The strong points that every task of the scan tests its rows against. Immutable. */
final class Pruners implements Serializable {
  private static final long serialVersionUID = 1;

  private final Map<Group, Sieve> sieves = new HashMap<>();
  private final int size;

  /** Takes points in which those of a group are adjacent. */
  Pruners(PointSet points) {
    size = points.size();
    int first = 0;
    for (int end = 1; end <= size; end++) {
      if (end == size || !points.group(end).equals(points.group(first))) {
        sieves.put(points.group(first), new Sieve(points, first, end));
        first = end;
      }
    }
  }

  int size() {
    return size;
  }

  /** Returns the pruners of a group, or null if it has none. */
  @Nullable Sieve of(Group group) {
    return sieves.get(group);
  }
}
