package io.skyline.internal.prefilter;

import static io.skyline.internal.index.DimensionalIndex.ENTRY_WORDS;
import static io.skyline.internal.index.DimensionalIndex.ID;
import static io.skyline.internal.index.DimensionalIndex.KEY;

import io.skyline.internal.candidate.Loader;
import io.skyline.internal.index.CacheSort;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Keys;
import io.skyline.internal.key.Scope;
import io.skyline.internal.memory.Scratch;
import java.util.Arrays;

/** Different rows from all over a scope, with their ranks, ordered strongest first. */
final class Sample {
  /** Ranks take 15 bits of a 16-bit lane, and the top bit catches the borrow of a subtraction. */
  static final int MOST_ROWS = 1 << 15;

  private static final int RANKS_PER_WORD = 4;
  private static final long LANE_TOPS = 0x8000_8000_8000_8000L;

  /** Neighbouring rows share a cache line, so a short run costs no more to read than one row. */
  private static final int RUN_ROWS = 4;

  private final KeyBatch batch = new KeyBatch();
  private final CacheSort sort = new CacheSort();
  private long[] entries = new long[0];
  private long[] ranks = new long[0];
  private double[] volumes = new double[0];
  private int rankWords;
  private int mostVariedDim;

  void draw(Scope scope, int dims, int rows, Loader loader) {
    int runs = rows / RUN_ROWS;
    long[] ids = batch.idsToFill(dims, runs * RUN_ROWS);
    for (int run = 0; run < runs; run++) {
      long first = Keys.samplePosition(run, runs, scope.size() / RUN_ROWS) * RUN_ROWS;
      for (int i = 0; i < RUN_ROWS; i++) {
        ids[run * RUN_ROWS + i] = scope.id(first + i);
      }
    }
    batch.selectIds(runs * RUN_ROWS);
    loader.readAndAdmit(batch);
    batch.packKeys();
    rankAll();
    sortByVolume();
  }

  int size() {
    return batch.picked();
  }

  /** Returns the row that is {@code order}-th in strength. */
  int strongest(int order) {
    return (int) entries[order * ENTRY_WORDS + ID];
  }

  long key(int row, int dim) {
    return batch.keys(dim)[row];
  }

  /** Returns the dimension with the most different values. */
  int mostVariedDim() {
    return mostVariedDim;
  }

  /** Returns whether row {@code a} is no worse than row {@code b} in every dimension. */
  boolean covers(int a, int b) {
    long tops = LANE_TOPS;
    for (int word = 0; word < rankWords; word++) {
      tops &= (ranks[b * rankWords + word] | LANE_TOPS) - ranks[a * rankWords + word];
    }
    return tops == LANE_TOPS;
  }

  private void rankAll() {
    int size = size();
    rankWords = (batch.dims() + RANKS_PER_WORD - 1) / RANKS_PER_WORD;
    entries = Scratch.atLeast(entries, batch.size() * ENTRY_WORDS);
    ranks = Scratch.atLeast(ranks, batch.size() * rankWords);
    if (volumes.length < batch.size()) {
      volumes = new double[Scratch.roomFor(batch.size())];
    }
    Arrays.fill(ranks, 0, size * rankWords, 0);
    Arrays.fill(volumes, 0, size, 1);
    int mostValues = -1;
    for (int dim = 0; dim < batch.dims(); dim++) {
      int values = rank(dim);
      if (values > mostValues) {
        mostValues = values;
        mostVariedDim = dim;
      }
    }
  }

  /** Gives equal keys one rank, and returns the number of different keys. */
  private int rank(int dim) {
    int size = size();
    long[] keys = batch.keys(dim);
    for (int row = 0; row < size; row++) {
      entries[row * ENTRY_WORDS + ID] = row;
      entries[row * ENTRY_WORDS + KEY] = keys[row];
    }
    sort.sort(entries, size);
    double perRow = 1.0 / size;
    int values = 0;
    int rank = 0;
    for (int at = 0; at < size; at++) {
      if (entries[at * ENTRY_WORDS + KEY] != entries[rank * ENTRY_WORDS + KEY]) {
        rank = at;
        values++;
      }
      int row = (int) entries[at * ENTRY_WORDS + ID];
      ranks[row * rankWords + dim / RANKS_PER_WORD] |= (long) rank << (dim % RANKS_PER_WORD * 16);
      volumes[row] *= (size - rank) * perRow;
    }
    return values;
  }

  /** A row's volume is the share of rows it would dominate if the dimensions were independent. */
  private void sortByVolume() {
    for (int row = 0; row < size(); row++) {
      entries[row * ENTRY_WORDS + ID] = row;
      entries[row * ENTRY_WORDS + KEY] = -Double.doubleToRawLongBits(volumes[row]);
    }
    sort.sort(entries, size());
  }
}
