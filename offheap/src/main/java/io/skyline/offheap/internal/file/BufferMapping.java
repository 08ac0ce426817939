package io.skyline.offheap.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * A mapping through the JDK's buffers, which needs no JVM flags and loads no native library. A
 * buffer holds under 2 GB, so there are several, which overlap by enough for no number to be split.
 * Every public read checks the guard itself.
 */
public final class BufferMapping extends FileMapping {
  private static final int SEGMENT_SHIFT = 30;
  private static final long SEGMENT_BYTES = 1L << SEGMENT_SHIFT;
  private static final int PAGE_BYTES = 4096;
  private static final ByteBuffer[] CLOSED = {};

  private final long size;
  private final Supplier<RuntimeException> truncated;
  private final LineCache lines = new LineCache(this::readLine);
  private ByteBuffer[] segments;

  private BufferMapping(
      FileChannel channel, long size, long guardOffset, Supplier<RuntimeException> truncated)
      throws IOException {
    super(guardOffset, readAt(channel, guardOffset, Long.BYTES).getLong(0));
    this.size = size;
    this.truncated = truncated;
    segments = new ByteBuffer[(int) (size >>> SEGMENT_SHIFT) + 1];
    for (int i = 0; i < segments.length; i++) {
      long start = i * SEGMENT_BYTES;
      long length = Math.min(size - start, SEGMENT_BYTES + Long.BYTES);
      segments[i] =
          channel.map(FileChannel.MapMode.READ_ONLY, start, length).order(ByteOrder.LITTLE_ENDIAN);
    }
  }

  /** Maps a file. Once it has been truncated, reads throw what {@code truncated} supplies. */
  public static BufferMapping open(Path path, Supplier<RuntimeException> truncated)
      throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      long size = channel.size();
      return new BufferMapping(channel, size, findGuard(channel, size), truncated);
    }
  }

  /**
   * A cut inside the last page turns the rest of it into zeros without a fault. So the guard is the
   * word that ends in the page's last non-zero byte, or in its first byte if all are zero.
   */
  private static long findGuard(FileChannel channel, long size) throws IOException {
    long pageStart = Math.max(0, size - 1) & -PAGE_BYTES;
    ByteBuffer page = readAt(channel, pageStart, (int) (size - pageStart));
    int end = page.limit();
    while (end > 1 && page.get(end - 1) == 0) {
      end--;
    }
    return Math.max(0, pageStart + end - Long.BYTES);
  }

  private static ByteBuffer readAt(FileChannel channel, long offset, int length)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    channel.read(bytes, offset);
    return bytes;
  }

  public long size() {
    return size;
  }

  @Override
  protected long word(long offset) {
    return segmentAt(offset).getLong(indexOf(offset));
  }

  /**
   * Returns the little-endian integer of 1, 2, 4 or 8 bytes at an offset, with its sign extended.
   */
  public long integer(long offset, int width) {
    if (isClosed()) {
      throw closed();
    }
    int skipped = (int) offset & (Long.BYTES - 1);
    long word = lines.word(offset - skipped) >>> (skipped * Byte.SIZE);
    if (skipped + width > Long.BYTES) {
      word |= lines.word(offset - skipped + Long.BYTES) << ((Long.BYTES - skipped) * Byte.SIZE);
    }
    int unused = (Long.BYTES - width) * Byte.SIZE;
    return word << unused >> unused;
  }

  /** Copies {@code count} such integers, which lie {@code stride} bytes apart. */
  public void integers(long offset, long stride, int width, long[] target, int count) {
    try {
      for (int done = 0; done < count; ) {
        long start = offset + done * stride;
        ByteBuffer segment = segmentAt(start);
        int at = indexOf(start);
        int run = (int) Math.min(count - done, (SEGMENT_BYTES - 1 - at) / stride + 1);
        for (int i = 0; i < run; i++) {
          target[done + i] = integerIn(segment, at + i * (int) stride, width);
        }
        done += run;
      }
      confirm();
    } catch (InternalError fault) {
      throw truncated.get();
    }
  }

  /** Replaces each of {@code count} offsets with the integer that lies there. */
  public void replaceOffsetsWithIntegers(long[] slots, int width, int count) {
    try {
      for (int i = 0; i < count; i++) {
        slots[i] = integerIn(segmentAt(slots[i]), indexOf(slots[i]), width);
      }
      confirm();
    } catch (InternalError fault) {
      throw truncated.get();
    }
  }

  public byte[] bytes(long offset, int length) {
    byte[] bytes = new byte[length];
    if (length <= LineCache.LINE_BYTES && !isClosed()) {
      lines.read(offset, bytes);
    } else {
      copy(offset, bytes, length);
    }
    return bytes;
  }

  private void readLine(long offset, byte[] line) {
    copy(offset, line, (int) Math.min(LineCache.LINE_BYTES, size - offset));
  }

  private void copy(long offset, byte[] bytes, int length) {
    try {
      for (int done = 0; done < length; ) {
        int at = indexOf(offset + done);
        int run = (int) Math.min(length - done, SEGMENT_BYTES - at);
        segmentAt(offset + done).get(at, bytes, done, run);
        done += run;
      }
      confirm();
    } catch (InternalError fault) {
      throw truncated.get();
    }
  }

  /** Leaves the unmapping to the garbage collector, so that a late reader cannot crash the JVM. */
  @Override
  protected void release() {
    segments = CLOSED;
  }

  private void confirm() {
    boolean isIntact = isIntact();
    raisePendingFault();
    if (!isIntact) {
      throw isClosed() ? closed() : truncated.get();
    }
  }

  private static long integerIn(ByteBuffer segment, int at, int width) {
    if (width == Long.BYTES) {
      return segment.getLong(at);
    }
    if (width == Integer.BYTES) {
      return segment.getInt(at);
    }
    return width == Short.BYTES ? segment.getShort(at) : segment.get(at);
  }

  private ByteBuffer segmentAt(long offset) {
    ByteBuffer[] open = segments;
    if (open.length == 0) {
      throw closed();
    }
    return open[(int) (offset >>> SEGMENT_SHIFT)];
  }

  private static int indexOf(long offset) {
    return (int) (offset & (SEGMENT_BYTES - 1));
  }

  private static IllegalStateException closed() {
    return new IllegalStateException("The file is closed.");
  }
}
