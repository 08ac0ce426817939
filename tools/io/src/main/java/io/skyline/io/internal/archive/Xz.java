package io.skyline.io.internal.archive;

import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import java.io.IOException;
import java.io.InputStream;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** Unpacks xz data. Each block names its window, which the library allocates whole. */
final class Xz extends XZInputStream {
  /** The decoder's tables come on top of the window. */
  private static final int MOST_KIB = (Limits.WINDOW_BYTES >> 10) + 1024;

  private final SourceContext context;

  private Xz(InputStream packed, SourceContext context) throws IOException {
    super(packed, MOST_KIB);
    this.context = context;
  }

  static InputStream open(InputStream packed, SourceContext context) throws IOException {
    return new Xz(packed, context);
  }

  @Override
  public int read(byte[] target, int at, int wanted) throws IOException {
    try {
      return super.read(target, at, wanted);
    } catch (MemoryLimitException e) {
      throw Compression.windowTooLarge(Limits.WINDOW_BYTES, context);
    }
  }
}
