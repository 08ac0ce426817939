package io.skyline.io.internal.source;

import java.io.InputStream;

/** Reads {@link InputBytes} in order. */
public final class InputBytesStream extends InputStream {
  private final InputBytes bytes;
  private volatile long position;

  InputBytesStream(InputBytes bytes, long from) {
    this.bytes = bytes;
    this.position = from;
  }

  public long position() {
    return position;
  }

  /** Returns what it reads. */
  public InputBytes bytes() {
    return bytes;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] target, int at, int wanted) {
    long from = position;
    int count = (int) Math.max(0, bytes.sizeUpTo(from + wanted) - from);
    bytes.read(from, target, at, count);
    position = from + count;
    return count == 0 && wanted > 0 ? -1 : count;
  }

  /** Is 0 only at the end, because gzip relies on it to find the next member of a concatenation. */
  @Override
  public int available() {
    return (int) (bytes.sizeUpTo(position + 1) - position);
  }
}
