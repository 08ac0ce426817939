package io.skyline.internal.scan;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Query;
import io.skyline.Ranking;
import io.skyline.Table;
import io.skyline.internal.key.Binding;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.Keys;
import io.skyline.internal.key.Scope;
import io.skyline.internal.sort.Pairs;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The prefilter's pruners for rows that are still arriving, learnt from those that came before. A
 * row that they drop is out of the result whatever follows. Immutable and thread-safe.
 */
public final class StreamPruners {
  /** A table or a group with fewer rows leaves the pruners that it had. */
  private static final int FEWEST_ROWS = 32;

  /** Beyond this, too few rows have that many dominators among the pruners. */
  private static final int LARGEST_LIMIT = 128;

  /** Each group costs a millisecond to learn, and may take a tile. */
  private static final int MOST_GROUPS = 1024;

  private static final int ROWS_PER_GROUP_PRUNER = 8;
  private static final Object MISSING_KEY = new Object();

  final Query query;
  final @Nullable PrunerTile tile;
  final Map<Object, Pruners> byGroup;

  /** Starts with no pruners, so that only the query's filters drop rows. */
  public StreamPruners(Query query) {
    this(query, null, Map.of());
  }

  private StreamPruners(Query query, @Nullable PrunerTile tile, Map<Object, Pruners> byGroup) {
    this.query = query;
    this.tile = tile;
    this.byGroup = byGroup;
  }

  /**
   * Returns the pruners for the rows that follow those of a table.
   *
   * @throws io.skyline.InvalidCellException if it meets a cell that the query forbids
   */
  public StreamPruners learn(Table earlier) {
    // The top K lie in the skyband of K. A row of an early layer may have any number of dominators.
    long limit = query.rankingLimit();
    boolean canPrune =
        limit == 1
            || (query.ranking() != Ranking.LAYERS
                && query.groups().isEmpty()
                && limit <= LARGEST_LIMIT);
    if (!canPrune || earlier.rowCount() < FEWEST_ROWS) {
      return this;
    }
    PrunerFinder finder = new PrunerFinder();
    Context context = finder.bind(earlier, query);
    if (!hasUsualKeys(context.binding())) {
      return this;
    }
    if (!query.groups().isEmpty()) {
      return new StreamPruners(query, null, learnGroups(finder, context));
    }
    Pruners found = finder.find(new Scope().all(earlier.rowCount()), limit, Pruners.MOST);
    if (found.count() < limit) {
      return this;
    }
    PrunerTile built = new PrunerTile();
    built.build(found, (int) limit);
    return new StreamPruners(query, built, byGroup);
  }

  /** The dimension that tells the worst integer from a missing one depends on the table. */
  static boolean hasUsualKeys(Binding binding) {
    return binding.dims() == binding.query().criteria().size();
  }

  /** Returns an object that is equal for exactly the rows of one group. */
  static Object groupOf(List<Column> columns, long rowId) {
    if (columns.size() == 1) {
      return keyOf(columns.get(0), rowId);
    }
    Object[] keys = new Object[columns.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = keyOf(columns.get(i), rowId);
    }
    return Arrays.asList(keys);
  }

  private static Object keyOf(Column column, long rowId) {
    if (column.type() == ColumnType.TEXT) {
      return Objects.requireNonNullElse(column.text(rowId), MISSING_KEY);
    }
    return column.isMissing(rowId) ? MISSING_KEY : Keys.ofCell(column.type(), column.cell(rowId));
  }

  private Map<Object, Pruners> learnGroups(PrunerFinder finder, Context context) {
    Map<Object, Pairs> groups = new HashMap<>();
    for (long rowId = 0; rowId < context.binding().rowCount(); rowId++) {
      Object group = groupOf(context.binding().groupColumns(), rowId);
      Pairs rowIds = groups.get(group);
      if (rowIds == null && groups.size() < MOST_GROUPS) {
        rowIds = context.newPairs();
        groups.put(group, rowIds);
      }
      if (rowIds != null) {
        rowIds.add(rowId, 0);
      }
    }
    Map<Object, Pruners> learnt = new HashMap<>(byGroup);
    for (Map.Entry<Object, Pairs> group : groups.entrySet()) {
      long size = group.getValue().size();
      if (size >= FEWEST_ROWS
          && (learnt.size() < MOST_GROUPS || learnt.containsKey(group.getKey()))) {
        Scope scope = new Scope().listed(group.getValue(), 0, size);
        learnt.put(
            group.getKey(),
            finder.find(scope, 1, (int) Math.min(Pruners.MOST, size / ROWS_PER_GROUP_PRUNER)));
      }
    }
    return learnt;
  }
}
