package io.skyline.internal.live;

import java.util.Arrays;

/** Hands out array positions, the returned ones first, so that turnover takes no new memory. */
final class Slots {
  private final int first;
  private final int step;
  private int[] returned = {};
  private int returnedCount;
  private int unused;

  Slots(int first, int step) {
    this.first = first;
    this.step = step;
    this.unused = first;
  }

  void grow(int count) {
    returned = Arrays.copyOf(returned, count);
  }

  void clear() {
    returnedCount = 0;
    unused = first;
  }

  int take() {
    if (returnedCount > 0) {
      return returned[--returnedCount];
    }
    unused += step;
    return unused - step;
  }

  void give(int slot) {
    returned[returnedCount++] = slot;
  }
}
