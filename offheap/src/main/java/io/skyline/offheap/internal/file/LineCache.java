package io.skyline.offheap.internal.file;

import io.skyline.internal.sort.Words;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Each thread's copies of the lines of a file that it has lately read. {@link FileMapping#isIntact}
 * takes too long to be asked for each cell, so single cells come from here. Thread-safe.
 */
public final class LineCache {
  public static final int LINE_BYTES = 256;

  /** Fills a line from an offset that is a multiple of its length, or throws. */
  public interface Source {
    void readLine(long offset, byte[] line);
  }

  private static final int LINES = 128;
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final AtomicLong FILES = new AtomicLong();
  private static final ThreadLocal<Lines> PER_THREAD = ThreadLocal.withInitial(Lines::new);

  /** Stands for the file in the threads' caches, which must not keep its mapping alive. */
  private final long file = FILES.incrementAndGet();

  private final Source source;

  public LineCache(Source source) {
    this.source = source;
  }

  /** Returns the little-endian word at an offset that is a multiple of 8. */
  public long word(long offset) {
    return (long) WORD.get(lineOf(offset), (int) offset & (LINE_BYTES - 1));
  }

  /** Fills an array from an offset on. */
  public void read(long offset, byte[] target) {
    for (int done = 0; done < target.length; ) {
      int at = (int) (offset + done) & (LINE_BYTES - 1);
      int run = Math.min(target.length - done, LINE_BYTES - at);
      System.arraycopy(lineOf(offset + done), at, target, done, run);
      done += run;
    }
  }

  private byte[] lineOf(long offset) {
    Lines lines = PER_THREAD.get();
    long start = offset & -LINE_BYTES;
    int slot = (int) Words.mix(start + file) & (LINES - 1);
    if (lines.starts[slot] != start || lines.files[slot] != file) {
      // If the read fails, the slot must belong to no file.
      lines.files[slot] = 0;
      source.readLine(start, lines.bytes[slot]);
      lines.starts[slot] = start;
      lines.files[slot] = file;
    }
    return lines.bytes[slot];
  }

  private static final class Lines {
    final long[] files = new long[LINES];
    final long[] starts = new long[LINES];
    final byte[][] bytes = new byte[LINES][LINE_BYTES];
  }
}
