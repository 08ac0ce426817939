package io.skyline.io.internal.parquet.page;

import org.jspecify.annotations.Nullable;

/**
 * The repetition levels of a page. They are decoded ahead of the values, since only the first level
 * of the next row shows where a row ends.
 */
final class Repetitions {
  private final long[] ahead = new long[PageBuffers.BATCH];
  private @Nullable RunDecoder decoder;
  private int next;
  private int end;
  private int rowsStarted;

  void turnTo(@Nullable RunDecoder page) {
    decoder = page;
    next = 0;
    end = 0;
  }

  /**
   * Moves the next levels to the start of an array, and returns how many. It stops before more than
   * {@code rows} rows have started, so it returns 0 only where a row has ended.
   */
  int take(long rows, int leftInPage, long[] target) {
    if (next == end && decoder != null) {
      next = 0;
      end = Math.min(ahead.length, leftInPage);
      decoder.read(ahead, end);
    }
    int first = next;
    rowsStarted = 0;
    for (; next < end && (ahead[next] != 0 || rowsStarted < rows); next++) {
      rowsStarted += ahead[next] == 0 ? 1 : 0;
    }
    System.arraycopy(ahead, first, target, 0, next - first);
    return next - first;
  }

  /** Returns how many rows start among the levels that were last taken. */
  int rowsStarted() {
    return rowsStarted;
  }
}
