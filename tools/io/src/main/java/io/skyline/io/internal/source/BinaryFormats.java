package io.skyline.io.internal.source;

import io.skyline.io.InputFormat;
import java.io.IOException;
import java.nio.file.Path;

/** The readers of the binary formats. A reader's classes load only when its format is met. */
final class BinaryFormats {
  private BinaryFormats() {}

  /** Opens a regular file, which for a stream is a temporary copy, that starts as the format does. */
  static TableSource open(InputFormat format, Path file, SourceContext context) throws IOException {
    throw context.error("the format " + format + " is not supported.");
  }
}
