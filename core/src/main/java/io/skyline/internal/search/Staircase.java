package io.skyline.internal.search;

import io.skyline.Memory;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Workspace;

/**
 * The skyline of points (step, height), where steps are small integers: heights fall as steps rise.
 * The occupied steps are a tree of bitsets, 64 wide, which finds a neighbour in a few words.
 */
final class Staircase {
  private static final long NONE = -1;
  private static final int MOST_LEVELS = 11;

  private final Buffer bitBuffer;
  private final Buffer heightBuffer;
  private final long[] levelStarts = new long[MOST_LEVELS];
  private Memory bits;
  private Memory heights;
  private int levels;

  Staircase(Workspace workspace) {
    bitBuffer = workspace.newBuffer();
    heightBuffer = workspace.newBuffer();
    bits = bitBuffer.memory();
    heights = heightBuffer.memory();
  }

  void reset(long steps) {
    long words = 0;
    long width = steps;
    levels = 0;
    do {
      levelStarts[levels++] = words;
      width = Bits.wordsFor(width);
      words += width;
    } while (width > 1);
    bits = bitBuffer.reserveZeroed(words);
    heights = heightBuffer.reserve(steps);
  }

  /** Adds a point and returns true, unless an earlier one is no worse in both. */
  boolean offer(long step, long height) {
    long below = atOrBefore(step);
    if (below != NONE && heights.get(below) <= height) {
      return false;
    }
    heights.set(step, height);
    occupy(step);
    for (long next = after(step); next != NONE && heights.get(next) >= height; next = after(step)) {
      vacate(next);
    }
    return true;
  }

  private long atOrBefore(long step) {
    long at = step;
    long word = word(0, at) & (-1L >>> ~at);
    int level = 0;
    while (word == 0) {
      if (++level == levels) {
        return NONE;
      }
      at >>>= 6;
      word = word(level, at) & ~(-1L << at);
    }
    at = (at & -Long.SIZE) + 63 - Long.numberOfLeadingZeros(word);
    while (level-- > 0) {
      at = (at << 6) + 63 - Long.numberOfLeadingZeros(word(level, at << 6));
    }
    return at;
  }

  private long after(long step) {
    long at = step;
    long word = word(0, at) & (-2L << at);
    int level = 0;
    while (word == 0) {
      if (++level == levels) {
        return NONE;
      }
      at >>>= 6;
      word = word(level, at) & (-2L << at);
    }
    at = (at & -Long.SIZE) + Long.numberOfTrailingZeros(word);
    while (level-- > 0) {
      at = (at << 6) + Long.numberOfTrailingZeros(word(level, at << 6));
    }
    return at;
  }

  private void occupy(long step) {
    long at = step;
    long word = 0;
    for (int level = 0; level < levels && word == 0; level++, at >>>= 6) {
      word = word(level, at);
      bits.set(levelStarts[level] + (at >>> 6), word | 1L << at);
    }
  }

  private void vacate(long step) {
    long at = step;
    long word = 0;
    for (int level = 0; level < levels && word == 0; level++, at >>>= 6) {
      word = word(level, at) & ~(1L << at);
      bits.set(levelStarts[level] + (at >>> 6), word);
    }
  }

  private long word(int level, long bit) {
    return bits.get(levelStarts[level] + (bit >>> 6));
  }
}
