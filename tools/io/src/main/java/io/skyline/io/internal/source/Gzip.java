package io.skyline.io.internal.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Unpacks gzip data. The JDK takes a damaged header of a later member for the end of the data,
 * which would lose rows silently, so this class checks that nothing but padding was left unread.
 */
public final class Gzip extends GZIPInputStream {
  private static final int BUFFER = 1 << 16;
  private static final int TRAILER_BYTES = 8;
  private static final String PHASE = "unpacking";

  private final InputBytesStream source;
  private long filledTo;

  private Gzip(InputBytesStream source) throws IOException {
    super(source, BUFFER);
    this.source = source;
  }

  /** Returns the content of all members. */
  public static InputBytes unpack(InputBytes packed, SourceContext context) throws IOException {
    try (Gzip gzip =
        new Gzip(new InputBytesStream(packed, 0, PHASE, context.options().progress()))) {
      InputBytes plain = InputBytes.copyOf(gzip, context);
      requirePadding(packed.stream(gzip.endOfLastMember(), PHASE));
      return plain;
    } catch (EOFException | ZipException e) {
      throw context.error("its gzip data is damaged or cut short. Copy or compress it again.");
    }
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    filledTo = source.position();
  }

  private long endOfLastMember() {
    return filledTo - inf.getRemaining() + TRAILER_BYTES;
  }

  private static void requirePadding(InputStream rest) throws IOException {
    byte[] buffer = new byte[BUFFER];
    for (int count = rest.read(buffer); count >= 0; count = rest.read(buffer)) {
      for (int at = 0; at < count; at++) {
        if (buffer[at] != 0) {
          throw new ZipException("data after the last member");
        }
      }
    }
  }
}
