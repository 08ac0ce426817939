package io.skyline.internal.search;

import io.skyline.internal.bitmap.PackedRanks;
import io.skyline.internal.key.Dominance;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.sort.Words;
import java.util.Arrays;

/**
 * The skyline of a handful of rows, by comparing each pair once. The leading bits of a row's first
 * keys are {@link PackedRanks} in one word. They settle nearly every pair, and the keys settle the
 * rest.
 */
final class AllPairs {
  /** One word has a bit for each row. */
  private static final int MOST_ROWS = Long.SIZE;

  private static final int MOST_LANES = 4;

  // The pairs (1, 0), (2, 0), (2, 1), (3, 0) and so on. Those of the first n rows come first.
  private static final byte[] LATER = new byte[count(MOST_ROWS)];
  private static final byte[] EARLIER = new byte[count(MOST_ROWS)];

  static {
    for (int later = 1; later < MOST_ROWS; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        LATER[count(later) + earlier] = (byte) later;
        EARLIER[count(later) + earlier] = (byte) earlier;
      }
    }
  }

  private long[] codes = new long[0];
  private KeyBatch batch = new KeyBatch();
  private long guards;

  /** Returns the number of pairs among so many rows. */
  static int count(int rows) {
    return rows * (rows - 1) / 2;
  }

  /** Takes the first rows of a batch, among which {@link #undominated} may then choose. */
  void encode(KeyBatch batch, int rows) {
    this.batch = batch;
    codes = Scratch.atLeast(codes, rows);
    Arrays.fill(codes, 0, rows, 0);
    int lanes = Math.min(MOST_LANES, batch.dims());
    int laneBits = Long.SIZE / Math.max(2, lanes);
    guards = 0;
    for (int dim = 0; dim < lanes; dim++) {
      long[] keys = batch.keys(dim);
      long least = Words.least(keys, rows);
      int rangeBits = Long.SIZE - Long.numberOfLeadingZeros(Words.greatest(keys, rows) - least);
      addLane(keys, least, Math.max(0, rangeBits - (laneBits - 1)), laneBits, rows);
      guards = guards << laneBits | 1L << (laneBits - 1);
    }
  }

  /** Returns a bit for each of the rows from a place on that is in their skyline. */
  long undominated(int from, int rows, boolean distinct) {
    long[] all = codes;
    long lanes = guards;
    long hasAllDims = batch.dims() <= MOST_LANES ? -1 : 0;
    long beaten = 0;
    for (int pair = 0, pairs = count(rows); pair < pairs; pair++) {
      int later = LATER[pair];
      int earlier = EARLIER[pair];
      long laterNoBetter =
          PackedRanks.atLeast(all[from + later], all[from + earlier], lanes) & lanes;
      long earlierNoBetter =
          PackedRanks.atLeast(all[from + earlier], all[from + later], lanes) & lanes;
      long laterLoses = isZero(earlierNoBetter) & hasAllDims;
      long earlierLoses = isZero(laterNoBetter) & hasAllDims;
      long comparable = isZero(laterNoBetter ^ lanes) | isZero(earlierNoBetter ^ lanes);
      beaten |= laterLoses << later | earlierLoses << earlier;
      if (comparable != (laterLoses | earlierLoses)) {
        beaten |= loserByKeys(from, later, earlier, distinct);
      }
    }
    return ~beaten & ((1L << rows) - 1);
  }

  private long loserByKeys(int from, int later, int earlier, boolean distinct) {
    int standing = Dominance.compare(batch, from + earlier, from + later);
    if (standing == Dominance.WORSE_SOMEWHERE) {
      return Dominance.compare(batch, from + later, from + earlier) == Dominance.DOMINATES
          ? 1L << earlier
          : 0;
    }
    return standing == Dominance.DOMINATES || distinct ? 1L << later : 0;
  }

  private void addLane(long[] keys, long least, int shift, int laneBits, int rows) {
    long[] all = codes;
    for (int i = 0; i < rows; i++) {
      all[i] = all[i] << laneBits | (keys[i] - least) >>> shift;
    }
  }

  /** Returns 1 for the word 0, which alone has 64 trailing zeros, and 0 for any other. */
  private static long isZero(long word) {
    return Long.numberOfTrailingZeros(word) >>> 6;
  }
}
