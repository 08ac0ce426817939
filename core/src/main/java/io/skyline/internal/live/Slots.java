package io.skyline.internal.live;

/** Hands out array positions, the returned ones first, so that turnover takes no new memory. */
final class Slots {
  /** The slot that holds no row and no point. The others count from 1. */
  static final int NONE = 0;

  private final int first;
  private final int step;
  private final Ints returned;
  private int returnedCount;
  private int unused;

  /** Hands out the slots of rows, or of points. */
  Slots(Storage storage) {
    this(storage, NONE + 1, 1);
  }

  Slots(Storage storage, int first, int step) {
    this.first = first;
    this.step = step;
    returned = storage.newInts();
    unused = first;
  }

  void grow(int count) {
    returned.grow(count);
  }

  void clear() {
    returnedCount = 0;
    unused = first;
  }

  int take() {
    if (returnedCount > 0) {
      return returned.get(--returnedCount);
    }
    unused += step;
    return unused - step;
  }

  void give(int slot) {
    returned.set(returnedCount++, slot);
  }
}
