package io.skyline.internal.query;

import io.skyline.internal.key.Binding;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.Dominance;
import io.skyline.internal.key.Keys;
import io.skyline.internal.key.Scope;
import io.skyline.internal.key.StoredIndex;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.Pairs;
import java.util.Arrays;

/**
 * Finds a skyline from the heads of stored indexes, read in doubling stripes up to the stop line.
 *
 * <p>The <em>frontier</em> is the first unread key of each index. A row that beats it in some
 * dimension has had all its possible dominators read, so its verdict is final (Theorem 1). A row
 * that dominates it dominates every unread row of its group (Theorem 2). If the stop line lies too
 * deep, a scan finds the rest.
 */
final class StoredIndexSearch {
  private static final int FIRST_DEPTH = 32;

  private final Context context;
  private final GroupRunner groupRunner;
  private final GroupCover stoppedGroups;

  // In these three lists a row id is both item and key, so that sorting orders them by id.
  private final Pairs stopRows;
  private final Pairs pool;
  private final Pairs skyline;

  private final Scope scope = new Scope();
  private final Candidates skylineKeys;
  private long[] offsets = new long[0];
  private long[] keys = new long[0];
  private long[] frontier = new long[0];
  private long[] lastFrontier = new long[0];

  StoredIndexSearch(Context context, GroupRunner groupRunner) {
    this.context = context;
    this.groupRunner = groupRunner;
    stoppedGroups = new GroupCover(context);
    stopRows = context.newPairs();
    pool = context.newPairs();
    skyline = context.newPairs();
    skylineKeys = new Candidates(context.workspace());
  }

  void run(RowOutput output) {
    context.meter().ran(SearchKind.STORED_INDEX);
    Binding binding = context.binding();
    StoredIndex[] indexes = StoredIndex.open(binding);
    long rows = binding.rowCount();
    long mostDepth =
        Math.max(context.tuning().freeStoredEntries, rows / context.tuning().rowsPerStoredEntry)
            / indexes.length;
    keys = new long[indexes.length + 1];
    frontier = new long[indexes.length];
    Arrays.fill(frontier, Long.MIN_VALUE);
    skylineKeys.reset(indexes.length, 0);
    skyline.reset(0);
    offsets = new long[indexes.length];
    for (long depth = FIRST_DEPTH; depth <= mostDepth && depth < rows; depth *= 2) {
      readStripe(indexes, depth);
      searchPool(output);
      if (everyGroupHasStopped()) {
        return;
      }
    }
    groupRunner.run(
        scope.all(rows),
        (rowId, rank) -> {
          binding.readKeys(rowId, keys);
          if (!beats(frontier)) {
            output.accept(rowId, rank);
          }
        });
  }

  /** Makes the pool the skyline so far and the rows of the next stripe, by ascending id. */
  private void readStripe(StoredIndex[] indexes, long depth) {
    long[] stopLine = stopLineInSight(indexes, depth);
    lastFrontier = frontier.clone();
    pool.reset(0);
    for (long i = 0; i < skyline.size(); i++) {
      pool.add(skyline.item(i), skyline.item(i));
    }
    for (int dim = 0; dim < indexes.length; dim++) {
      long end = indexes[dim].firstAbove(stopLine[dim], offsets[dim], depth);
      context.meter().storedEntriesRead += end - offsets[dim];
      for (; offsets[dim] < end; offsets[dim]++) {
        long rowId = indexes[dim].rowId(offsets[dim]);
        pool.add(rowId, rowId);
      }
      frontier[dim] = indexes[dim].key(end);
    }
    context.sorter().sort(pool);
    long unique = 0;
    for (long at = 0; at < pool.size(); at = pool.blockEnd(at, pool.size())) {
      pool.set(unique++, pool.item(at), pool.item(at));
    }
    pool.truncate(unique);
  }

  /**
   * Returns the keys of a known row that will stop the search within this stripe or the next two,
   * or else the worst keys. No index need be read past that row.
   */
  private long[] stopLineInSight(StoredIndex[] indexes, long depth) {
    Binding binding = context.binding();
    long[] ahead = new long[indexes.length];
    long[] line = new long[indexes.length];
    long farthest =
        binding.groupColumns().isEmpty() ? Math.min(4 * depth, binding.rowCount() - 1) : 0;
    for (long offset = depth; offset <= farthest; offset *= 2) {
      for (int dim = 0; dim < indexes.length; dim++) {
        ahead[dim] = indexes[dim].key(offset);
      }
      for (long i = 0; i < skylineKeys.size(); i++) {
        if (skylineKeys.dominates(i, ahead)) {
          long position = i;
          Arrays.setAll(line, dim -> skylineKeys.key(position, dim));
          return line;
        }
      }
    }
    Arrays.fill(line, Keys.WORST);
    return line;
  }

  private void searchPool(RowOutput output) {
    skyline.reset(0);
    stopRows.reset(0);
    skylineKeys.truncate(0);
    groupRunner.run(
        scope.listed(pool, 0, pool.size()),
        (rowId, rank) -> {
          skyline.add(rowId, rowId);
          context.binding().readKeys(rowId, keys);
          skylineKeys.add(keys);
          if (Dominance.dominates(keys, 0, frontier, 0, frontier.length)) {
            stopRows.add(rowId, rowId);
          }
          if (beats(frontier) && !beats(lastFrontier)) {
            output.accept(rowId, rank);
          }
        });
  }

  /** Indexes do not say which groups there are, so at the very end the group columns are read. */
  private boolean everyGroupHasStopped() {
    if (stopRows.size() == 0 || context.binding().groupColumns().isEmpty()) {
      return stopRows.size() > 0;
    }
    stoppedGroups.reset(stopRows);
    context.sorter().sort(skyline);
    if (stoppedGroups.findOutsider(scope.listed(skyline, 0, skyline.size())) != GroupCover.NO_ROW) {
      return false;
    }
    long outsider = stoppedGroups.findOutsider(scope.all(context.binding().rowCount()));
    if (outsider != GroupCover.NO_ROW) {
      skyline.add(outsider, outsider);
    }
    return outsider == GroupCover.NO_ROW;
  }

  /** Returns whether the row in {@code keys} is better than a line in some dimension. */
  private boolean beats(long[] line) {
    return !Dominance.covers(line, 0, keys, 0, line.length);
  }
}
