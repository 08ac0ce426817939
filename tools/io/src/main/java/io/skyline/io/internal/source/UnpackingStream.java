package io.skyline.io.internal.source;

import io.skyline.SkylineException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a decompressor: it holds the output to the limits, reports failures as damage, and frees the
 * decompressor's memory as soon as the data ends. One thread reads, and any may close.
 */
final class UnpackingStream extends InputStream {
  final Expansion expansion;

  private final InputBytesStream packed;
  private final String kind;
  private final InputBytes.Decoding decoding;
  private final SourceContext context;
  private @Nullable InputStream decoder;
  private boolean hasEnded;
  private boolean isReading;
  private boolean isClosed;

  UnpackingStream(
      InputBytesStream packed, String kind, InputBytes.Decoding decoding, Expansion expansion) {
    this.packed = packed;
    this.kind = kind;
    this.decoding = decoding;
    this.expansion = expansion;
    context = packed.bytes().context;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] target, int at, int wanted) throws IOException {
    if (hasEnded) {
      return -1;
    }
    beginRead();
    try {
      decoder = decoder == null ? decoding.decode(packed) : decoder;
      int count = decoder.read(target, at, wanted);
      hasEnded = count < 0;
      expansion.add(target, at, Math.max(0, count));
      return count;
    } catch (SkylineException ours) {
      throw ours;
    } catch (IOException | RuntimeException e) {
      throw context.damaged(kind);
    } finally {
      endRead();
    }
  }

  /** A reader may wait for a pipe for ever, so it is left to free the decompressor itself. */
  @Override
  public synchronized void close() {
    isClosed = true;
    if (!isReading) {
      free();
    }
  }

  private synchronized void beginRead() throws IOException {
    if (isClosed) {
      throw new IOException("it is closed");
    }
    isReading = true;
  }

  private synchronized void endRead() {
    isReading = false;
    if (isClosed || hasEnded) {
      free();
    }
  }

  private void free() {
    if (decoder != null) {
      context.release(decoder);
      decoder = null;
    }
  }
}
