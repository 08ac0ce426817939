package io.skyline.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.skyline.SkylineException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An input that can be read at any offset and more than once: a file, or a copy of a stream. It is
 * read and not mapped, so a file that shrinks gives an error and not a crash. Thread-safe.
 */
public final class InputBytes {
  /** A longer stream is copied to a temporary file. */
  private static final int LARGEST_ON_HEAP = 4 << 20;

  /** The JDK keeps a native buffer as large as a thread's largest read. */
  private static final int LARGEST_READ = 1 << 20;

  /** Enough for the magic of every format, and for the white space before JSON. */
  public static final int SIGNATURE_BYTES = 1024;

  private final SourceContext context;
  private final @Nullable Path file;
  private final @Nullable FileChannel channel;
  private final byte[] array;
  private final long size;

  private InputBytes(
      SourceContext context,
      @Nullable Path file,
      @Nullable FileChannel channel,
      byte[] array,
      long size) {
    this.context = context;
    this.file = file;
    this.channel = channel;
    this.array = array;
    this.size = size;
  }

  /** Opens a regular file, which the context closes. */
  public static InputBytes open(Path file, SourceContext context) throws IOException {
    FileChannel channel = context.own(FileChannel.open(file));
    return new InputBytes(context, file, channel, new byte[0], channel.size());
  }

  /** Copies a stream to its end. A temporary file has no name, so nothing can be left behind. */
  public static InputBytes copyOf(InputStream stream, SourceContext context) throws IOException {
    byte[] buffer = stream.readNBytes(LARGEST_ON_HEAP);
    if (buffer.length < LARGEST_ON_HEAP) {
      return new InputBytes(context, null, null, buffer, buffer.length);
    }
    FileChannel copy = temporaryFile(context);
    long size = 0;
    for (int count = buffer.length; count > 0; count = stream.readNBytes(buffer, 0, LARGEST_READ)) {
      write(copy, ByteBuffer.wrap(buffer, 0, count), context);
      size += count;
    }
    return new InputBytes(context, null, copy, new byte[0], size);
  }

  public long size() {
    return size;
  }

  /** Returns up to {@code count} bytes from the start. */
  public byte[] head(int count) {
    byte[] head = new byte[(int) Math.min(count, size)];
    read(0, head, 0, head.length);
    return head;
  }

  /** Returns the first bytes, as one character each, to recognise a format by. */
  public String signature() {
    return new String(head(SIGNATURE_BYTES), ISO_8859_1);
  }

  /** Returns a regular file with these bytes: the input itself, or a copy that the context owns. */
  public Path asFile() {
    if (file != null) {
      return file;
    }
    try {
      Path copy = createTempFile(context);
      copy.toFile().deleteOnExit();
      context.own(() -> Files.deleteIfExists(copy));
      try (OutputStream out = Files.newOutputStream(copy)) {
        stream(0, "copying").transferTo(out);
      }
      return copy;
    } catch (IOException e) {
      throw noRoom(context, e);
    }
  }

  /** Copies exactly {@code count} bytes. */
  public void read(long offset, byte[] target, int at, int count) {
    if (channel == null) {
      System.arraycopy(array, (int) offset, target, at, count);
      return;
    }
    try {
      for (int done = 0; done < count; ) {
        ByteBuffer part = ByteBuffer.wrap(target, at + done, Math.min(count - done, LARGEST_READ));
        int read = channel.read(part, offset + done);
        if (read < 0) {
          throw context.error("the file shrank while it was being read. Try again.");
        }
        done += read;
      }
    } catch (IOException e) {
      throw context.unreadable(e);
    }
  }

  /** Returns the bytes from an offset on as a stream, which reports its progress as a phase. */
  public InputStream stream(long from, String phase) {
    return new InputBytesStream(this, from, phase, context.options().progress());
  }

  /** Returns the failure to keep a temporary copy, which is no fault of the input. */
  private static SkylineException noRoom(SourceContext context, IOException cause) {
    return new SkylineException(
        "Cannot keep a copy of %s in %s (%s). Give another folder with --temp-dir."
            .formatted(context.name(), context.options().tempDir(), cause.getMessage()),
        cause);
  }

  private static Path createTempFile(SourceContext context) throws IOException {
    return Files.createTempFile(context.options().tempDir(), "skyline-input-", ".tmp");
  }

  private static FileChannel temporaryFile(SourceContext context) {
    try {
      return context.own(FileChannel.open(createTempFile(context), READ, WRITE, DELETE_ON_CLOSE));
    } catch (IOException e) {
      throw noRoom(context, e);
    }
  }

  private static void write(FileChannel file, ByteBuffer bytes, SourceContext context) {
    try {
      while (bytes.hasRemaining()) {
        file.write(bytes);
      }
    } catch (IOException e) {
      throw noRoom(context, e);
    }
  }
}
