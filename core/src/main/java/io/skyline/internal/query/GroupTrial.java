package io.skyline.internal.query;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.internal.key.Binding;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.Tuning;
import io.skyline.internal.sort.CacheSort;
import io.skyline.internal.sort.Words;

/** Judges from a sample whether a scope's groups should go to {@link ScatteredGroups}. */
final class GroupTrial {
  private static final int FEWEST_SAMPLES = 32;
  private static final int MOST_SAMPLES = KeyBatch.SCAN_ROWS;
  private static final int ROWS_PER_SAMPLE = 1024;

  private final Context context;
  private final CacheSort sort = new CacheSort();
  private final long[] pairs = new long[MOST_SAMPLES * ENTRY_WORDS];

  GroupTrial(Context context) {
    this.context = context;
  }

  /** Returns whether a copy is affordable, and most rows are in small, scattered groups. */
  boolean repaysCopy(Scope scope) {
    Binding binding = context.binding();
    Tuning tuning = context.tuning();
    long words = scope.size() * GroupParts.wordsPerRow(binding.dims());
    return scope.size() == binding.rowCount()
        && scope.size() >= 2 * FEWEST_SAMPLES
        && !binding.testsRows()
        && words >= tuning.fewestCopiedGroupWords
        && words <= tuning.mostCopiedGroupWords
        && context.workspace().hasAmpleRoom(words)
        && mostAreSmallAndScattered(scope.size());
  }

  /** Each sampled row is read with its neighbour. If they share a group, it is not scattered. */
  private boolean mostAreSmallAndScattered(long rows) {
    int samples = (int) Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, rows / ROWS_PER_SAMPLE));
    KeyBatch batch = context.batches().get(0);
    long[] ids = batch.idsToFill(GroupKeys.BATCH_DIMS, 2 * samples);
    for (int i = 0; i < samples; i++) {
      ids[2 * i] = 2 * Words.sampleOffset(i, samples, rows / 2);
      ids[2 * i + 1] = ids[2 * i] + 1;
    }
    batch.selectIds(2 * samples);
    GroupKeys.read(context.binding(), batch, 0);
    long[] keys = batch.keys(0);
    int scattered = 0;
    for (int i = 0; i < samples; i++) {
      if (keys[2 * i] != keys[2 * i + 1]) {
        pairs[scattered++ * ENTRY_WORDS + KEY] = keys[2 * i];
      }
    }
    long mostRepeats = (long) context.tuning().mostBatchRows * samples / rows;
    return countRare(scattered, mostRepeats) > samples / 2;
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
