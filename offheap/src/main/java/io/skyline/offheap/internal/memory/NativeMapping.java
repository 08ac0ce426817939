package io.skyline.offheap.internal.memory;

import io.skyline.offheap.internal.file.FileMapping;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.channels.FileChannel;
import java.util.Objects;
import org.agrona.UnsafeApi;

/**
 * A mapping at one raw address. Closing it lets go of the file but not of its addresses, which are
 * unmapped only when no thread can reach this object. So a racing read gets zeros, never a crash.
 */
public final class NativeMapping extends FileMapping {
  private static final Cleaner CLEANER = Cleaner.create();

  private final long address;
  private final long length;

  private NativeMapping(long address, long length, long lastWord) {
    super(length - Long.BYTES, lastWord);
    this.address = address;
    this.length = length;
  }

  /** Maps a file of this length, which should end in {@code lastWord}. */
  public static NativeMapping of(FileChannel channel, long length, long lastWord)
      throws IOException {
    NativeAccess.require();
    Region region = Region.map(channel, FileChannel.MapMode.READ_ONLY, length);
    NativeMapping mapping = new NativeMapping(region.address(), length, lastWord);
    CLEANER.register(mapping, region.release());
    return mapping;
  }

  @Override
  protected long word(long offset) {
    try {
      return UnsafeApi.getLong(addressOf(offset, Long.BYTES));
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** Reads the word at each offset. A loop this short lets the processor overlap cache misses. */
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
    copy(offset, target, NativeMemory.BYTE_ARRAY_BASE, count);
  }

  @Override
  protected void release() {
    Linux.replaceWithZeros(address, length);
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
