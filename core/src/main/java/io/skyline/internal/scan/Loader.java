package io.skyline.internal.scan;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.Task;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Copies the rows of a scope that take part in the query, and pass a sieve, into candidates.
 *
 * <p>A first pass marks them in a bitset and a second reads their keys again. That costs one bit
 * for each row of the scope, and the candidates get memory of the exact size, in id order.
 */
public final class Loader {
  private static final int BATCH_ROWS = KeyBatch.SCAN_ROWS;
  private static final int MARK_WORDS = KeyBatch.SIFT_ROWS / Long.SIZE;

  /** Transposing this many rows at a time keeps them in the first-level cache. */
  private static final int WRITE_ROWS = 64;

  private static final int FEWEST_CHUNK_BATCHES = 2;
  private static final int MOST_CHUNK_BATCHES = 64;
  private static final int CHUNKS_PER_THREAD = 16;

  private final Context context;
  private final Buffer marks;
  private final Buffer chunkStarts;
  private final PerWorker<Copier> copiers;
  private final Task mark = this::mark;
  private final Task copyMarked = this::copyMarked;
  private final Task copyAll = this::copyAll;
  private Scope scope = new Scope();
  private Candidates candidates;
  private @Nullable Sieve sieve;
  private long chunkRows;

  public Loader(Context context) {
    this.context = context;
    marks = context.workspace().newBuffer();
    chunkStarts = context.workspace().newBuffer();
    copiers = new PerWorker<>(context.workers(), Copier::new);
    candidates = new Candidates(context.workspace());
  }

  public void load(Scope scope, @Nullable Sieve sieve, Candidates candidates) {
    this.scope = scope;
    this.sieve = sieve;
    this.candidates = candidates;
    long batches = scope.size() / BATCH_ROWS / CHUNKS_PER_THREAD / context.workers().threads();
    chunkRows = BATCH_ROWS * Math.max(FEWEST_CHUNK_BATCHES, Math.min(MOST_CHUNK_BATCHES, batches));
    boolean keepsAll = sieve == null && !scope.leavesRowsOut() && !context.binding().testsRows();
    long count = keepsAll ? scope.size() : markAll();
    context.meter().enter(Phase.LOAD);
    candidates.reset(context.binding().dims(), count);
    context.workers().run(scope.size(), chunkRows, count == scope.size() ? copyAll : copyMarked);
  }

  /** Returns how many rows were marked. */
  private long markAll() {
    context.meter().enter(Phase.PREFILTER);
    long chunks = (scope.size() + chunkRows - 1) / chunkRows;
    marks.reserve(Bits.wordsFor(scope.size()));
    Memory starts = chunkStarts.reserve(chunks);
    context.workers().run(scope.size(), chunkRows, mark);
    long total = 0;
    for (long chunk = 0; chunk < chunks; chunk++) {
      long count = starts.get(chunk);
      starts.set(chunk, total);
      total += count;
    }
    return total;
  }

  private void mark(int worker, long from, long to) {
    KeyBatch batch = context.batches().get(worker);
    long[] words = copiers.get(worker).markWords;
    long marked = 0;
    for (long first = from; first < to; first += KeyBatch.SIFT_ROWS) {
      context.workers().checkCancelled();
      int count = (int) Math.min(KeyBatch.SIFT_ROWS, to - first);
      scope.select(batch, context.binding().dims(), first, count);
      if (sieve == null) {
        context.binding().readCellsAndAdmit(batch);
      } else {
        sieve.readAndSift(worker, batch);
      }
      toBits(batch.picks(), batch.picked(), words);
      marks.memory().write(first / Long.SIZE, words, 0, (int) Bits.wordsFor(count));
      marked += batch.picked();
    }
    chunkStarts.memory().set(from / chunkRows, marked);
    context.meter().report(worker, to, scope.size());
  }

  private static void toBits(int[] picks, int picked, long[] words) {
    Arrays.fill(words, 0);
    for (int k = 0; k < picked; k++) {
      words[picks[k] >>> 6] |= 1L << picks[k];
    }
  }

  private void copyAll(int worker, long from, long to) {
    KeyBatch batch = context.batches().get(worker);
    for (long first = from; first < to; first += BATCH_ROWS) {
      scope.select(batch, candidates.dims(), first, (int) Math.min(BATCH_ROWS, to - first));
      copiers.get(worker).copy(batch, first);
    }
    context.meter().report(worker, to, scope.size());
  }

  private void copyMarked(int worker, long from, long to) {
    KeyBatch batch = context.batches().get(worker);
    long[] ids = batch.idsToFill(candidates.dims(), (int) Math.min(BATCH_ROWS, to - from));
    long position = chunkStarts.memory().get(from / chunkRows);
    int count = 0;
    for (long first = from; first < to; first += Long.SIZE) {
      for (long word = marks.memory().get(first / Long.SIZE); word != 0; word &= word - 1) {
        ids[count++] = scope.rowId(first + Long.numberOfTrailingZeros(word));
      }
      if (count > BATCH_ROWS - Long.SIZE || (count > 0 && first + Long.SIZE >= to)) {
        batch.selectIds(count);
        copiers.get(worker).copy(batch, position);
        position += count;
        count = 0;
      }
    }
    context.meter().report(worker, to, scope.size());
  }

  private final class Copier {
    final long[] markWords = new long[MARK_WORDS];
    private long[] rows = new long[0];

    void copy(KeyBatch batch, long position) {
      context.workers().checkCancelled();
      context.binding().readKeys(batch);
      rows = Scratch.atLeast(rows, WRITE_ROWS * candidates.stride());
      for (int first = 0; first < batch.size(); first += WRITE_ROWS) {
        int count = Math.min(WRITE_ROWS, batch.size() - first);
        transpose(batch, first, count, rows);
        candidates.write(position + first, rows, count);
      }
    }

    private static void transpose(KeyBatch batch, int first, int count, long[] rows) {
      int dims = batch.dims();
      int stride = dims + 1;
      for (int dim = 0; dim < dims; dim++) {
        long[] keys = batch.keys(dim);
        for (int i = 0; i < count; i++) {
          rows[i * stride + dim] = keys[first + i];
        }
      }
      for (int i = 0; i < count; i++) {
        rows[i * stride + dims] = batch.rowId(first + i);
      }
    }
  }
}
