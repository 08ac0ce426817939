package io.skyline.offheap.internal.index;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Memory;
import io.skyline.internal.key.Keys;
import io.skyline.offheap.internal.block.BlockWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Writes entries to an index file. A sorted run is written on a thread of its own, while the caller
 * sorts the next; every other call first waits for it. Not thread-safe.
 */
final class EntryWriter implements AutoCloseable {
  private static final int CHUNK_WORDS = 2048;

  private final BlockWriter output;
  private final long[] chunk = new long[CHUNK_WORDS];
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "skyline-index-writer"));
  private CompletableFuture<Void> pending = CompletableFuture.completedFuture(null);

  EntryWriter(BlockWriter output) {
    this.output = output;
  }

  /** Starts to write sorted {@code (id, key)} entries. Leave them alone until the next call. */
  void startRun(Column column, Memory entries, long count) {
    await();
    boolean keysAreCells = column.type() != ColumnType.DOUBLE;
    pending =
        CompletableFuture.runAsync(
            () -> {
              for (long at = 0; at < count * ENTRY_WORDS; at += CHUNK_WORDS) {
                int words = load(entries, at, count * ENTRY_WORDS);
                if (!keysAreCells) {
                  restoreDoubles(column, words);
                }
                output.put(chunk, words);
              }
            },
            thread);
  }

  /** Writes the entries of the rows that have no value. */
  void writeMissing(Column column, long rowCount) {
    await();
    KeyChunk rows = new KeyChunk();
    for (long row = 0; row < rowCount; row += KeyChunk.ROWS) {
      output.put(rows.entries, rows.selectMissing(column, row, rowCount));
    }
  }

  /** Writes an index that was stored before. */
  void copy(Memory index) {
    await();
    for (long at = 0; at < index.words(); at += CHUNK_WORDS) {
      output.put(chunk, load(index, at, index.words()));
    }
  }

  /** Pads with zeros, after whatever is still being written, to the start of a block. */
  void align() {
    pending = pending.thenRun(output::align);
  }

  /** Waits until everything is written, and throws what the writing thread threw. */
  void await() {
    try {
      pending.join();
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw failed;
    }
  }

  /** Waits for the thread whatever has failed, since it reads memory that is about to be freed. */
  @Override
  public void close() {
    pending.exceptionally(reportedByAwait -> null).join();
    thread.shutdown();
  }

  private int load(Memory source, long at, long end) {
    int words = (int) Math.min(CHUNK_WORDS, end - at);
    source.read(at, chunk, 0, words);
    return words;
  }

  /** 0.0 and -0.0 have the same key, so the cell of a zero is read from the column again. */
  private void restoreDoubles(Column column, int words) {
    for (int at = 0; at < words; at += ENTRY_WORDS) {
      long key = chunk[at + KEY];
      chunk[at + KEY] =
          key == 0 ? column.cell(chunk[at + ITEM]) : Double.doubleToRawLongBits(Keys.toDouble(key));
    }
  }
}
