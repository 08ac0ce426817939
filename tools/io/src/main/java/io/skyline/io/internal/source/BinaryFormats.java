package io.skyline.io.internal.source;

import io.skyline.io.InputFormat;
import io.skyline.io.internal.npy.NpySource;
import io.skyline.io.internal.parquet.ParquetSource;
import java.io.IOException;
import java.nio.file.Path;

/** The readers of the binary formats. A reader's classes load only when its format is met. */
final class BinaryFormats {
  private BinaryFormats() {}

  /**
   * Opens a regular file, which for a stream is a temporary copy, that starts as the format does.
   */
  static TableSource open(InputFormat format, Path file, SourceContext context) throws IOException {
    if (format == InputFormat.PARQUET) {
      return ParquetSource.open(file, context);
    }
    if (format == InputFormat.NPY) {
      return NpySource.open(file, context);
    }
    throw context.error("the format " + format + " is not supported.");
  }
}
