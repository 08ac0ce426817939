package io.skyline.io.internal.source;

import io.skyline.io.InputException;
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

  private final InputBytesStream source;
  private final InputBytes packed;
  private long filledTo;
  private boolean hasEnded;

  private Gzip(InputBytesStream source, InputBytes packed) throws IOException {
    super(source, BUFFER);
    this.source = source;
    this.packed = packed;
  }

  /** Returns the content of all members, which is unpacked as it is asked for. */
  public static InputBytes unpack(InputBytes packed) {
    return packed.decoded(0, new Unpacking(packed));
  }

  record Unpacking(InputBytes packed) implements InputBytes.Decoding {
    @Override
    public InputStream decode(InputStream encoded) throws IOException {
      try {
        return new Gzip((InputBytesStream) encoded, packed);
      } catch (EOFException | ZipException e) {
        throw damaged(packed);
      }
    }
  }

  @Override
  public int read(byte[] target, int at, int wanted) throws IOException {
    try {
      int count = super.read(target, at, wanted);
      if (count < 0 && !hasEnded) {
        hasEnded = true;
        requirePadding(new InputBytesStream(packed, endOfLastMember()));
      }
      return count;
    } catch (EOFException | ZipException e) {
      throw damaged(packed);
    }
  }

  private static InputException damaged(InputBytes packed) {
    return packed.context.error(
        "its gzip data is damaged or cut short. Copy or compress it again.");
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
