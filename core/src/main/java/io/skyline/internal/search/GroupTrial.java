package io.skyline.internal.search;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.GroupKeys;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.sort.CacheSort;
import io.skyline.internal.sort.Words;

/** Judges from a sample of the bound table how large its groups are, and where their rows lie. */
final class GroupTrial {
  private static final int FEWEST_SAMPLES = 32;
  private static final int BATCH_SAMPLES = KeyBatch.SCAN_ROWS / 2;

  /** The largest group that fits a batch is then sampled about four times. */
  private static final int ROWS_PER_SAMPLE = 512;

  private final Context context;
  private final CacheSort sort = new CacheSort();
  private long[] pairs = new long[0];

  GroupTrial(Context context) {
    this.context = context;
  }

  /**
   * Returns whether most rows are in small, scattered groups, or false if they are too few to tell.
   */
  boolean mostAreSmallAndScattered(long rows) {
    if (rows < 2 * FEWEST_SAMPLES) {
      return false;
    }
    int samples = (int) Math.max(FEWEST_SAMPLES, (rows + ROWS_PER_SAMPLE - 1) / ROWS_PER_SAMPLE);
    pairs = Scratch.atLeast(pairs, samples * ENTRY_WORDS);
    int scattered = 0;
    for (int first = 0; first < samples; first += BATCH_SAMPLES) {
      int count = Math.min(BATCH_SAMPLES, samples - first);
      long[] keys = readWithNeighbours(first, count, samples, rows);
      for (int i = 0; i < count; i++) {
        if (keys[2 * i] != keys[2 * i + 1]) {
          pairs[scattered++ * ENTRY_WORDS + KEY] = keys[2 * i];
        }
      }
    }
    // Half of what a batch holds, since a larger group often shows few repeats by chance.
    long mostRepeats = (long) context.tuning().mostBatchRows * samples / rows / 2;
    return countRare(scattered, mostRepeats) > samples / 2;
  }

  /** Returns the group keys of some sampled rows, each followed by that of the next row. */
  private long[] readWithNeighbours(int first, int count, int samples, long rows) {
    KeyBatch batch = context.batches().get(0);
    long[] ids = batch.idsToFill(GroupKeys.BATCH_DIMS, 2 * count);
    for (int i = 0; i < count; i++) {
      ids[2 * i] = 2 * Words.sampleOffset(first + i, samples, rows / 2);
      ids[2 * i + 1] = ids[2 * i] + 1;
    }
    batch.selectIds(2 * count);
    GroupKeys.read(context.binding(), batch, 0);
    return batch.keys(0);
  }

  /** Counts the sampled keys that have at most so many equals. */
  private int countRare(int count, long mostRepeats) {
    sort.sort(pairs, count);
    int rare = 0;
    for (int start = 0, end = 0; start < count; start = end) {
      while (end < count && pairs[end * ENTRY_WORDS + KEY] == pairs[start * ENTRY_WORDS + KEY]) {
        end++;
      }
      rare += end - start - 1 <= mostRepeats ? end - start : 0;
    }
    return rare;
  }
}
