package io.skyline.internal.bitmap;

import io.skyline.internal.runtime.Scratch;
import java.util.Arrays;

/**
 * A cache-sized set of rows as bitmaps. Bitmap {@code dim * bins + bin} has the rows that lie in
 * that bin of that dimension or a better one, so the AND of a row's own bitmaps holds every row of
 * the tile that can dominate it.
 */
public final class BitmapTile {
  /** Bitmaps are made of whole cache lines. */
  public static final int LINE_WORDS = 8;

  public static final int LINE_ROWS = LINE_WORDS * Long.SIZE;

  private long[] bits = new long[0];
  private int dims;
  private int bins;
  private int words;

  /** Empties it, with bitmaps that have room for this many rows. */
  public void reset(int dims, int bins, int rows) {
    this.dims = dims;
    this.bins = bins;
    words = (rows + LINE_ROWS - 1) / LINE_ROWS * LINE_WORDS;
    bits = Scratch.atLeast(bits, dims * bins * words);
    Arrays.fill(bits, 0, dims * bins * words, 0);
  }

  /** Puts the row in a slot into its own bitmap of one dimension. */
  public void add(int slot, int bitmap) {
    bits[bitmap * words + (slot >>> 6)] |= 1L << slot;
  }

  /** Does so for the first {@code count} slots, whose bitmaps an array holds. */
  public void addAll(int[] bitmaps, int count) {
    long[] all = bits;
    int stride = words;
    for (int slot = 0; slot < count; slot++) {
      all[bitmaps[slot] * stride + (slot >>> 6)] |= 1L << slot;
    }
  }

  /** Spreads every row to the bitmaps of the worse bins. Call it when all rows are in. */
  public void seal() {
    long[] all = bits;
    int stride = words;
    for (int dim = 0; dim < dims; dim++) {
      int end = (dim + 1) * bins * stride;
      for (int at = (dim * bins + 1) * stride; at < end; at++) {
        all[at] |= all[at - stride];
      }
    }
  }

  public long[] bits() {
    return bits;
  }

  public int words() {
    return words;
  }

  /**
   * Intersects one line, from {@code word} on, of a row's bitmaps {@code bitmaps[dim][row]}.
   *
   * @param among the rows to start from, as a bitmap of its own
   * @param hits receives the line's eight words
   * @return the OR of those
   */
  public long intersect(int[][] bitmaps, int row, int word, long[] among, long[] hits) {
    long[] all = bits;
    long left0 = among[word];
    long left1 = among[word + 1];
    long left2 = among[word + 2];
    long left3 = among[word + 3];
    long left4 = among[word + 4];
    long left5 = among[word + 5];
    long left6 = among[word + 6];
    long left7 = among[word + 7];
    for (int dim = 0; dim < dims; dim++) {
      int from = bitmaps[dim][row] * words + word;
      left0 &= all[from];
      left1 &= all[from + 1];
      left2 &= all[from + 2];
      left3 &= all[from + 3];
      left4 &= all[from + 4];
      left5 &= all[from + 5];
      left6 &= all[from + 6];
      left7 &= all[from + 7];
    }
    hits[0] = left0;
    hits[1] = left1;
    hits[2] = left2;
    hits[3] = left3;
    hits[4] = left4;
    hits[5] = left5;
    hits[6] = left6;
    hits[7] = left7;
    return left0 | left1 | left2 | left3 | left4 | left5 | left6 | left7;
  }
}
