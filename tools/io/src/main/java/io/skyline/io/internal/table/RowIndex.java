package io.skyline.io.internal.table;

import io.skyline.Allocator;
import io.skyline.RowSet;
import io.skyline.io.internal.store.CellStore;
import org.jspecify.annotations.Nullable;

/** The ids and places of some rows, in order. */
public final class RowIndex implements RowSet, AutoCloseable {
  private final CellStore ids;
  private final CellStore places;

  public RowIndex(Allocator allocator) {
    ids = new CellStore(allocator);
    places = new CellStore(allocator);
  }

  /** Returns how many rows of a set have ids below this one. */
  public static long countBelow(RowSet rows, long rowId) {
    long low = 0;
    long high = rows.size();
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (rows.id(middle) < rowId) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public void add(long rowId, long place) {
    ids.append(rowId);
    places.append(place);
  }

  /** Keeps only the rows at these positions. */
  public void keep(RowSet positions) {
    ids.keep(positions);
    places.keep(positions);
  }

  @Override
  public long size() {
    return ids.size();
  }

  @Override
  public long id(long position) {
    return ids.get(position);
  }

  @Override
  public long rank(long position) {
    return 0;
  }

  @Override
  public void close() {
    ids.close();
    places.close();
  }

  /** Locates a row from the nearest one that is not after it, if there is one. */
  RowLocator.@Nullable Location locate(long rowId) {
    long position = countBelow(this, rowId + 1) - 1;
    return position < 0
        ? null
        : new RowLocator.Location(places.get(position), rowId - ids.get(position));
  }
}
