package io.skyline.internal.query;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.GroupKeys;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.Words;
import java.util.Arrays;

/**
 * A copy of a whole table, dealt into <em>parts</em> by a hash of each row's group. A group lies in
 * one part, where its ids ascend, and a usual part fits the cache.
 */
final class GroupParts {
  private static final int BATCH_ROWS = KeyBatch.SCAN_ROWS;

  private final Context context;
  private final Candidates rows;
  private final Buffer hashesById;
  private final Buffer hashesByPosition;
  private final Slice[] slices;
  private final Task count = (worker, from, to) -> sliceAt(from).count(worker, from, to);
  private final Task deal = (worker, from, to) -> sliceAt(from).deal(worker, from, to);
  private long[] starts = new long[0];
  private long sliceRows;
  private int parts;

  GroupParts(Context context) {
    this.context = context;
    rows = new Candidates(context.workspace());
    hashesById = context.workspace().newBuffer();
    hashesByPosition = context.workspace().newBuffer();
    slices = new Slice[context.workers().threads()];
    Arrays.setAll(slices, index -> new Slice());
  }

  /** Returns the working memory that a row takes: its keys, its id and two hashes. */
  static int wordsPerRow(int dims) {
    return dims + 3;
  }

  /** Copies the bound table, all of whose rows take part. */
  void build() {
    long size = context.binding().rowCount();
    parts = (int) (size / context.tuning().groupPartRows) + 1;
    sliceRows = size / slices.length + 1;
    context.meter().enter(Phase.GROUP);
    hashesById.reserve(size);
    for (Slice slice : slices) {
      slice.clear();
    }
    context.workers().run(size, sliceRows, count);
    layOut();
    context.meter().enter(Phase.LOAD);
    hashesByPosition.reserve(size);
    rows.reset(context.binding().dims(), size);
    context.workers().run(size, sliceRows, deal);
  }

  int count() {
    return parts;
  }

  /** Returns the position where a part starts. The part may be one past the last. */
  long start(int part) {
    return starts[part];
  }

  Candidates rows() {
    return rows;
  }

  /** Reads, for rows from a position on, a one-to-one hash of their {@link GroupKeys}. */
  void readHashes(long position, long[] hashes, int count) {
    hashesByPosition.memory().read(position, hashes, 0, count);
  }

  private Slice sliceAt(long rowId) {
    return slices[(int) (rowId / sliceRows)];
  }

  /** Turns each slice's counts into its first position in each part. */
  private void layOut() {
    starts = Scratch.atLeast(starts, parts + 1);
    long next = 0;
    for (int part = 0; part < parts; part++) {
      starts[part] = next;
      for (Slice slice : slices) {
        long counted = slice.cursors[part];
        slice.cursors[part] = next;
        next += counted;
      }
    }
    starts[parts] = next;
  }

  private int partOf(long hash) {
    return (int) (((hash >>> Integer.SIZE) * parts) >>> Integer.SIZE);
  }

  /** A range of the table that one thread counts, and later deals. */
  private final class Slice {
    private final long[] hashes = new long[BATCH_ROWS];
    private final long[] positions = new long[BATCH_ROWS];
    long[] cursors = new long[0];

    void clear() {
      cursors = Scratch.atLeast(cursors, parts);
      Arrays.fill(cursors, 0, parts, 0);
    }

    void count(int worker, long from, long to) {
      KeyBatch batch = context.batches().get(worker);
      for (long first = from; first < to; first += BATCH_ROWS) {
        context.workers().checkCancelled();
        batch.selectRange(GroupKeys.BATCH_DIMS, first, (int) Math.min(BATCH_ROWS, to - first));
        GroupKeys.read(context.binding(), batch, 0);
        countHashes(batch.keys(0), batch.size());
        hashesById.memory().write(first, hashes, 0, batch.size());
        context.meter().report(worker, first + batch.size(), context.binding().rowCount());
      }
    }

    void deal(int worker, long from, long to) {
      KeyBatch batch = context.batches().get(worker);
      for (long first = from; first < to; first += BATCH_ROWS) {
        context.workers().checkCancelled();
        batch.selectRange(rows.dims(), first, (int) Math.min(BATCH_ROWS, to - first));
        context.binding().readKeys(batch);
        hashesById.memory().read(first, hashes, 0, batch.size());
        dealHashes(batch.size());
        rows.scatter(batch, positions);
        context.meter().report(worker, first + batch.size(), context.binding().rowCount());
      }
    }

    private void countHashes(long[] keys, int count) {
      for (int i = 0; i < count; i++) {
        hashes[i] = Words.mix(keys[i]);
        cursors[partOf(hashes[i])]++;
      }
    }

    private void dealHashes(int count) {
      Memory dealt = hashesByPosition.memory();
      for (int i = 0; i < count; i++) {
        positions[i] = cursors[partOf(hashes[i])]++;
        dealt.set(positions[i], hashes[i]);
      }
    }
  }
}
