package io.skyline.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** The copy of what compressed bytes hold. Its checksum comes last, after rows that it covers. */
final class UnpackedBytes extends DecodedBytes {
  private final String kind;
  private volatile boolean isText;
  private volatile @Nullable UnpackingStream current;

  UnpackedBytes(InputBytes packed, long from, String kind, Decoding decoding) {
    super(packed, from, decoding);
    this.kind = kind;
  }

  @Override
  InputStream decode(InputBytesStream packed) {
    UnpackingStream stream = unpack(packed);
    current = stream;
    return stream;
  }

  @Override
  public void expectText() {
    isText = true;
    UnpackingStream stream = current;
    if (stream != null) {
      stream.expansion.expectText();
    }
  }

  @Override
  public void requireSound() {
    if (!hasEnded()) {
      try (InputStream again = unpack(encoded.streamFrom(from))) {
        again.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw context.unreadable(e);
      }
    }
  }

  @Override
  public void close() {
    super.close();
    discard(current);
  }

  private UnpackingStream unpack(InputBytesStream packed) {
    Expansion expansion = new Expansion(encoded);
    if (isText) {
      expansion.expectText();
    }
    return new UnpackingStream(packed, kind, decoding, expansion);
  }
}
