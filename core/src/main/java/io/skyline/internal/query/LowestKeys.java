package io.skyline.internal.query;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.internal.key.Context;
import io.skyline.internal.search.SweepOrder;
import io.skyline.internal.sort.Pairs;

/**
 * The layers of a sweep in two dimensions. A layer covers a row if the lowest second key that it
 * has so far is no higher than the row's. Those keys ascend with the layers, so a binary search
 * finds the first layer that does not.
 */
final class LowestKeys {
  /** The binary searches of this many rows run side by side, since each step waits for a load. */
  static final int SIDE_BY_SIDE = 4;

  /**
   * This many rows are searched for, and then added. Each row that is added can outdate the search
   * of a later one, so they are few.
   */
  private static final int SEARCHED_ROWS = 2 * SIDE_BY_SIDE;

  /** The keys of the first layers. */
  private final long[] shallow;

  /** The keys of the further layers, of which there may be one for each row. Items are unused. */
  private final Pairs deep;

  private final int[] starts = new int[SEARCHED_ROWS];
  private int shallowCount;
  private long lastLayer;

  LowestKeys(Context context) {
    shallow = new long[context.tuning().mostHeapLayers];
    deep = context.newPairs();
  }

  void clear() {
    shallowCount = 0;
    deep.reset(0);
  }

  /**
   * Adds the next rows of {@link SweepOrder#last}, and replaces each key by its layer, from 0. The
   * array has room for a multiple of {@link #SIDE_BY_SIDE} pairs.
   */
  void addAll(long[] rows, int count) {
    for (int first = 0; first < count; first += SEARCHED_ROWS) {
      int end = Math.min(count, first + SEARCHED_ROWS);
      for (int row = first; row < end; row += SIDE_BY_SIDE) {
        findStarts(rows, row * ENTRY_WORDS + KEY, row - first);
      }
      addFromStarts(rows, first, end);
    }
  }

  /** Nearly every row still belongs where its search ended, which the loop itself handles. */
  private void addFromStarts(long[] rows, int first, int end) {
    long[] lowest = shallow;
    int[] found = starts;
    int layers = shallowCount;
    long layer = lastLayer;
    for (int row = first; row < end; row++) {
      int at = row * ENTRY_WORDS;
      if (!SweepOrder.isCopy(rows[at + ITEM])) {
        long key = rows[at + KEY];
        int start = found[row - first];
        if (start < layers && key < lowest[start]) {
          lowest[start] = key;
          layer = start;
        } else {
          layer = add(key, start);
        }
      }
      rows[at + KEY] = layer;
    }
    lastLayer = layer;
  }

  /** Other rows may have joined layers since the search that found {@code start}. */
  private long add(long key, int start) {
    long[] lowest = shallow;
    for (int layer = start; layer < shallowCount; layer++) {
      if (key < lowest[layer]) {
        lowest[layer] = key;
        return layer;
      }
    }
    if (shallowCount == lowest.length) {
      return lowest.length + addDeep(key);
    }
    lowest[shallowCount] = key;
    return shallowCount++;
  }

  /**
   * With this many layers, most rows are worse than all before them and open a new one. That case
   * is tried before a search.
   */
  private long addDeep(long key) {
    long count = deep.size();
    if (count == 0 || deep.key(count - 1) <= key) {
      deep.add(0, key);
      return count;
    }
    long layer = deep.firstAbove(key, 0, count);
    deep.set(layer, 0, key);
    return layer;
  }

  /**
   * Finds for each of the next keys the first shallow layer whose lowest key is above it, and notes
   * it in {@code starts}, from {@code to} on.
   */
  private void findStarts(long[] rows, int at, int to) {
    long[] lowest = shallow;
    long key0 = rows[at];
    long key1 = rows[at + ENTRY_WORDS];
    long key2 = rows[at + 2 * ENTRY_WORDS];
    long key3 = rows[at + 3 * ENTRY_WORDS];
    int start0 = 0;
    int start1 = 0;
    int start2 = 0;
    int start3 = 0;
    for (int left = shallowCount; left > 0; left >>>= 1) {
      int half = left - (left >>> 1);
      start0 = advance(lowest, start0, half, key0);
      start1 = advance(lowest, start1, half, key1);
      start2 = advance(lowest, start2, half, key2);
      start3 = advance(lowest, start3, half, key3);
    }
    starts[to] = start0;
    starts[to + 1] = start1;
    starts[to + 2] = start2;
    starts[to + 3] = start3;
  }

  /** In this form the JIT uses a conditional move, not a branch. */
  private static int advance(long[] lowest, int start, int step, long key) {
    int further = start + step;
    return lowest[further - 1] <= key ? further : start;
  }
}
