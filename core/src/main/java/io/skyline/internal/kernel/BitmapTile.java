package io.skyline.internal.kernel;

import io.skyline.internal.memory.Scratch;
import java.util.Arrays;

/**
 * A cache-sized set of rows as bitmaps. Bitmap {@code dim * bins + bin} has the rows that lie in
 * that bin of that dimension or a better one, so the AND of a row's own bitmaps holds every row of
 * the tile that can dominate it.
 */
public final class BitmapTile {
  private long[] bits = new long[0];
  private int dims;
  private int bins;
  private int words;

  /** Empties it, with bitmaps of this many words. */
  public void reset(int dims, int bins, int words) {
    this.dims = dims;
    this.bins = bins;
    this.words = words;
    bits = Scratch.atLeast(bits, dims * bins * words);
    Arrays.fill(bits, 0, dims * bins * words, 0);
  }

  /** Puts the row in a slot into its own bitmap of one dimension. */
  public void add(int slot, int bitmap) {
    bits[bitmap * words + (slot >>> 6)] |= 1L << slot;
  }

  /** Spreads every row to the bitmaps of the worse bins. Call it after the last {@link #add}. */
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
}
