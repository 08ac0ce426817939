package io.skyline;

import java.util.stream.LongStream;

/**
 * The rows that a query selected, in input order.
 *
 * <p>Thread safety: one from {@link Skyline} is immutable. One from an {@link Engine} belongs to
 * that engine and its thread, and holds until the engine's next query or its close.
 */
public interface RowSet {
  /** Returns the number of rows. */
  long size();

  /** Returns the row id at a position from 0 to {@code size() - 1}. */
  long id(long position);

  /** Returns the layer, dominator count or place at a position, as the {@link Ranking} says. */
  long rank(long position);

  /** Returns the {@link Score} at a position, or NaN if the query has no {@link Query#best}. */
  default double score(long position) {
    return Double.NaN;
  }

  /** Returns the row ids. */
  default LongStream ids() {
    return LongStream.range(0, size()).map(this::id);
  }

  /** Returns the row ids in a new array. */
  default long[] toArray() {
    return ids().toArray();
  }
}
