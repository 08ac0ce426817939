package io.skyline.internal.scan;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.internal.bitmap.Bins;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.sort.CacheSort;
import io.skyline.internal.sort.Words;
import java.util.Arrays;

/**
 * Looks through far more rows than a sample can rank, for those with the lowest sum of ranks.
 * Pruners from a hundred thousand rows leave a third of what pruners from a few thousand do.
 */
final class PrunerSearch {
  static final int KEPT_ROWS = 1024;

  private static final int BINS = 64;
  private static final int SEGMENTS = 2048;
  private static final int LOSS_SCALE = 1 << 17;

  /** A hash of up to this much is added to a bin's loss, so that unequal rows seldom tie. */
  private static final int MOST_JITTER = 1023;

  private static final int BATCHES_PER_TASK = 4;

  private final Context context;
  private final Pivot pivot;
  private final Best[] bests;
  private final Task look = this::look;
  private Bins[] bins = new Bins[0];

  /** By bin: the share of rows that are better, and perhaps some jitter. */
  private int[] losses = new int[0];

  private Scope scope = new Scope();
  private long batches;

  /** Whether equal rows are so common that they would crowd out the others. */
  private boolean skipsEqualLosses;

  PrunerSearch(Context context, Pivot pivot) {
    this.context = context;
    this.pivot = pivot;
    bests = new Best[context.workers().threads()];
    Arrays.setAll(bests, worker -> new Best());
  }

  /** Looks at this many batches spread over the scope, and adds the best rows to the sample. */
  void strengthen(Sample sample, Scope scope, long batches) {
    this.scope = scope;
    this.batches = batches;
    skipsEqualLosses = sample.hasTies(sample.mostVariedDim());
    int dims = context.binding().dims();
    bins = Bins.atLeast(bins, dims, BINS);
    losses = Scratch.atLeast(losses, dims * BINS);
    for (int dim = 0; dim < dims; dim++) {
      learnRanks(sample, dim);
    }
    for (Best best : bests) {
      best.clear();
    }
    context.workers().run(batches, BATCHES_PER_TASK, look);
    for (int worker = 1; worker < bests.length; worker++) {
      bests[0].offerAll(bests[worker]);
    }
    bests[0].trim();
    sample.add(scope, bests[0].entries, bests[0].size);
  }

  /** Bins are finest among the best values, where strong rows differ. */
  private void learnRanks(Sample sample, int dim) {
    bins[dim].reset(dim * BINS);
    losses[dim * BINS] = 0;
    long previous = 0;
    for (int bin = 1; bin < BINS; bin++) {
      long floor = sample.quantile(dim, bin);
      int at = dim * BINS + bin;
      // Equal keys are all as good as the first of them.
      boolean tied = bin > 1 && floor == previous;
      losses[at] = tied ? losses[at - 1] : (int) (LOSS_SCALE * Sample.share(bin));
      bins[dim].addFloor(floor);
      previous = floor;
    }
    for (int at = dim * BINS; skipsEqualLosses && at < (dim + 1) * BINS; at++) {
      losses[at] += (int) Words.mix(at) & MOST_JITTER;
    }
    bins[dim].seal(SEGMENTS, false);
  }

  private void look(int worker, long from, long to) {
    KeyBatch batch = context.batches().get(worker);
    for (long index = from; index < to; index++) {
      scope.select(batch, context.binding().dims(), firstRowOf(index), KeyBatch.SCAN_ROWS);
      pivot.readAndSift(worker, batch);
      if (batch.picked() > 0) {
        bests[worker].offerAll(batch);
      }
    }
  }

  /** Both ends are always read, since a sorted table has its best rows at one of them. */
  private long firstRowOf(long index) {
    if (index == 0 || index == batches - 1) {
      return index == 0 ? 0 : scope.size() - KeyBatch.SCAN_ROWS;
    }
    return KeyBatch.SCAN_ROWS
        * Words.sampleOffset(index, batches, scope.size() / KeyBatch.SCAN_ROWS);
  }

  /** The rows of least loss that one worker has seen. */
  private final class Best {
    private final CacheSort sort = new CacheSort();
    private final int[] found = new int[KeyBatch.SCAN_ROWS];
    private final int[] sums = new int[KeyBatch.SCAN_ROWS];
    final long[] entries = new long[2 * KEPT_ROWS * ENTRY_WORDS];
    int size;
    private long bar;

    void clear() {
      size = 0;
      bar = Long.MAX_VALUE;
    }

    void offerAll(KeyBatch batch) {
      int count = batch.picked();
      Arrays.fill(sums, 0, count, 0);
      for (int dim = 0; dim < batch.dims(); dim++) {
        bins[dim].binAll(batch.keys(dim), 0, count, found);
        for (int k = 0; k < count; k++) {
          sums[k] += losses[found[k]];
        }
      }
      for (int k = 0; k < count; k++) {
        if (sums[k] < bar) {
          keep(batch.rowId(batch.picks()[k]), sums[k]);
        }
      }
    }

    void offerAll(Best other) {
      for (int at = 0; at < other.size * ENTRY_WORDS; at += ENTRY_WORDS) {
        keep(other.entries[at + ITEM], other.entries[at + KEY]);
      }
    }

    private void keep(long rowId, long loss) {
      entries[size * ENTRY_WORDS + ITEM] = rowId;
      entries[size * ENTRY_WORDS + KEY] = loss;
      if (++size == 2 * KEPT_ROWS) {
        trim();
      }
    }

    void trim() {
      sort.sort(entries, size);
      size = Math.min(skipsEqualLosses ? keepFirstOfEachLoss() : size, KEPT_ROWS);
      bar = size == KEPT_ROWS ? entries[(size - 1) * ENTRY_WORDS + KEY] : bar;
    }

    private int keepFirstOfEachLoss() {
      int kept = 0;
      for (int at = 0; at < size * ENTRY_WORDS; at += ENTRY_WORDS) {
        if (kept == 0 || entries[at + KEY] != entries[(kept - 1) * ENTRY_WORDS + KEY]) {
          System.arraycopy(entries, at, entries, kept++ * ENTRY_WORDS, ENTRY_WORDS);
        }
      }
      return kept;
    }
  }
}
