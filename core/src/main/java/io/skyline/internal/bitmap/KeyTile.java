package io.skyline.internal.bitmap;

import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Scratch;
import java.util.Arrays;

/** A {@link BitmapTile} over some rows of a batch, with bins that are learnt from those rows. */
public final class KeyTile {
  private static final int ROWS_PER_BIN = 8;
  private static final int MOST_BINS = 64;
  private static final int SEGMENTS_PER_BIN = 8;

  private final BitmapTile tile = new BitmapTile();
  private final FloorSample floors = new FloorSample();
  private final long[] hits = new long[BitmapTile.LINE_WORDS];
  private Bins[] bins = new Bins[0];

  /** By dimension and probe: the number of its bitmap. */
  private int[][] bitmaps = new int[0][];

  /** The slots that can still be hit. */
  private long[] rivals = new long[0];

  /** Puts the {@code size} rows from a place on into the slots, and also makes them the probes. */
  public void build(KeyBatch batch, int from, int size) {
    int binCount = Math.min(MOST_BINS, Scratch.roomFor(size / ROWS_PER_BIN + 4));
    bins = Bins.atLeast(bins, batch.dims(), MOST_BINS);
    for (int dim = 0; dim < batch.dims(); dim++) {
      floors.drawFrom(batch.keys(dim), from, size, binCount);
      floors.teach(bins[dim], dim * binCount, binCount, binCount * SEGMENTS_PER_BIN);
    }
    takeProbes(batch, from, size);
    tile.reset(batch.dims(), binCount, size);
    for (int dim = 0; dim < batch.dims(); dim++) {
      tile.addAll(bitmaps[dim], size);
    }
    tile.seal();
    rivals = Scratch.atLeast(rivals, tile.words());
    Arrays.fill(rivals, -1);
  }

  /** Makes the {@code count} rows from a place on the probes, which are numbered from 0. */
  public void takeProbes(KeyBatch batch, int from, int count) {
    bitmaps = Scratch.atLeast(bitmaps, batch.dims(), count);
    for (int dim = 0; dim < batch.dims(); dim++) {
      bins[dim].binAll(batch.keys(dim), from, count, bitmaps[dim]);
    }
  }

  /** Returns the words in a bitmap, which are whole lines. */
  public int words() {
    return tile.words();
  }

  /** Keeps a slot from being hit. */
  public void hide(int slot) {
    rivals[slot >>> 6] &= ~(1L << slot);
  }

  /** Lets a hidden slot be hit again if {@code bit} is 1, and does nothing if it is 0. */
  public void restore(int slot, long bit) {
    rivals[slot >>> 6] |= bit << slot;
  }

  /**
   * Returns whether any slot in the line that starts at a word may cover a probe. Those are the
   * hits.
   */
  public boolean probe(int probe, int line) {
    return tile.intersect(bitmaps, probe, line, rivals, hits) != 0;
  }

  /**
   * Returns a bit for each word of the line that has hits. {@code x | -x} is negative unless x is
   * 0.
   */
  public int wordsWithHits() {
    int words = 0;
    for (int word = 0; word < BitmapTile.LINE_WORDS; word++) {
      words |= (int) ((hits[word] | -hits[word]) >>> 63) << word;
    }
    return words;
  }

  /** Returns one word of the line that was last probed. */
  public long hits(int word) {
    return hits[word];
  }
}
