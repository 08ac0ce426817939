package io.skyline.io.internal.parquet.file;

import io.skyline.SkylineException;
import io.skyline.io.internal.source.InputBytes;
import java.nio.ByteBuffer;
import shaded.parquet.org.apache.thrift.TBase;
import shaded.parquet.org.apache.thrift.TConfiguration;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.transport.TTransport;

/**
 * Reads a range of a file from start to end. It tells Thrift exactly how many bytes are left, so a
 * damaged length is refused before anything is allocated for it.
 */
public final class FileSlice extends TTransport {
  private static final int BUFFER_BYTES = 4096;

  private final InputBytes file;
  private final long end;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
  private long unbuffered;

  public FileSlice(InputBytes file, long start, long length) {
    this.file = file;
    this.unbuffered = start;
    this.end = start + length;
  }

  /** Fills a Thrift structure with the next bytes. */
  public <T extends TBase<?, ?>> T readInto(T structure, String what) {
    long limit = remaining();
    try {
      structure.read(new NewerNumbers(this, limit));
      return structure;
    } catch (SkylineException unreadable) {
      throw unreadable;
    } catch (ParquetProblem problem) {
      throw problem.isDamage() ? ParquetProblem.damaged(what + " cannot be decoded") : problem;
    } catch (TException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // Thrift recurses, and allocates, as the bytes tell it to.
      throw ParquetProblem.damaged(what + " cannot be decoded");
    }
  }

  public long remaining() {
    return end - unbuffered + buffer.remaining();
  }

  @Override
  public int read(byte[] target, int at, int length) {
    checkReadBytesAvailable(length);
    int buffered = Math.min(length, buffer.remaining());
    buffer.get(target, at, buffered);
    int rest = length - buffered;
    if (rest >= BUFFER_BYTES) {
      fetch(target, at + buffered, rest);
    } else if (rest > 0) {
      int size = (int) Math.min(BUFFER_BYTES, end - unbuffered);
      fetch(buffer.array(), 0, size);
      buffer.clear().limit(size).get(target, at + buffered, rest);
    }
    return length;
  }

  @Override
  public void checkReadBytesAvailable(long bytes) {
    ParquetProblem.require(bytes >= 0 && bytes <= remaining(), "it ends too soon");
  }

  public void skip(int length) {
    checkReadBytesAvailable(length);
    int buffered = Math.min(length, buffer.remaining());
    buffer.position(buffer.position() + buffered);
    unbuffered += length - buffered;
  }

  private void fetch(byte[] target, int at, int length) {
    file.read(unbuffered, target, at, length);
    unbuffered += length;
  }

  @Override
  public TConfiguration getConfiguration() {
    return TConfiguration.DEFAULT;
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public void open() {}

  @Override
  public void close() {}

  @Override
  public void updateKnownMessageSize(long size) {}

  @Override
  public void write(byte[] bytes, int at, int length) {
    throw new UnsupportedOperationException("A slice is read-only.");
  }
}
