package io.skyline.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.skyline.ProgressListener;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An input that can be read at any offset and more than once: a file, or a copy of a stream that
 * grows as it is asked for. Thread-safe.
 */
public abstract class InputBytes implements AutoCloseable {
  /** Enough for the magic of every format, and for the white space before JSON. */
  public static final int SIGNATURE_BYTES = 1024;

  /** The JDK keeps a native buffer as large as a thread's largest read. */
  private static final int LARGEST_READ = 1 << 20;

  final SourceContext context;

  InputBytes(SourceContext context) {
    this.context = context;
  }

  /** Makes other bytes of a stream, by unpacking or re-encoding it. */
  public interface Decoding {
    InputStream decode(InputBytesStream encoded) throws IOException;
  }

  /** Opens a regular file, which the context closes. */
  public static InputBytes open(Path file, SourceContext context) throws IOException {
    return context.own(new FileBytes(file, context));
  }

  /** Takes a stream, which is read no further than needed and is not closed. */
  public static InputBytes of(InputStream stream, SourceContext context) {
    return context.own(new Spool(stream, context));
  }

  /** Returns the size, or {@code most} if that is less. It reads a stream only about that far. */
  public abstract long sizeUpTo(long most);

  /** Copies exactly {@code count} bytes, which {@link #sizeUpTo} has shown to exist. */
  public abstract void read(long offset, byte[] target, int at, int count);

  /** Reports that a phase has come to an offset. The total is 0 while it is not known. */
  public abstract void report(ProgressListener progress, String phase, long offset);

  /** Gives up what can be had again, such as a file handle. No thread may be reading. */
  public abstract void release();

  /**
   * Throws if the input fails its own checksum. Damage garbles rows, so it is the cause to name.
   */
  public void requireSound() {}

  /** Says that these bytes are text. If they are unpacked, an endless blank is then refused. */
  public void expectText() {}

  /** Returns how many bytes of the file or stream behind any unpacking are known to exist. */
  abstract long storedBytes();

  @Override
  public abstract void close();

  /** Returns the size. It reads a stream to its end. */
  public final long size() {
    return sizeUpTo(Long.MAX_VALUE);
  }

  /** Returns what a decoding makes of the bytes from an offset on. */
  public final InputBytes decoded(long from, Decoding decoding) {
    return context.own(new DecodedBytes(this, from, decoding));
  }

  /**
   * Returns what a decompressor makes of the bytes from an offset on, within the {@link Limits}.
   * Whatever it throws, other than an error of ours, is reported as damage to this kind of data.
   */
  public final InputBytes unpacked(long from, String kind, Decoding decoding) {
    return context.own(new UnpackedBytes(this, from, kind, decoding));
  }

  /** Unpacks as {@link #unpacked} does, for one reading in order, and so without a copy. */
  public final InputStream unpacking(long from, String kind, Decoding decoding) {
    return new UnpackingStream(streamFrom(from), kind, decoding, new Expansion(this));
  }

  /** Returns the bytes from an offset on. The stream need not be closed. */
  public final InputBytesStream streamFrom(long from) {
    return new InputBytesStream(this, from);
  }

  /** Returns up to {@code count} bytes from an offset on, to be read as little-endian numbers. */
  public final ByteBuffer slice(long from, int count) {
    byte[] slice = new byte[(int) Math.max(0, sizeUpTo(from + count) - from)];
    if (slice.length > 0) {
      read(from, slice, 0, slice.length);
    }
    return ByteBuffer.wrap(slice).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns up to {@code count} bytes from the start. */
  public final byte[] head(int count) {
    byte[] head = new byte[(int) sizeUpTo(count)];
    read(0, head, 0, head.length);
    return head;
  }

  /** Returns the first bytes, as one character each, to recognise a format by. */
  public final String signature() {
    return new String(head(SIGNATURE_BYTES), ISO_8859_1);
  }

  /** Returns a regular file with these bytes: the input itself, or a copy that the context owns. */
  public Path asFile() {
    return context.writeTempFile(streamFrom(0)::transferTo);
  }

  /** Copies exactly {@code count} bytes of a file. */
  final void read(FileChannel file, long offset, byte[] target, int at, int count)
      throws IOException {
    for (int done = 0; done < count; ) {
      ByteBuffer part = ByteBuffer.wrap(target, at + done, Math.min(count - done, LARGEST_READ));
      int read = file.read(part, offset + done);
      if (read < 0) {
        throw context.error("the file shrank while it was being read. Try again.");
      }
      done += read;
    }
  }

  /** Closes a file that nobody will read, so a failure loses nothing. */
  final void discard(@Nullable AutoCloseable resource) {
    if (resource != null) {
      context.release(resource);
    }
  }
}
