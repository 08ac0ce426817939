package io.skyline.spark.internal.scan;

import io.skyline.ArrayTable;
import io.skyline.Query;
import io.skyline.internal.scan.PrunerFinder;
import io.skyline.internal.scan.Pruners;
import io.skyline.spark.internal.point.Group;
import io.skyline.spark.internal.point.KeyLayout;
import io.skyline.spark.internal.point.Point;
import io.skyline.spark.internal.point.PointSet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The engine's {@link Pruners} for each group, which every task of the scan tries on its rows. They
 * are chosen among {@linkplain KeyLayout#boundOf bounds}, so coarse words alone decide. Immutable.
 */
final class GroupPruners implements Serializable {
  private static final long serialVersionUID = 1;

  /** A group earns one pruner for this many sampled points, which bounds the broadcast. */
  private static final int POINTS_PER_PRUNER = 16;

  private final KeyLayout layout;
  private final Map<Group, Pruners> byGroup = new HashMap<>();

  /** The pruners of all groups are numbered from 0. This has the number of each group's first. */
  private final Map<Group, Integer> firstNumbers = new HashMap<>();

  private int size;

  GroupPruners(PointSet sample) {
    layout = sample.layout();
    String[] names =
        IntStream.range(0, layout.criteria()).mapToObj(Integer::toString).toArray(String[]::new);
    Query query = new Query().min(names);
    ArrayTable table = new ArrayTable(names);
    PrunerFinder finder = new PrunerFinder();
    for (Map.Entry<Group, List<long[]>> group : boundsByGroup(sample).entrySet()) {
      int points = group.getValue().size();
      if (points >= POINTS_PER_PRUNER) {
        table.wrapRows(group.getValue().toArray(long[][]::new), points);
        Pruners pruners = finder.find(table, query, points / POINTS_PER_PRUNER);
        byGroup.put(group.getKey(), pruners);
        firstNumbers.put(group.getKey(), size);
        size += pruners.count();
      }
    }
  }

  int size() {
    return size;
  }

  /** Returns the pruners of a group, or null if it has none. */
  @Nullable Pruners of(Group group) {
    return byGroup.get(group);
  }

  /** Marks the numbers of the pruners that drop only rows which this candidate dominates. */
  void confirm(Point candidate, BitSet confirmed) {
    Pruners pruners = of(candidate.group());
    int first = firstNumbers.getOrDefault(candidate.group(), 0);
    int number = confirmed.nextClearBit(first);
    if (pruners == null || number >= first + pruners.count()) {
      return;
    }
    long[] bound = layout.boundOf(candidate);
    for (; number < first + pruners.count(); number = confirmed.nextClearBit(number + 1)) {
      confirmed.set(number, pruners.isReplacedBy(number - first, bound));
    }
  }

  private static Map<Group, List<long[]>> boundsByGroup(PointSet sample) {
    Map<Group, List<long[]>> groups = new HashMap<>();
    sample.forEach(
        point ->
            groups
                .computeIfAbsent(point.group(), group -> new ArrayList<>())
                .add(sample.layout().boundOf(point)));
    return groups;
  }
}
