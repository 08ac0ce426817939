package io.skyline.internal.search;

import io.skyline.internal.bitmap.PackedRanks;
import io.skyline.internal.key.Dominance;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.sort.Words;
import java.util.Arrays;

/**
 * The skyline of a handful of rows, by comparing all pairs. The leading bits of a row's first keys
 * are {@link PackedRanks} in one word. They settle nearly every pair, and the keys settle the rest.
 */
final class AllPairs {

  private static final int MOST_LANES = 4;

  private long[] codes = new long[0];
  private KeyBatch batch = new KeyBatch();
  private long guards;
  private long ones;

  /** Returns the number of ordered pairs among so many rows. */
  static int count(int rows) {
    return rows * (rows - 1);
  }

  /** Takes the first rows of a batch, among which {@link #undominated} may then choose. */
  void encode(KeyBatch batch, int rows) {
    this.batch = batch;
    codes = Scratch.atLeast(codes, rows);
    Arrays.fill(codes, 0, rows, 0);
    int lanes = Math.min(MOST_LANES, batch.dims());
    int laneBits = (Long.SIZE - 1) / lanes;
    ones = 0;
    for (int dim = 0; dim < lanes; dim++) {
      long[] keys = batch.keys(dim);
      long least = Words.least(keys, rows);
      int rangeBits = Long.SIZE - Long.numberOfLeadingZeros(Words.greatest(keys, rows) - least);
      addLane(keys, least, Math.max(0, rangeBits - (laneBits - 1)), laneBits, rows);
      ones = ones << laneBits | 1;
    }
    guards = ones << (laneBits - 1);
  }

  /** Returns a bit for each of up to 63 rows from a place on that is in their skyline. */
  long undominated(int from, int rows, boolean distinct) {
    long kept = 0;
    long hasAllDims = batch.dims() <= MOST_LANES ? -1 : 0;
    for (int row = rows - 1; row >= 0; row--) {
      long rivals = rivalsOf(from + row, from, from + rows);
      long isBeaten = rivals & hasAllDims;
      // A row's own code always covers it, so 1 minus the count is negative if another code does
      // too. Unless the codes have already shown a dominator, the keys must then decide.
      if ((~isBeaten & (1 - (rivals & Long.MAX_VALUE))) < 0) {
        isBeaten = isBeatenByKeys(from + row, from, from + rows, distinct) ? -1 : 0;
      }
      kept = kept << 1 | ~isBeaten >>> 63;
    }
    return kept;
  }

  /**
   * Returns how many rows' codes cover a row's, with the sign set if one is better in every lane.
   */
  private long rivalsOf(int place, int from, int to) {
    long[] all = codes;
    long own = all[place];
    long covering = 0;
    long better = 0;
    for (int other = from; other < to; other++) {
      long noWorse = PackedRanks.atLeast(own, all[other], guards);
      // No guard is the sign bit, so taking 1 off the lost guards gives a negative word only if
      // there is none.
      covering += ((~noWorse & guards) - 1) >>> 63;
      better |= (~(noWorse - ones) & guards) - 1;
    }
    return covering | (better & Long.MIN_VALUE);
  }

  private boolean isBeatenByKeys(int place, int from, int to, boolean distinct) {
    for (int other = from; other < to; other++) {
      if ((~PackedRanks.atLeast(codes[place], codes[other], guards) & guards) == 0
          && other != place) {
        int standing = Dominance.compare(batch, other, place);
        if (standing == Dominance.DOMINATES
            || (standing == Dominance.EQUALS && distinct && other < place)) {
          return true;
        }
      }
    }
    return false;
  }

  private void addLane(long[] keys, long least, int shift, int laneBits, int rows) {
    long[] all = codes;
    for (int i = 0; i < rows; i++) {
      all[i] = all[i] << laneBits | (keys[i] - least) >>> shift;
    }
  }
}
