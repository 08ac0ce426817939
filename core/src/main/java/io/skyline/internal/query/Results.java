package io.skyline.internal.query;

import io.skyline.RowSet;
import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.sort.Pairs;
import java.util.Objects;

/** An engine's reusable row set, in its working memory: ranks, keyed by row id. */
final class Results implements RowSet, RowOutput {
  /** The ranks of a chunk of skyline rows. Nobody writes to it. */
  static final long[] NO_RANKS = new long[CHUNK_ROWS];

  private final Context context;
  private final Pairs entries;

  /** The bits of scores, keyed by row id. It is empty unless the query has them. */
  private final Pairs scores;

  /** The latest entries. A write to working memory costs far less for many than for each. */
  private final long[] chunk = new long[CHUNK_ROWS * Pairs.ENTRY_WORDS];

  private final long[] ids = new long[CHUNK_ROWS];
  private final Bits selected;
  private final boolean onHeap;
  private volatile boolean readable;
  private int chunkWords;
  private long lastRow;
  private boolean inOrder;
  private boolean isRanked;

  Results(Context context, boolean onHeap) {
    this.context = context;
    this.onHeap = onHeap;
    entries = context.newPairs();
    scores = context.newPairs();
    selected = new Bits(context.workspace());
  }

  /** Makes reads throw. When it returns, no thread is reading native memory through this set. */
  void withdraw() {
    if (onHeap) {
      readable = false;
    } else {
      synchronized (this) {
        readable = false;
      }
    }
  }

  void clear() {
    entries.reset(0);
    scores.reset(0);
    chunkWords = 0;
    lastRow = -1;
    inOrder = true;
    isRanked = false;
  }

  @Override
  public void accept(long rowId, long rank) {
    int at = chunkWords;
    chunk[at + Pairs.ITEM] = rank;
    chunk[at + Pairs.KEY] = rowId;
    chunkWords = at + Pairs.ENTRY_WORDS;
    if (chunkWords == CHUNK_ROWS * Pairs.ENTRY_WORDS) {
      context.workers().checkCancelled();
      storeChunk();
    }
  }

  @Override
  public void acceptAll(long[] rowIds, long[] ranks, int count) {
    context.workers().checkCancelled();
    storeChunk();
    long[] pairs = chunk;
    for (int i = 0; i < count; i++) {
      pairs[i * Pairs.ENTRY_WORDS + Pairs.ITEM] = ranks[i];
      pairs[i * Pairs.ENTRY_WORDS + Pairs.KEY] = rowIds[i];
    }
    chunkWords = count * Pairs.ENTRY_WORDS;
    storeChunk();
  }

  void addScore(long rowId, double score) {
    scores.add(Double.doubleToRawLongBits(score), rowId);
  }

  /** Puts the rows in input order and lets them be read. */
  void publish() {
    storeChunk();
    if (!inOrder) {
      context.meter().enter(Phase.OUTPUT);
      if (isRanked || entries.size() < context.meter().rows / Long.SIZE) {
        context.sorter().sort(entries);
      } else {
        sortThroughBits();
      }
      if (scores.size() > 0) {
        context.sorter().sort(scores);
      }
    }
    readable = true;
  }

  private void storeChunk() {
    long previous = lastRow;
    long descents = 0;
    long ranks = 0;
    for (int at = 0; at < chunkWords; at += Pairs.ENTRY_WORDS) {
      descents |= chunk[at + Pairs.KEY] - previous;
      previous = chunk[at + Pairs.KEY];
      ranks |= chunk[at + Pairs.ITEM];
    }
    lastRow = previous;
    inOrder &= descents >= 0;
    isRanked |= ranks != 0;
    entries.addAll(chunk, chunkWords / Pairs.ENTRY_WORDS);
    chunkWords = 0;
    context.meter().resultSize = Math.max(context.meter().resultSize, entries.size());
  }

  /** With a row or more to each word, a bitset of the table is the fastest sort. */
  private void sortThroughBits() {
    long rows = context.meter().rows;
    selected.reset(rows);
    for (long i = 0; i < entries.size(); i++) {
      selected.set(entries.key(i));
    }
    entries.truncate(0);
    for (long first = 0; first < rows; first += CHUNK_ROWS) {
      acceptAll(ids, NO_RANKS, selected.list(first, RowOutput.chunkEnd(first, rows), ids));
    }
  }

  @Override
  public long size() {
    if (!readable) {
      throw new IllegalStateException(
          "This row set is gone: its engine was closed or has begun another query.");
    }
    return entries.size();
  }

  @Override
  public long id(long position) {
    return onHeap ? read(position, true) : readGuarded(position, true);
  }

  @Override
  public long rank(long position) {
    return onHeap ? read(position, false) : readGuarded(position, false);
  }

  @Override
  public synchronized double score(long position) {
    Objects.checkIndex(position, size());
    return scores.size() == 0 ? Double.NaN : Double.longBitsToDouble(scores.item(position));
  }

  private synchronized long readGuarded(long position, boolean wantsId) {
    return read(position, wantsId);
  }

  private long read(long position, boolean wantsId) {
    Objects.checkIndex(position, size());
    return wantsId ? entries.key(position) : entries.item(position);
  }
}
