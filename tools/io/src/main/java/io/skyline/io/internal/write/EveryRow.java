package io.skyline.io.internal.write;

import io.skyline.RowSet;
import io.skyline.io.internal.store.FlagStore;
import io.skyline.io.internal.table.RowIndex;

/** All the rows of a file. Those of a result have its ranks, and the others none. */
record EveryRow(long size, RowSet result, FlagStore inResult) implements RowSet {
  @Override
  public long id(long position) {
    return position;
  }

  @Override
  public long rank(long position) {
    return inResult.get(position)
        ? result.rank(RowIndex.countBelow(result, position))
        : AddedColumn.NO_RANK;
  }
}
