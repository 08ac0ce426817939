package io.skyline.io.internal.archive;

import io.skyline.io.internal.source.InputBytesStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Unpacks gzip data. The JDK takes a damaged header of a later member for the end of the data,
 * which would lose rows silently, so this class checks that nothing but padding was left unread.
 */
final class Gzip extends GZIPInputStream {
  private static final int TRAILER_BYTES = 8;

  private final InputBytesStream source;
  private long filledTo;
  private boolean hasEnded;

  private Gzip(InputBytesStream source) throws IOException {
    super(source, Compression.BUFFER_BYTES);
    this.source = source;
  }

  static InputStream open(InputBytesStream packed) throws IOException {
    return new Gzip(packed);
  }

  @Override
  public int read(byte[] target, int at, int wanted) throws IOException {
    int count = super.read(target, at, wanted);
    if (count < 0 && !hasEnded) {
      hasEnded = true;
      requirePadding(source.bytes().streamFrom(endOfLastMember()));
    }
    return count;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    filledTo = source.position();
  }

  private long endOfLastMember() {
    return filledTo - inf.getRemaining() + TRAILER_BYTES;
  }

  private static void requirePadding(InputStream rest) throws IOException {
    byte[] buffer = new byte[Compression.BUFFER_BYTES];
    for (int count = rest.read(buffer); count >= 0; count = rest.read(buffer)) {
      for (int at = 0; at < count; at++) {
        if (buffer[at] != 0) {
          throw new ZipException("data after the last member");
        }
      }
    }
  }
}
