package io.skyline.offheap.internal.memory;

import io.skyline.offheap.internal.file.FileMapping;
import java.io.IOException;
import java.io.RandomAccessFile;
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

  /** No system's page is smaller. */
  private static final int PAGE_BYTES = 4096;

  /** Any word would do: a file that holds this one only makes its reader ask the JVM in vain. */
  private static final long UNREAD = 0x9E37_79B9_7F4A_7C15L;

  /** For fewer words, copying each takes less time than asking for the file's length. */
  private static final int FEWEST_LOADED_WORDS = 16;

  private static final ThreadLocal<long[]> ONE_WORD = ThreadLocal.withInitial(() -> new long[1]);

  private final RandomAccessFile file;
  private final long address;
  private final long length;

  private NativeMapping(RandomAccessFile file, long address, long length, long lastWord) {
    super(length - Long.BYTES, lastWord);
    this.file = file;
    this.address = address;
    this.length = length;
  }

  /** Maps a file of this length, which should end in {@code lastWord}. It then owns the file. */
  public static NativeMapping of(RandomAccessFile file, long length, long lastWord)
      throws IOException {
    NativeAccess.require();
    Region region = Region.map(file.getChannel(), FileChannel.MapMode.READ_ONLY, length);
    NativeMapping mapping = new NativeMapping(file, region.address(), length, lastWord);
    CLEANER.register(mapping, region.release());
    return mapping;
  }

  /**
   * A load that faults leaves garbage, but a copy leaves its target as it was. So this can tell a
   * fault without allocating, and also serves to ask whether a page that was just read is lost.
   */
  @Override
  protected long word(long offset) {
    long[] word = ONE_WORD.get();
    word[0] = UNREAD;
    copyUnchecked(offset, word, NativeMemory.offsetIn(word, 0, 1), Long.BYTES);
    if (word[0] == UNREAD) {
      raisePendingFault();
    }
    return word[0];
  }

  /** Reads the word at each offset. A loop this short lets the processor overlap cache misses. */
  public void replaceOffsetsWithWords(long[] slots, int count) {
    if (count < FEWEST_LOADED_WORDS) {
      for (int i = 0; i < count; i++) {
        slots[i] = word(slots[i]);
      }
      return;
    }
    try {
      for (int i = 0; i < count; i++) {
        slots[i] = UnsafeApi.getLong(addressOf(slots[i], Long.BYTES));
      }
    } finally {
      Reference.reachabilityFence(this);
    }
    if (!hasItsLength()) {
      raisePendingFault();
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
    try {
      file.close();
    } catch (IOException ignored) {
      // Nothing was written.
    }
  }

  /**
   * A file gets its new length before it loses a page. Unlike a channel, this survives interrupts.
   */
  private boolean hasItsLength() {
    try {
      return file.length() == length;
    } catch (IOException closed) {
      return false;
    }
  }

  private void copy(long offset, Object target, long targetOffset, long bytes) {
    copyUnchecked(offset, target, targetOffset, bytes);
    for (long at = offset & -Long.BYTES; at < offset + bytes; at = (at | (PAGE_BYTES - 1)) + 1) {
      word(Math.min(at, length - Long.BYTES));
    }
  }

  private void copyUnchecked(long offset, Object target, long targetOffset, long bytes) {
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
