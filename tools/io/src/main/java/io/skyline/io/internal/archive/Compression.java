package io.skyline.io.internal.archive;

import io.skyline.io.InputException;
import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.InputBytesStream;
import io.skyline.io.internal.source.SourceContext;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The compressions of a whole file. Each may have several members, which are read as one. */
public enum Compression {
  GZIP("gzip"),
  XZ("xz"),
  BZIP2("bzip2"),
  ZSTANDARD("Zstandard");

  static final int BUFFER_BYTES = 1 << 16;

  private final String title;

  Compression(String title) {
    this.title = title;
  }

  /** Returns the compression that starts with these bytes, or null. */
  public static @Nullable Compression of(String signature) {
    if (signature.startsWith("\u001f\u008b")) {
      return GZIP;
    }
    if (signature.startsWith("\u00fd7zXZ\0")) {
      return XZ;
    }
    // After the block size comes the mark of a block, or that of the end.
    if (signature.startsWith("BZh")
        && (signature.startsWith("1AY&SY", 4) || signature.startsWith("\u0017rE8P\u0090", 4))) {
      return BZIP2;
    }
    // pzstd starts with a skippable frame.
    boolean isSkippable = signature.startsWith("*M\u0018", 1) && signature.charAt(0) >> 4 == 5;
    return isSkippable || signature.startsWith("(\u00b5/\u00fd") ? ZSTANDARD : null;
  }

  /** Returns the content, which is unpacked as it is asked for. */
  public InputBytes unpack(InputBytes packed, SourceContext context) {
    return packed.unpacked(0, title, new Decoder(this, context));
  }

  static InputException windowTooLarge(int limit, SourceContext context) {
    return context.error(
        ("it was compressed with a window above the limit of %d MiB. Unpack it first, or pipe its"
                + " content to standard input.")
            .formatted(limit >> 20));
  }

  private record Decoder(Compression compression, SourceContext context)
      implements InputBytes.Decoding {
    @Override
    public InputStream decode(InputBytesStream packed) throws IOException {
      return switch (compression) {
        case GZIP -> Gzip.open(packed);
        case XZ -> Xz.open(new BufferedInputStream(packed, BUFFER_BYTES), context);
        case BZIP2 -> Bzip2.open(new BufferedInputStream(packed, BUFFER_BYTES));
        case ZSTANDARD -> Zstandard.open(new BufferedInputStream(packed, BUFFER_BYTES), context);
      };
    }
  }
}
