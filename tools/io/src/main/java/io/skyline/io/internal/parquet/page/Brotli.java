package io.skyline.io.internal.parquet.page;

import java.io.IOException;
import java.io.InputStream;
import org.brotli.dec.BrotliInputStream;

/** Stands between {@link Compression} and the library, which so loads only for a Brotli page. */
final class Brotli {
  private Brotli() {}

  static InputStream expanding(InputStream compressed) throws IOException {
    return new BrotliInputStream(compressed);
  }
}
