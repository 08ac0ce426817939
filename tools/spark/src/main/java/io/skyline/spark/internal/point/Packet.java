package io.skyline.spark.internal.point;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A growing run of bytes. Spark stores and shuffles many rows or points as one byte array, so that
 * its cost per record does not count.
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here wraps a whole array.
public final class Packet {
  /** Large enough to split many ways, small enough for a task to hold many copies. */
  private static final int FULL_BYTES = 256 * 1024;

  private static final int FIRST_BYTES = 256;

  private ByteBuffer buffer = open(new byte[FIRST_BYTES]);

  /** Returns a buffer that reads a finished packet. */
  public static ByteBuffer open(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the buffer to append to, with room for this many more bytes. */
  public ByteBuffer reserve(int bytes) {
    if (buffer.remaining() < bytes) {
      int used = buffer.position();
      int capacity = Math.max(Math.addExact(used, bytes), 2 * buffer.capacity());
      buffer = open(Arrays.copyOf(buffer.array(), capacity)).position(used);
    }
    return buffer;
  }

  public boolean isFull() {
    return buffer.position() >= FULL_BYTES;
  }

  /** Returns the bytes and starts again. */
  public byte[] take() {
    byte[] bytes = Arrays.copyOf(buffer.array(), buffer.position());
    buffer.clear();
    return bytes;
  }

  /** Returns the group that the bytes spell, reusing {@code likely}, and starts again. */
  public Group takeGroup(Group likely) {
    Group group = likely.orOther(buffer.array(), 0, buffer.position());
    buffer.clear();
    return group;
  }
}
