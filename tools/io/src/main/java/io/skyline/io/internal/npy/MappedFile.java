package io.skyline.io.internal.npy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * A read-only mapping of a file of any size. A buffer holds under 2 GB, so there are several, which
 * overlap by enough for no number to be split.
 */
final class MappedFile implements AutoCloseable {
  private static final int SEGMENT_SHIFT = 30;
  private static final long SEGMENT_BYTES = 1L << SEGMENT_SHIFT;
  private static final ByteBuffer[] CLOSED = {};

  private final long size;
  private ByteBuffer[] segments;

  MappedFile(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      size = channel.size();
      segments = new ByteBuffer[(int) (size >>> SEGMENT_SHIFT) + 1];
      for (int i = 0; i < segments.length; i++) {
        long start = i * SEGMENT_BYTES;
        long length = Math.min(size - start, SEGMENT_BYTES + Long.BYTES);
        segments[i] =
            channel
                .map(FileChannel.MapMode.READ_ONLY, start, length)
                .order(ByteOrder.LITTLE_ENDIAN);
      }
    }
  }

  long size() {
    return size;
  }

  /** Returns the integer of 1, 2, 4 or 8 bytes at a position, with its sign extended. */
  long integer(long position, int width, boolean isBigEndian) {
    ByteBuffer segment = segmentAt(position);
    int at = (int) (position & (SEGMENT_BYTES - 1));
    long value =
        switch (width) {
          case Long.BYTES -> segment.getLong(at);
          case Integer.BYTES -> segment.getInt(at);
          case Short.BYTES -> segment.getShort(at);
          default -> segment.get(at);
        };
    return isBigEndian ? Long.reverseBytes(value) >> (Long.SIZE - width * Byte.SIZE) : value;
  }

  /** Copies little-endian words that lie {@code stride} bytes apart. */
  void words(long position, long stride, long[] target, int count) {
    for (int done = 0; done < count; ) {
      long start = position + done * stride;
      ByteBuffer segment = segmentAt(start);
      int at = (int) (start & (SEGMENT_BYTES - 1));
      int run = (int) Math.min(count - done, (SEGMENT_BYTES - 1 - at) / stride + 1);
      for (int i = 0; i < run; i++) {
        target[done + i] = segment.getLong(at + i * (int) stride);
      }
      done += run;
    }
  }

  byte[] bytes(long position, int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) integer(position + i, 1, false);
    }
    return bytes;
  }

  /** Leaves the unmapping to the garbage collector, so that a late reader cannot crash the JVM. */
  @Override
  public void close() {
    segments = CLOSED;
  }

  private ByteBuffer segmentAt(long position) {
    ByteBuffer[] open = segments;
    if (open.length == 0) {
      throw new IllegalStateException("The file is closed.");
    }
    return open[(int) (position >>> SEGMENT_SHIFT)];
  }
}
