package io.skyline.internal.search;

import io.skyline.internal.bitmap.BitmapTile;
import io.skyline.internal.bitmap.KeyTile;
import io.skyline.internal.key.Dominance;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.scan.Duplicates;

/**
 * One thread's tile over the rows of a leaf, the <em>rivals</em>, and the rows that are tried on
 * it, the <em>probes</em>. Both lie in one batch, the rivals first. A rival's id is its position.
 */
final class LeafTile {
  private final KeyBatch batch = new KeyBatch();
  private final KeyTile tile = new KeyTile();
  private final Duplicates duplicates;

  /**
   * By place. Before a count: how many more dominators would rule the row out. After it: how many
   * were found.
   */
  private long[] counts = new long[0];

  private int rivals;
  private boolean isWeighted;
  private long tests;

  LeafTile(Duplicates duplicates) {
    this.duplicates = duplicates;
  }

  /** Returns the batch to fill, which has room for this many rivals and probes together. */
  KeyBatch prepare(int dims, int rows, long limit) {
    batch.idsToFill(dims, rows);
    counts = Scratch.atLeast(counts, rows);
    isWeighted = limit > 1;
    return batch;
  }

  long[] counts() {
    return counts;
  }

  /** Makes the first rows the rivals, and counts the dominators that each has among them. */
  void countAmongRivals(int rivals) {
    this.rivals = rivals;
    tile.build(batch, 0, rivals);
    for (int slot = 0; slot < rivals; slot++) {
      // A rival must not hit itself. If it is ruled out it stays hidden, since its dominators
      // also rule out every row that it dominates.
      tile.hide(slot);
      long wanted = counts[slot];
      counts[slot] = countDominators(slot, slot, wanted);
      tile.restore(slot, (counts[slot] - wanted) >>> 63);
    }
  }

  /** Counts the rivals that dominate each of so many probes. */
  void countForProbes(int probes) {
    tile.takeProbes(batch, rivals, probes);
    for (int probe = 0; probe < probes; probe++) {
      counts[rivals + probe] = countDominators(probe, rivals + probe, counts[rivals + probe]);
    }
  }

  /** Returns the number of dominance tests since it was last asked. */
  long takeTests() {
    long taken = tests;
    tests = 0;
    return taken;
  }

  private long countDominators(int probe, int place, long wanted) {
    long found = 0;
    for (int line = 0; line < tile.words() && found < wanted; line += BitmapTile.LINE_WORDS) {
      found += tile.probe(probe, line) ? confirm(place, line, wanted - found) : 0;
    }
    return found;
  }

  private long confirm(int place, int line, long wanted) {
    long found = 0;
    for (int words = tile.wordsWithHits(); words != 0; words &= words - 1) {
      int word = Integer.numberOfTrailingZeros(words);
      for (long hits = tile.hits(word); hits != 0; hits &= hits - 1) {
        int slot = (line + word) * Long.SIZE + Long.numberOfTrailingZeros(hits);
        tests++;
        if (Dominance.compare(batch, slot, place) == Dominance.DOMINATES) {
          found += isWeighted ? duplicates.weight(batch.ids()[slot]) : 1;
          if (found >= wanted) {
            return found;
          }
        }
      }
    }
    return found;
  }
}
