package io.skyline.io.internal.archive;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** Unpacks bzip2 data, which never needs more than a few megabytes. */
final class Bzip2 {
  private Bzip2() {}

  static InputStream open(InputStream packed) throws IOException {
    return new BZip2CompressorInputStream(packed, /* decompressConcatenated= */ true);
  }
}
