package io.skyline.io.internal.parquet.write;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** A growing array of bytes that takes little-endian numbers. Not thread-safe. */
final class ByteSink extends ByteArrayOutputStream {
  /** Adds the low {@code width} bytes of a number. */
  void addNumber(long value, int width) {
    if (buf.length - count < width) {
      buf = Arrays.copyOf(buf, 2 * buf.length);
    }
    for (int i = 0; i < width; i++) {
      buf[count++] = (byte) (value >>> (i * Byte.SIZE));
    }
  }

  void addVarint(long value) {
    long rest = value;
    for (; rest > 0x7F; rest >>>= 7) {
      addNumber(rest | 0x80, 1);
    }
    addNumber(rest, 1);
  }

  void add(ByteSink other) {
    write(other.buf, 0, other.count);
  }

  /** Sets one bit of the last byte. */
  void setBit(int bit) {
    buf[count - 1] |= (byte) (1 << bit);
  }

  /** Returns the number of bytes, without the lock that {@link #size} takes. */
  int length() {
    return count;
  }
}
