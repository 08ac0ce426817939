package io.skyline.internal.bitmap;

import java.util.Arrays;

/** The kernel in plain {@code long} arithmetic: eight words, one cache line, at a time. */
final class PlainKernel implements BitmapKernel {
  private static final int USUAL_WORDS = 32;
  private static final int STEP_WORDS = 8;

  private final int tileWords;

  PlainKernel() {
    this(USUAL_WORDS);
  }

  /** Creates one that reads the tiles of another kernel. */
  PlainKernel(int tileWords) {
    this.tileWords = tileWords;
  }

  @Override
  public int tileWords() {
    return tileWords;
  }

  @Override
  public boolean intersect(
      long[] bits, long[] numbers, int at, int leading, int total, long[] hits) {
    boolean found = false;
    for (int word = 0; word < tileWords; word += STEP_WORDS) {
      if (step(bits, word, numbers, at, leading, total, hits)) {
        if (!found) {
          Arrays.fill(hits, 0, word, 0);
        }
        found = true;
      } else if (found) {
        Arrays.fill(hits, word, word + STEP_WORDS, 0);
      }
    }
    return found;
  }

  private boolean step(
      long[] bits, int word, long[] numbers, int at, int leading, int total, long[] hits) {
    long left0 = -1;
    long left1 = -1;
    long left2 = -1;
    long left3 = -1;
    long left4 = -1;
    long left5 = -1;
    long left6 = -1;
    long left7 = -1;
    for (int applied = 1; applied <= total; applied++) {
      int from = BitmapKernel.numberAt(numbers, at, applied - 1) * tileWords + word;
      left0 &= bits[from];
      left1 &= bits[from + 1];
      left2 &= bits[from + 2];
      left3 &= bits[from + 3];
      left4 &= bits[from + 4];
      left5 &= bits[from + 5];
      left6 &= bits[from + 6];
      left7 &= bits[from + 7];
      if (applied >= leading
          && (left0 | left1 | left2 | left3 | left4 | left5 | left6 | left7) == 0) {
        return false;
      }
    }
    hits[word] = left0;
    hits[word + 1] = left1;
    hits[word + 2] = left2;
    hits[word + 3] = left3;
    hits[word + 4] = left4;
    hits[word + 5] = left5;
    hits[word + 6] = left6;
    hits[word + 7] = left7;
    return true;
  }
}
