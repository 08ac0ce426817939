package io.skyline.io.internal.archive;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import io.airlift.compress.zstd.ZstdInputStream;
import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import java.io.IOException;
import java.io.InputStream;

/** Unpacks Zstandard data: with the reference library where zstd-jni loads, and else in Java. */
final class Zstandard {
  /** The Java decoder takes no more. It is the window of level 19. */
  private static final int JAVA_WINDOW_BYTES = 8 << 20;

  private Zstandard() {}

  static InputStream open(InputStream packed, SourceContext context) throws IOException {
    try {
      return Reference.open(new ZstdFrames(packed, Limits.WINDOW_BYTES, context));
    } catch (LinkageError unavailable) {
      return openInJava(packed, context);
    }
  }

  static InputStream openInJava(InputStream packed, SourceContext context) {
    return new ZstdInputStream(new ZstdFrames(packed, JAVA_WINDOW_BYTES, context));
  }

  /** Keeps the optional library out of the class that must load without it. */
  private static final class Reference {
    static InputStream open(InputStream frames) throws IOException {
      return new ZstdInputStreamNoFinalizer(frames);
    }
  }
}
