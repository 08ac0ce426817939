package io.skyline.internal.scan;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.internal.bitmap.PackedRanks;
import io.skyline.internal.key.Binding;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.sort.CacheSort;
import io.skyline.internal.sort.Words;
import java.util.Arrays;

/**
 * Rows drawn from all over a scope, and perhaps strong ones added, ranked strongest first. A row is
 * known by its place in the sample.
 */
final class Sample {
  static final int MOST_DRAWN = 1024;

  private static final int MOST_ROWS = MOST_DRAWN + PrunerSearch.KEPT_ROWS;
  private static final int QUANTILES = 64;

  /** Ranks are {@link PackedRanks} in lanes of 16 bits. */
  private static final long GUARDS = 0x8000_8000_8000_8000L;

  private static final int RANKS_PER_WORD = 4;

  /** Added rows are not typical, so they only break the ties between drawn ones. */
  private static final int DRAWN_WEIGHT = 32;

  /** Neighbouring rows share a cache line, so a short run costs no more to read than one row. */
  private static final int RUN_ROWS = 4;

  private final Binding binding;
  private final KeyBatch batch = new KeyBatch();
  private final CacheSort sort = new CacheSort();
  private final long[] entries = new long[MOST_ROWS * ENTRY_WORDS];
  private final double[] volumes = new double[MOST_ROWS];
  private long[] ranks = new long[0];
  private long[] quantiles = new long[0];
  private int[] valueCounts = new int[0];
  private int rankWords;
  private int drawn;
  private int mostVariedDim;

  Sample(Binding binding) {
    this.binding = binding;
  }

  /** Returns the share of rows below a quantile. Quantiles are dense among the best values. */
  static double share(int quantile) {
    return (double) (quantile * quantile) / (QUANTILES * QUANTILES);
  }

  /** Draws about this many rows, or as many as it has room for. */
  void draw(Scope scope, long rows) {
    int runs = (int) Math.min(rows, MOST_DRAWN) / RUN_ROWS;
    long[] ids = batch.idsToFill(binding.dims(), MOST_ROWS);
    for (int run = 0; run < runs; run++) {
      long first = Words.sampleOffset(run, runs, scope.size() / RUN_ROWS) * RUN_ROWS;
      for (int i = 0; i < RUN_ROWS; i++) {
        ids[run * RUN_ROWS + i] = scope.rowId(first + i);
      }
    }
    read(scope, runs * RUN_ROWS);
    drawn = size();
    rankAll();
  }

  /** Adds the rows whose ids are the items of some pairs, and ranks all anew. */
  void add(Scope scope, long[] added, int count) {
    int before = batch.size();
    long[] ids = batch.idsToFill(batch.dims(), MOST_ROWS);
    for (int i = 0; i < count; i++) {
      ids[before + i] = added[i * ENTRY_WORDS + ITEM];
    }
    read(scope, before + count);
    rankAll();
  }

  int dims() {
    return batch.dims();
  }

  int size() {
    return batch.picked();
  }

  /** Returns how many of the first rows were drawn at random. */
  int drawn() {
    return drawn;
  }

  /** Returns the place of the row that is {@code order}-th in strength. */
  int strongest(int order) {
    return (int) entries[order * ENTRY_WORDS + ITEM];
  }

  long key(int place, int dim) {
    return batch.keys(dim)[place];
  }

  /** Returns the key that has this quantile's {@link #share} of the rows below it. */
  long quantile(int dim, int quantile) {
    return quantiles[dim * QUANTILES + quantile];
  }

  /** Returns whether a dimension's values repeat so much that a pruner's own are common. */
  boolean hasTies(int dim) {
    return valueCounts[dim] < size() / 2;
  }

  /** Returns the dimension with the most different values. */
  int mostVariedDim() {
    return mostVariedDim;
  }

  /** Returns about how many different values that dimension has. */
  int mostValues() {
    return valueCounts[mostVariedDim];
  }

  /** Returns whether row {@code a} is no worse than row {@code b} in every dimension. */
  boolean covers(int a, int b) {
    long kept = GUARDS;
    for (int at = 0; at < rankWords * MOST_ROWS && kept == GUARDS; at += 2 * MOST_ROWS) {
      kept &= PackedRanks.atLeast(ranks[at + b], ranks[at + a], GUARDS);
      kept &= PackedRanks.atLeast(ranks[at + MOST_ROWS + b], ranks[at + MOST_ROWS + a], GUARDS);
    }
    return kept == GUARDS;
  }

  private void read(Scope scope, int count) {
    batch.selectIds(count);
    scope.unpickLeftOut(batch);
    binding.readAndAdmit(batch);
  }

  private void rankAll() {
    rankWords = (batch.dims() + 2 * RANKS_PER_WORD - 1) / (2 * RANKS_PER_WORD) * 2;
    ranks = Scratch.atLeast(ranks, rankWords * MOST_ROWS);
    valueCounts = Scratch.atLeast(valueCounts, batch.dims());
    quantiles = Scratch.atLeast(quantiles, batch.dims() * QUANTILES);
    for (int word = 0; word < rankWords; word++) {
      Arrays.fill(ranks, word * MOST_ROWS, word * MOST_ROWS + size(), 0);
    }
    Arrays.fill(volumes, 0, size(), 1);
    int mostValues = -1;
    for (int dim = 0; dim < batch.dims(); dim++) {
      sortBy(dim);
      int values = rank(dim);
      valueCounts[dim] = values;
      mostVariedDim = values > mostValues ? dim : mostVariedDim;
      mostValues = Math.max(mostValues, values);
    }
    sortByVolume();
  }

  private void sortBy(int dim) {
    long[] keys = batch.keys(dim);
    for (int row = 0; row < size(); row++) {
      entries[row * ENTRY_WORDS + ITEM] = row;
      entries[row * ENTRY_WORDS + KEY] = keys[row];
    }
    sort.sort(entries, size());
    for (int quantile = 0; quantile < QUANTILES; quantile++) {
      int at = Math.max(Math.min(quantile, size() / QUANTILES), (int) (share(quantile) * size()));
      quantiles[dim * QUANTILES + quantile] = entries[at * ENTRY_WORDS + KEY];
    }
  }

  /** Gives equal keys one rank, and returns the number of different keys. */
  private int rank(int dim) {
    int weightLeft = drawn * (DRAWN_WEIGHT - 1) + size();
    double perWeight = 1.0 / weightLeft;
    double noBetter = 1;
    long rank = 0;
    for (int at = 0; at < size(); at++) {
      if (at > 0 && entries[at * ENTRY_WORDS + KEY] != entries[(at - 1) * ENTRY_WORDS + KEY]) {
        rank++;
        noBetter = weightLeft * perWeight;
      }
      int row = (int) entries[at * ENTRY_WORDS + ITEM];
      ranks[dim / RANKS_PER_WORD * MOST_ROWS + row] |= rank << (dim % RANKS_PER_WORD * 16);
      volumes[row] *= noBetter;
      weightLeft -= 1 + ((DRAWN_WEIGHT - 1) & (row - drawn) >> 31);
    }
    return (int) rank;
  }

  /** A row's volume is the share of rows it would dominate if the dimensions were independent. */
  private void sortByVolume() {
    for (int row = 0; row < size(); row++) {
      entries[row * ENTRY_WORDS + ITEM] = row;
      entries[row * ENTRY_WORDS + KEY] = -Double.doubleToRawLongBits(volumes[row]);
    }
    sort.sort(entries, size());
  }
}
