package io.skyline;

import io.skyline.internal.live.DynamicRows;
import io.skyline.internal.live.OfferedRow;
import io.skyline.internal.live.Storage;
import io.skyline.internal.live.Window;
import io.skyline.internal.runtime.Gate;
import io.skyline.internal.runtime.Tuning;
import java.util.Objects;

/**
 * The skyline of rows that come, change and go. It holds every row, so that those which a removed
 * row dominated can return to the front.
 *
 * <pre>{@code
 * DynamicSkyline book = new DynamicSkyline(new Query().min("price").max("size"));
 * book.put(orderId, values);
 * book.remove(cancelledId);
 * for (int i = 0; i < book.enteredCount(); i++) {
 *   publish(book.entered(i));
 * }
 * }</pre>
 *
 * <p>After each call that changes it, {@link #entered} and {@link #left} list the difference
 * between the front's ids before and after. A call that throws changes no row, and lists none.
 *
 * <p>Memory follows the most rows that it has held; nothing is allocated until it passes that. Now
 * and then a call reorganizes an index, which takes time about proportional to the rows in it.
 *
 * <p>Not thread-safe. A call while another is running, or after {@link #close}, throws {@link
 * IllegalStateException}. Only the four counts are exempt.
 */
public final class DynamicSkyline implements AutoCloseable {
  private static final String BUSY =
      "Another thread is using the dynamic skyline. Let one thread own it.";

  private final Gate gate = new Gate(this, BUSY, "The dynamic skyline is closed.");
  private final OfferedRow offered;
  private final Storage storage;
  private final Window window;
  private final DynamicRows rows;

  /**
   * Creates an empty one on the heap, in which no row expires. It takes the query's {@code min} and
   * {@code max} criteria, {@code distinct} and {@code missing}.
   *
   * @throws InvalidQueryException if the query has no criterion, or any other part
   */
  public DynamicSkyline(Query query) {
    this(builder(query));
  }

  private DynamicSkyline(Builder settings) {
    Query query = settings.query;
    offered = new OfferedRow(query, "dynamic skyline");
    storage = Storage.of(settings.allocator);
    window = new Window(storage, settings.windowRows, settings.windowSpan);
    try {
      rows =
          new DynamicRows(
              storage, query.criteria().size(), query.isDistinct(), window, settings.mostWards);
      rows.reserve(settings.capacity + 1L);
    } catch (RuntimeException refused) {
      storage.release();
      throw refused;
    }
  }

  /** Starts one with a window, a capacity or an allocator. */
  public static Builder builder(Query query) {
    return new Builder(query);
  }

  /**
   * Adds a row, or replaces the one with this id, and returns whether it is on the front. Either
   * way it is now the youngest row. NaN is a missing value, and a skipped row acts as a removal.
   *
   * @param values one per criterion, in the query's order; they are copied
   * @throws IllegalArgumentException if their number is wrong, or the skyline holds longs
   * @throws InvalidCellException if a value is missing and the query forbids that
   * @throws MemoryLimitException if there is no room for another row
   */
  public boolean put(long id, double[] values) {
    beginChange();
    try {
      return putDoubles(id, values, window.now());
    } finally {
      gate.leave();
    }
  }

  /** Puts a row of integers, which are compared exactly over 64 bits. */
  public boolean put(long id, long[] values) {
    beginChange();
    try {
      return putLongs(id, values, window.now());
    } finally {
      gate.leave();
    }
  }

  /**
   * Does {@link #put(long, double[])} at a time, and {@link #advanceTo} that time, as one change.
   */
  public boolean put(long id, double[] values, long time) {
    beginChange();
    try {
      return putDoubles(id, values, window.checked(time));
    } finally {
      gate.leave();
    }
  }

  /** Does {@link #put(long, long[])} at a time, and {@link #advanceTo} that time, as one change. */
  public boolean put(long id, long[] values, long time) {
    beginChange();
    try {
      return putLongs(id, values, window.checked(time));
    } finally {
      gate.leave();
    }
  }

  /** Removes the row with this id, and returns whether there was one. */
  public boolean remove(long id) {
    beginChange();
    try {
      return rows.remove(id);
    } finally {
      gate.leave();
    }
  }

  /**
   * Sets the time, and removes the rows that have expired by then. Rows that are put without a time
   * get the last one given.
   *
   * @throws IllegalArgumentException if it is earlier than the last one
   * @throws IllegalStateException if there is no {@linkplain Builder#timeWindow time window}
   */
  public void advanceTo(long time) {
    beginChange();
    try {
      rows.setTime(window.checked(time));
      rows.finishChange();
    } finally {
      gate.leave();
    }
  }

