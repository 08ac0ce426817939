package io.skyline.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens an input as the format that its first bytes show. */
public final class Formats {
  private Formats() {}

  public static TableSource open(Path file, SourceContext context) {
    try (InputStream stream = Files.newInputStream(file)) {
      return open(stream, context);
    } catch (IOException e) {
      throw context.unreadable(e);
    }
  }

  public static TableSource open(InputStream stream, SourceContext context) {
    throw context.error("its format is not supported.");
  }
}
