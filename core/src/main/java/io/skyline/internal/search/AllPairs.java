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

  /** So many rows meet the others in one loop, since a loop this short costs much to start. */
  private static final int SIDE_BY_SIDE = 4;

  private final long[] coverers = new long[Long.SIZE];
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
    codes = Scratch.atLeast(codes, rows + SIDE_BY_SIDE);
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
    for (int row = 0; row < rows; row += SIDE_BY_SIDE) {
      findCoverers(from, rows, row);
    }
    long[] all = codes;
    long hasAllDims = batch.dims() <= MOST_LANES ? -1 : 0;
    long kept = 0;
    for (int row = rows - 1; row >= 0; row--) {
      long rivals = coverers[row] & ~(1L << row);
      // With no rival this is the row itself, which beats nothing.
      int first = Long.numberOfTrailingZeros(rivals | ((rivals - 1) >>> 63) << row);
      long better = PackedRanks.atLeast(all[from + row], all[from + first], guards) - ones;
      long isBeaten = keepsGuards(better) & hasAllDims;
      // The keys decide if there is a rival, and the first is not better in every lane.
      if ((-rivals & (isBeaten - 1)) < 0) {
        isBeaten = isBeatenByKeys(from, row, rivals, distinct) ? 1 : 0;
      }
      kept = kept << 1 | (isBeaten ^ 1);
    }
    return kept;
  }

  /** Gives each of the next rows a bit for every row whose code covers its own. */
  private void findCoverers(int from, int rows, int row) {
    long[] all = codes;
    long own0 = all[from + row];
    long own1 = all[from + row + 1];
    long own2 = all[from + row + 2];
    long own3 = all[from + row + 3];
    long coverers0 = 0;
    long coverers1 = 0;
    long coverers2 = 0;
    long coverers3 = 0;
    for (int other = from + rows - 1; other >= from; other--) {
      long code = all[other];
      coverers0 = 2 * coverers0 + keepsGuards(PackedRanks.atLeast(own0, code, guards));
      coverers1 = 2 * coverers1 + keepsGuards(PackedRanks.atLeast(own1, code, guards));
      coverers2 = 2 * coverers2 + keepsGuards(PackedRanks.atLeast(own2, code, guards));
      coverers3 = 2 * coverers3 + keepsGuards(PackedRanks.atLeast(own3, code, guards));
    }
    coverers[row] = coverers0;
    coverers[row + 1] = coverers1;
    coverers[row + 2] = coverers2;
    coverers[row + 3] = coverers3;
  }

  /**
   * Returns 1 if a word has all guards, or else 0. No guard is the sign bit, so taking 1 off the
   * lost guards gives a negative word only if there is none.
   */
  private long keepsGuards(long word) {
    return ((~word & guards) - 1) >>> 63;
  }

  private boolean isBeatenByKeys(int from, int row, long rivals, boolean distinct) {
    for (long left = rivals; left != 0; left &= left - 1) {
      int other = Long.numberOfTrailingZeros(left);
      int standing = Dominance.compare(batch, from + other, from + row);
      if (standing == Dominance.DOMINATES
          || (standing == Dominance.EQUALS && distinct && other < row)) {
        return true;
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
