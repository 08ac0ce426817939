package io.skyline.io.internal.source;

import io.skyline.ProgressListener;
import java.io.InputStream;

/** Reads {@link InputBytes} in order, and reports its progress as a phase. */
final class InputBytesStream extends InputStream {
  private final InputBytes bytes;
  private final String phase;
  private final ProgressListener progress;
  private long position;

  InputBytesStream(InputBytes bytes, long from, String phase, ProgressListener progress) {
    this.bytes = bytes;
    this.position = from;
    this.phase = phase;
    this.progress = progress;
  }

  long position() {
    return position;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] target, int at, int wanted) {
    int count = Math.min(wanted, available());
    bytes.read(position, target, at, count);
    position += count;
    progress.update(phase, position, bytes.size());
    return count == 0 && wanted > 0 ? -1 : count;
  }

  /** Exact, because gzip relies on it to find the next member of a concatenation. */
  @Override
  public int available() {
    return (int) Math.min(Integer.MAX_VALUE, bytes.size() - position);
  }
}
