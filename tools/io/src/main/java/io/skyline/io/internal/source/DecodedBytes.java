package io.skyline.io.internal.source;

import io.skyline.ProgressListener;
import java.io.IOException;
import java.io.InputStream;

/** The copy of what other bytes unpack or decode to. Unlike a stream's, it can be made again. */
class DecodedBytes extends Spool {
  final InputBytes encoded;
  final long from;
  final Decoding decoding;
  private volatile InputBytesStream consumed;

  DecodedBytes(InputBytes encoded, long from, Decoding decoding) {
    super(null, encoded.context);
    this.encoded = encoded;
    this.from = from;
    this.decoding = decoding;
    consumed = new InputBytesStream(encoded, from);
  }

  @Override
  InputStream start() throws IOException {
    consumed = new InputBytesStream(encoded, from);
    return decode(consumed);
  }

  InputStream decode(InputBytesStream stream) throws IOException {
    return decoding.decode(stream);
  }

  /** Only the size of the encoded bytes is known in advance, so they are the measure. */
  @Override
  public void report(ProgressListener progress, String phase, long offset) {
    double share = Math.min(1, (double) offset / Math.max(1, copied()));
    encoded.report(progress, phase, (long) (share * consumed.position()));
  }

  @Override
  public void release() {
    forget();
    encoded.release();
  }

  @Override
  public void requireSound() {
    encoded.requireSound();
  }

  @Override
  final long storedBytes() {
    return encoded.storedBytes();
  }
}
