package io.skyline.io.internal.text;

import io.skyline.SkylineException;
import io.skyline.io.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses a text on several threads, and commits the chunks in order on the calling one.
 *
 * <p>A chunk is the rows that start in one slice of the bytes. Whether a line break is inside
 * quotes depends on all that precedes it, so each thread guesses where its first row starts. A
 * chunk is committed only if it starts where the one before it ended; if not, it is parsed again
 * from there. A guess can therefore cost time, but never change the result.
 */
public final class ChunkPipeline {
  /** A slice and its cells fit a core's second-level cache. */
  public static final int SLICE_BYTES = 256 << 10;

  /** Room for the row that runs past the end of a slice. */
  public static final int READ_BYTES = SLICE_BYTES + (8 << 10);

  private static final int LONGEST_GUESSED_ROW = 2 * SLICE_BYTES;
  private static final int CHUNKS_A_THREAD = 3;

  /** Bounds the threads under a small heap: a chunk of short texts takes about 8 MB. */
  private static final long HEAP_A_THREAD = 48L << 20;

  /** Makes the chunks. */
  public interface Chunks {
    Chunk create();
  }

  private final Text text;
  private final long start;
  private final long slices;
  private final int threads;
  private final ReadOptions options;
  private final String phase;
  private final Chunk[] ring;

  // Guarded by this.
  private final boolean[] isParsed;
  private long claimed;
  private long committed;
  private boolean isStopped;
  private @Nullable Throwable failure;

  /** Prepares to parse from an offset at which a line starts outside any row. */
  public ChunkPipeline(Text text, long start, ReadOptions options, String phase, Chunks chunks) {
    this.text = text;
    this.start = start;
    this.options = options;
    this.phase = phase;
    this.slices = (text.size() - start + SLICE_BYTES - 1) / SLICE_BYTES;
    long affordable = Runtime.getRuntime().maxMemory() / HEAP_A_THREAD;
    this.threads = (int) Math.max(1, Math.min(Math.min(options.threads(), affordable), slices / 2));
    this.ring = new Chunk[threads == 1 ? 1 : threads * CHUNKS_A_THREAD];
    this.isParsed = new boolean[ring.length];
    for (int slot = 0; slot < ring.length; slot++) {
      ring[slot] = chunks.create();
    }
  }

  /** Commits every row, or throws the first fault in the file. */
  public void run() {
    List<Thread> helpers = new ArrayList<>();
    try {
      for (int i = 1; i < threads; i++) {
        Thread helper = new Thread(this::help, "skyline-reader-" + i);
        helper.setDaemon(true);
        helper.start();
        helpers.add(helper);
      }
      commitAll();
    } catch (MalformedTextException fault) {
      throw text.error(fault);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SkylineException("Reading was interrupted.", e);
    } finally {
      stop(null);
      join(helpers);
    }
  }

  private void commitAll() throws InterruptedException {
    long position = start;
    for (long slice = 0; slice < slices; slice++) {
      Chunk chunk = ring[slot(slice)];
      if (threads > 1) {
        for (long other = claimUntilParsed(slice); other >= 0; other = claimUntilParsed(slice)) {
          speculate(other);
        }
        if (chunk.start == position) {
          position = commit(chunk);
        }
      }
      while (position < endOf(slice)) {
        chunk.parse(position, endOf(slice));
        position = commit(chunk);
      }
      release(slice);
      options.progress().update(phase, endOf(slice), text.size());
    }
  }

  private static long commit(Chunk chunk) {
    chunk.commit();
    return chunk.cursor.position();
  }

  private void help() {
    try {
      for (long slice = claim(); slice >= 0; slice = claim()) {
        speculate(slice);
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      stop(e);
    }
  }

  private void speculate(long slice) {
    Chunk chunk = ring[slot(slice)];
    if (slice == 0) {
      chunk.start = Chunk.NOWHERE;
    } else {
      chunk.speculate(endOf(slice - 1), endOf(slice), LONGEST_GUESSED_ROW);
    }
    synchronized (this) {
      isParsed[slot(slice)] = true;
      notifyAll();
    }
  }

  /** Returns the next slice for a helper, or -1 if there will be none. */
  private synchronized long claim() throws InterruptedException {
    while (!isStopped && !canClaim()) {
      wait();
    }
    return isStopped ? -1 : claimed++;
  }

  /** Returns a slice to parse while waiting for this one, or -1 once this one is parsed. */
  private synchronized long claimUntilParsed(long slice) throws InterruptedException {
    while (failure == null && !isParsed[slot(slice)] && !canClaim()) {
      wait();
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw failure instanceof RuntimeException unchecked
          ? unchecked
          : new SkylineException("Reading was interrupted.", failure);
    }
    return isParsed[slot(slice)] ? -1 : claimed++;
  }

  private boolean canClaim() {
    return claimed < slices && claimed < committed + ring.length;
  }

  private synchronized void release(long slice) {
    isParsed[slot(slice)] = false;
    committed++;
    notifyAll();
  }

  private synchronized void stop(@Nullable Throwable cause) {
    failure = failure == null ? cause : failure;
    isStopped = true;
    notifyAll();
  }

  private static void join(List<Thread> helpers) {
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      // The helpers touch only their own chunks, and end after the one that they are parsing.
      Thread.currentThread().interrupt();
    }
  }

  private int slot(long slice) {
    return (int) (slice % ring.length);
  }

  private long endOf(long slice) {
    return Math.min(text.size(), start + (slice + 1) * SLICE_BYTES);
  }
}
