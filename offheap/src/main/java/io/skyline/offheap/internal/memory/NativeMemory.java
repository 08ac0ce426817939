package io.skyline.offheap.internal.memory;

import io.skyline.Memory;
import java.util.Objects;
import org.agrona.UnsafeApi;

/**
 * Memory at a raw address, native or mapped. One class serves both kinds, so that a call site sees
 * at most this class and the heap's, and the JIT inlines both.
 */
final class NativeMemory implements Memory {
  static final long BYTE_ARRAY_BASE = UnsafeApi.arrayBaseOffset(byte[].class);
  private static final long LONG_ARRAY_BASE = UnsafeApi.arrayBaseOffset(long[].class);

  private final long address;
  private final long words;
  private final Runnable release;

  /** The words that may be touched: none after close, so one test guards range and lifetime. */
  private long limit;

  private boolean closed;

  NativeMemory(long address, long words, Runnable release) {
    this.address = address;
    this.words = words;
    this.release = release;
    this.limit = words;
  }

  @Override
  public long words() {
    return words;
  }

  @Override
  public long get(long index) {
    return UnsafeApi.getLong(addressOf(index));
  }

  @Override
  public void set(long index, long value) {
    UnsafeApi.putLong(addressOf(index), value);
  }

  @Override
  public void read(long index, long[] target, int at, int count) {
    long from = addressOf(index, count);
    UnsafeApi.copyMemory(null, from, target, offsetIn(target, at, count), bytes(count));
  }

  @Override
  public void write(long index, long[] source, int at, int count) {
    long to = addressOf(index, count);
    UnsafeApi.copyMemory(source, offsetIn(source, at, count), null, to, bytes(count));
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      limit = 0;
      release.run();
    }
  }

  /** Returns the Unsafe offset of a range of an array, having checked that it is inside. */
  static long offsetIn(long[] array, int at, int count) {
    return LONG_ARRAY_BASE + bytes(Objects.checkFromIndexSize(at, count, array.length));
  }

  private static long bytes(long wordCount) {
    return wordCount * Long.BYTES;
  }

  private long addressOf(long index) {
    if (index < 0 || index >= limit) {
      throw refusal(index, 1);
    }
    return address + bytes(index);
  }

  private long addressOf(long index, int count) {
    if (closed || index < 0 || count < 0 || index > words - count) {
      throw refusal(index, count);
    }
    return address + bytes(index);
  }

  private RuntimeException refusal(long index, int count) {
    return closed
        ? new IllegalStateException("The memory is closed.")
        : new IndexOutOfBoundsException(
            "%d words from %d on are not within %d.".formatted(count, index, words));
  }
}
