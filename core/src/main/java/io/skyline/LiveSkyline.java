package io.skyline;

import io.skyline.internal.live.Front;
import io.skyline.internal.live.OfferedRow;
import io.skyline.internal.live.RowPool;
import io.skyline.internal.runtime.Gate;
import java.util.ConcurrentModificationException;
import java.util.NoSuchElementException;

/**
 * The skyline of all rows offered so far, kept current as they arrive.
 *
 * <pre>{@code
 * LiveSkyline front = new LiveSkyline(new Query().min("price").max("size"));
 * if (front.offer(quoteId, values)) {
 *   for (int i = 0; i < front.displacedCount(); i++) {
 *     withdraw(front.displaced(i));
 *   }
 * }
 * }</pre>
 *
 * <p>A dominated row is forgotten, so rows cannot be removed or expire, as they can from a {@link
 * DynamicSkyline}. Memory is on the heap and follows the largest size that the front has had;
 * nothing is allocated until it passes that size. Now and then an offer reorganizes the index,
 * which takes time about proportional to the front.
 *
 * <p>Not thread-safe. An offer or a clear while another is running throws {@link
 * IllegalStateException} and changes nothing.
 */
public final class LiveSkyline {
  private static final int DEFAULT_CAPACITY = 255;

  private final Gate gate =
      new Gate(this, "Another thread is changing the live skyline. Let one thread own it.", "");
  private final OfferedRow offered;
  private final Front front;
  private final Cursor cursor = new Cursor();
  private long changes;

  /**
   * Creates an empty skyline with the query's {@code min} and {@code max} criteria, {@code
   * distinct} and {@code missing}.
   *
   * @throws InvalidQueryException if the query has no criterion, or any other part
   */
  public LiveSkyline(Query query) {
    this(query, DEFAULT_CAPACITY);
  }

  /** Creates one that allocates nothing more while it has fewer than {@code capacity} rows. */
  public LiveSkyline(Query query, int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException("The capacity is negative: " + capacity + ".");
    }
    offered = new OfferedRow(query, "live skyline");
    front = new Front(query.criteria().size(), query.isDistinct(), capacity);
  }

  /**
   * Offers a row and returns whether it entered. NaN is a missing value.
   *
   * @param id any number by which the caller knows the row; it need not be unique
   * @param values one per criterion, in the query's order; they are copied
   * @throws IllegalArgumentException if their number is wrong, or the skyline holds longs
   * @throws InvalidCellException if a value is missing and the query forbids that
   */
  public boolean offer(long id, double[] values) {
    enter();
    try {
      return offered.load(id, values, size() == 0) && admit(id);
    } finally {
      gate.leave();
    }
  }

  /**
   * Offers a row of integers, compared exactly over 64 bits, and returns whether it entered.
   *
   * @throws IllegalArgumentException if the number of values is wrong, or the skyline holds doubles
   */
  public boolean offer(long id, long[] values) {
    enter();
    try {
      offered.load(values, size() == 0);
      return admit(id);
    } finally {
      gate.leave();
    }
  }

  /**
   * Returns whether {@link #offer(long, double[])} would let a row enter, and changes nothing. It
   * throws as that does, and calls the row -1.
   */
  public boolean wouldEnter(double[] values) {
    gate.enter();
    try {
      return offered.load(-1, values, size() == 0) && front.wouldEnter(offered.keys());
    } finally {
      gate.leave();
    }
  }

  /** Returns whether {@link #offer(long, long[])} would let a row enter, and changes nothing. */
  public boolean wouldEnter(long[] values) {
    gate.enter();
    try {
      offered.load(values, size() == 0);
      return front.wouldEnter(offered.keys());
    } finally {
      gate.leave();
    }
  }

  /** Returns how many rows the last offer displaced. */
  public int displacedCount() {
    return front.displacedCount();
  }

  /** Returns the id of one of them, at a position from 0. They are in no particular order. */
  public long displaced(int position) {
    return front.displaced(position);
  }

  /** Returns the number of rows in the skyline. */
  public int size() {
    return front.rows().size();
  }

  /** Returns this skyline's one cursor, set before the oldest row. */
  public Cursor cursor() {
    cursor.row = RowPool.NONE;
    cursor.finished = false;
    cursor.changesSeen = changes;
    return cursor;
  }

  /** Returns the ids of the rows, oldest first, in a new array. */
  public long[] toArray() {
    RowPool rows = front.rows();
    long[] ids = new long[rows.size()];
    int row = RowPool.NONE;
    for (int i = 0; i < ids.length; i++) {
      row = rows.after(row);
      ids[i] = rows.id(row);
    }
    return ids;
  }

  /** Forgets all rows and keeps the memory. */
  public void clear() {
    enter();
    try {
      front.clear();
      changes++;
    } finally {
      gate.leave();
    }
  }

  private void enter() {
    gate.enter();
    front.forgetDisplaced();
  }

  private boolean admit(long id) {
    boolean entered = front.offer(id, offered.keys());
    changes += entered ? 1 : 0;
    return entered;
  }

  /**
   * Visits the rows in their order of arrival. Once a row has entered or the skyline was cleared,
   * it throws {@link ConcurrentModificationException}. Not thread-safe.
   */
  public final class Cursor {
    private int row;
    private boolean finished;
    private long changesSeen;

    private Cursor() {}

    /** Moves to the next row, and returns false if there is none. */
    public boolean next() {
      requireUnchanged();
      if (!finished) {
        row = front.rows().after(row);
        finished = row == RowPool.NONE;
      }
      return !finished;
    }

    /** Returns the row's id. */
    public long id() {
      return front.rows().id(current());
    }

    /** Returns its value in a criterion, counted from 0. Longs are rounded; -0.0 reads as 0.0. */
    public double doubleValue(int criterion) {
      return offered.toDouble(front.rows(), current(), criterion);
    }

    /**
     * Returns its exact value in a criterion, counted from 0.
     *
     * @throws IllegalStateException if the skyline holds doubles
     */
    public long longValue(int criterion) {
      return offered.toLong(front.rows(), current(), criterion);
    }

    private int current() {
      requireUnchanged();
      if (row == RowPool.NONE) {
        throw new NoSuchElementException("The cursor is not on a row. Call next() first.");
      }
      return row;
    }

    private void requireUnchanged() {
      if (changesSeen != changes) {
        throw new ConcurrentModificationException("The skyline has changed. Call cursor() again.");
      }
    }
  }
}
