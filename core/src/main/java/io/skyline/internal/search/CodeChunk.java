package io.skyline.internal.search;

import io.skyline.internal.bitmap.PackedRanks;
import io.skyline.internal.runtime.Scratch;

/** The rank codes of a few consecutive candidates, unpacked one dimension at a time. */
final class CodeChunk {
  static final int MOST_ROWS = 512;

  private static final int DIM_BITS = 16;

  private long[] packed = new long[0];
  private long first;
  private int rows;
  private int words;
  private int dims;

  static int codeOf(int tagged) {
    return tagged >>> DIM_BITS;
  }

  static int dimOf(int tagged) {
    return tagged & ((1 << DIM_BITS) - 1);
  }

  /** Reads the candidates from {@code first} on, as many as fit before {@code end}. */
  void read(RankCodes codes, int dims, long first, long end) {
    this.first = first;
    this.dims = dims;
    rows = (int) Math.min(MOST_ROWS, end - first);
    words = codes.words();
    packed = Scratch.atLeast(packed, MOST_ROWS * words);
    codes.memory().read(first * words, packed, 0, rows * words);
  }

  long first() {
    return first;
  }

  int rows() {
    return rows;
  }

  int dims() {
    return dims;
  }

  long word(int row, int word) {
    return packed[row * words + word];
  }

  /** Writes each row's code above the dimension's number, so that the least names both. */
  void unpackTagged(int dim, int[] tagged) {
    for (int row = 0; row < rows; row++) {
      tagged[row] = PackedRanks.byteAt(packed, row * words, dim) << DIM_BITS | dim;
    }
  }
}