  /** Forgets all rows and the time, and keeps the memory. It lists no row as having left. */
  public void clear() {
    beginChange();
    try {
      rows.clear();
    } finally {
      gate.leave();
    }
  }

  /** Returns how many rows entered the front in the last change. */
  public int enteredCount() {
    return rows.enteredCount();
  }

  /** Returns the id of one of them, at a position from 0. They are in no particular order. */
  public long entered(int position) {
    gate.enter();
    try {
      return rows.entered(position);
    } finally {
      gate.leave();
    }
  }

  /** Returns how many rows left the front in the last change: dominated, removed or expired. */
  public int leftCount() {
    return rows.leftCount();
  }

  /** Returns the id of one of them, at a position from 0. They are in no particular order. */
  public long left(int position) {
    gate.enter();
    try {
      return rows.left(position);
    } finally {
      gate.leave();
    }
  }

  /** Returns the number of rows on the front. */
  public int size() {
    return rows.frontSize();
  }

  /** Returns the number of rows held, on the front or behind it. */
  public int rowCount() {
    return rows.rowCount();
  }

  /** Returns whether a row with this id is held, on the front or behind it. */
  public boolean holds(long id) {
    gate.enter();
    try {
      return rows.holds(id);
    } finally {
      gate.leave();
    }
  }

  /** Returns whether a row with this id is on the front. */
  public boolean isOnFront(long id) {
    gate.enter();
    try {
      return rows.isOnFront(id);
    } finally {
      gate.leave();
    }
  }

  /** Returns the ids of the rows on the front, ascending, in a new array. */
  public long[] toArray() {
    gate.enter();
    try {
      return rows.sortedFrontIds();
    } finally {
      gate.leave();
    }
  }

  /** Gives the memory back to its allocator. One on the heap need not be closed. */
  @Override
  public void close() {
    if (gate.close(BUSY)) {
      storage.release();
    }
  }

  private void beginChange() {
    gate.enter();
    rows.forgetChanges();
  }

  private boolean putDoubles(long id, double[] values, long time) {
    if (offered.load(id, values, rows.rowCount() == 0)) {
      return rows.put(id, offered.keys(), time);
    }
    rows.setTime(time);
    rows.remove(id);
    return false;
  }

  private boolean putLongs(long id, long[] values, long time) {
    offered.load(values, rows.rowCount() == 0);
    return rows.put(id, offered.keys(), time);
  }

  /** The settings of a dynamic skyline. With both windows, a row expires by either. */
  public static final class Builder {
    private final Query query;
    private Allocator allocator = Allocator.heap();
    private int capacity;
    private int windowRows = Integer.MAX_VALUE;
    private long windowSpan = Window.TIMELESS;
    private int mostWards = new Tuning().mostWards;

    private Builder(Query query) {
      this.query = Objects.requireNonNull(query);
    }

    /** Holds at most so many rows: a put of one more removes the oldest. */
    public Builder countWindow(int rows) {
      windowRows = (int) requirePositive(rows, "rows");
      return this;
    }

    /** Lets a row that is put at time {@code t} expire at {@code t + span}, in any unit. */
    public Builder timeWindow(long span) {
      windowSpan = requirePositive(span, "span");
      return this;
    }

    /** Takes the memory for so many rows at once, so that no later call waits for more. */
    public Builder capacity(int rows) {
      if (rows < 0) {
        throw new IllegalArgumentException("The capacity is negative: " + rows + ".");
      }
      capacity = rows;
      return this;
    }

    /** Keeps the rows and their indexes in this allocator's memory. The default is the heap. */
    public Builder allocator(Allocator allocator) {
      this.allocator = Objects.requireNonNull(allocator);
      return this;
    }

    /** Lets a test move the thresholds. */
    Builder tuning(Tuning tuning) {
      mostWards = tuning.mostWards;
      return this;
    }

    /**
     * Returns an empty skyline.
     *
     * @throws InvalidQueryException as {@link DynamicSkyline#DynamicSkyline(Query)} does
     * @throws MemoryLimitException if there is no room for the capacity
     */
    public DynamicSkyline build() {
      return new DynamicSkyline(this);
    }

    private static long requirePositive(long value, String name) {
      if (value < 1) {
        throw new IllegalArgumentException(
            "A window's " + name + " must be at least 1, not " + value + ".");
      }
      return value;
    }
  }
}
