package io.skyline.spark.internal.scan;

import io.skyline.ArrayTable;
import io.skyline.Query;
import io.skyline.internal.scan.PrunerFinder;
import io.skyline.internal.scan.Pruners;
import io.skyline.spark.internal.point.Group;
import io.skyline.spark.internal.point.KeyLayout;
import io.skyline.spark.internal.point.PointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The engine's {@link Pruners} for each group, which a task of the scan tries on its rows. They are
 * chosen among {@linkplain KeyLayout#boundOf bounds}, so coarse words alone decide.
 */
record GroupPruners(Map<Group, Pruners> byGroup) {
  static final GroupPruners NONE = new GroupPruners(Map.of());

  /** A group earns one pruner for this many points, which bounds their memory. */
  private static final int POINTS_PER_PRUNER = 16;

  static GroupPruners learntFrom(PointSet sample) {
    KeyLayout layout = sample.layout();
    Map<Group, Pruners> byGroup = new HashMap<>();
    String[] names =
        IntStream.range(0, layout.criteria()).mapToObj(Integer::toString).toArray(String[]::new);
    Query query = new Query().min(names);
    ArrayTable table = new ArrayTable(names);
    PrunerFinder finder = new PrunerFinder();
    for (Map.Entry<Group, List<long[]>> group : boundsByGroup(sample).entrySet()) {
      int points = group.getValue().size();
      if (points >= POINTS_PER_PRUNER) {
        table.wrapRows(group.getValue().toArray(long[][]::new), points);
        byGroup.put(group.getKey(), finder.find(table, query, points / POINTS_PER_PRUNER));
      }
    }
    return new GroupPruners(byGroup);
  }

  /** Returns the pruners of a group, or null if it has none. */
  @Nullable Pruners of(Group group) {
    return byGroup.get(group);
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
