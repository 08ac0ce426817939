package io.skyline.io.internal.table;

import io.skyline.Allocator;
import io.skyline.RowSet;
import io.skyline.io.internal.store.CellStore;
import java.util.function.LongUnaryOperator;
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
    return countBelow(rows::id, rows.size(), rowId);
  }

  private static long countBelow(LongUnaryOperator ascending, long size, long bound) {
    long low = 0;
    long high = size;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (ascending.applyAsLong(middle) < bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the id of the row at a place, or -1 if it has none there. */
  public long rowAt(long place) {
    long position = countBelow(places::get, size(), place);
    return position < size() && places.get(position) == place ? ids.get(position) : -1;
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
