package io.skyline.offheap.internal.file;

import io.skyline.internal.sort.Words;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Each thread's copies of the lines of a file that it has lately read. Checking a read for
 * truncation takes too long to be done for each cell, so single cells come from here. Thread-safe.
 */
public final class LineCache {
  public static final int LINE_BYTES = 256;

  /** Reads {@link #LINE_BYTES} from an offset that is a multiple of them, or throws. */
  public interface Source {
    void readLine(long offset, byte[] line);
  }

  private static final int LINES = 128;
  private static final int FILE = LINE_BYTES;
  private static final int START = FILE + Long.BYTES;
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final AtomicLong FILES = new AtomicLong();

  /**
   * Each line, and after it the words {@link #FILE} and {@link #START}. A class of ours in a host's
   * thread would keep our class loader alive.
   */
  private static final ThreadLocal<byte[][]> PER_THREAD =
      ThreadLocal.withInitial(() -> new byte[LINES][START + Long.BYTES]);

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
    long start = offset & -LINE_BYTES;
    byte[] line = PER_THREAD.get()[(int) Words.mix(start + file) & (LINES - 1)];
    if ((long) WORD.get(line, START) != start || (long) WORD.get(line, FILE) != file) {
      // If the read fails, the line must belong to no file.
      WORD.set(line, FILE, 0L);
      source.readLine(start, line);
      WORD.set(line, START, start);
      WORD.set(line, FILE, file);
    }
    return line;
  }
}
