package io.skyline.internal.live;

import static io.skyline.internal.live.Slots.NONE;

/** Keeps rows in their order of arrival, and says which have expired, by count or by time. */
public final class Window {
  /** The span of a window in which no row expires by time. */
  public static final long TIMELESS = 0;

  private final int mostRows;
  private final long span;
  private final Lists arrivals;
  private final Longs times;
  private int oldest;
  private int size;
  private long now;
  private boolean hasTime;

  public Window(Storage storage, int mostRows, long span) {
    this.mostRows = mostRows;
    this.span = span;
    arrivals = new Lists(storage);
    times = storage.newLongs();
  }

  /** Returns the last time given, or 0 if time plays no part. */
  public long now() {
    if (span != TIMELESS && !hasTime) {
      throw new IllegalStateException(
          "The time window has no time yet. Pass one to put, or call advanceTo first.");
    }
    return now;
  }

  /** Returns a time if the clock may be set to it, and otherwise throws. */
  public long checked(long time) {
    if (span == TIMELESS) {
      throw new IllegalStateException(
          "The dynamic skyline takes no time, because it was built without a timeWindow.");
    }
    if (hasTime && time < now) {
      throw new IllegalArgumentException(
          "Time cannot go back from %d to %d. Give a late row the latest time."
              .formatted(now, time));
    }
    return time;
  }

  int mostRows() {
    return mostRows;
  }

  int size() {
    return size;
  }

  void grow(int slots) {
    arrivals.grow(slots);
    times.grow(span == TIMELESS ? 0 : slots);
  }

  void clear() {
    oldest = NONE;
    size = 0;
    hasTime = false;
  }

  void setTime(long time) {
    now = time;
    hasTime = true;
  }

  void add(int row) {
    oldest = arrivals.append(oldest, row);
    size++;
    if (span != TIMELESS) {
      times.set(row, now);
    }
  }

  void remove(int row) {
    oldest = arrivals.remove(oldest, row);
    size--;
  }

  /** Returns the oldest row if it has expired, or else NONE. */
  int expired() {
    // An age is never negative, but may exceed the largest long.
    boolean isTooOld =
        span != TIMELESS && size > 0 && Long.compareUnsigned(now - times.get(oldest), span) >= 0;
    return size > mostRows || isTooOld ? oldest : NONE;
  }
}
