package io.skyline.offheap.internal.memory;

import java.io.IOException;
import java.lang.invoke.VarHandle;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.nio.channels.FileChannel;
import java.util.Objects;
import org.agrona.UnsafeApi;

/**
 * A whole file, mapped read-only, that stays safe to read whatever happens to it. Offsets are in
 * bytes.
 *
 * <p>Readers take no lock. They read first and ask {@link #isIntact} afterwards, which compares the
 * file's last word with its known, non-zero value: a truncation loses that word before any other.
 * {@link #close} lets go of the file but not of its addresses, which are unmapped only when no
 * thread can reach this object. So a racing read gets zeros, never a crash.
 *
 * <p>Thread-safe.
 */
public final class FileMapping implements AutoCloseable {
  private static final Cleaner CLEANER = Cleaner.create();
  private static final long BYTE_ARRAY_BASE = UnsafeApi.arrayBaseOffset(byte[].class);

  private final long address;
  private final long length;
  private final long lastWord;
  private volatile boolean closed;

  private FileMapping(long address, long length, long lastWord) {
    this.address = address;
    this.length = length;
    this.lastWord = lastWord;
  }

  /** Maps a file of this length, which should end in {@code lastWord}. */
  public static FileMapping of(FileChannel channel, long length, long lastWord) throws IOException {
    NativeAccess.require();
    Region region = Region.map(channel, FileChannel.MapMode.READ_ONLY, length);
    FileMapping mapping = new FileMapping(region.address(), length, lastWord);
    CLEANER.register(mapping, region.release());
    return mapping;
  }

  /** Returns the word at an offset. */
  public long word(long offset) {
    try {
      return UnsafeApi.getLong(addressOf(offset, Long.BYTES));
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** Gathers in place. A loop this short lets the processor overlap many cache misses. */
  public void replaceOffsetsWithWords(long[] slots, int count) {
    try {
      for (int i = 0; i < count; i++) {
        slots[i] = UnsafeApi.getLong(addressOf(slots[i], Long.BYTES));
      }
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** Copies {@code count} words to {@code target}, from {@code at} on. */
  public void read(long offset, long[] target, int at, int count) {
    copy(offset, target, NativeMemory.offsetIn(target, at, count), (long) count * Long.BYTES);
  }

  /** Copies {@code count} bytes to the start of {@code target}. */
  public void read(long offset, byte[] target, int count) {
    Objects.checkFromIndexSize(0, count, target.length);
    copy(offset, target, BYTE_ARRAY_BASE, count);
  }

  /** Returns whether what this thread has read so far really came from the file. */
  public boolean isIntact() {
    VarHandle.loadLoadFence();
    return word(length - Long.BYTES) == lastWord && !closed;
  }

  /**
   * Throws the {@link InternalError} of a faulted read, if this thread has one pending. Java 17
   * holds it back until the thread next returns from the VM, which could be in unrelated code.
   */
  public static void raisePendingFault() {
    // Any call that enters the VM and is not an intrinsic would do.
    Object unused = Array.newInstance(byte.class, 1, 1);
  }

  public boolean isClosed() {
    return closed;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      Linux.replaceWithZeros(address, length);
    }
  }

  private void copy(long offset, Object target, long targetOffset, long bytes) {
    try {
      UnsafeApi.copyMemory(null, addressOf(offset, bytes), target, targetOffset, bytes);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  private long addressOf(long offset, long bytes) {
    if (offset < 0 || offset > length - bytes) {
      throw new IndexOutOfBoundsException(offset);
    }
    return address + offset;
  }
}
