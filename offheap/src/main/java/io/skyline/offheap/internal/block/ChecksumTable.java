package io.skyline.offheap.internal.block;

import io.skyline.offheap.internal.file.TempFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The checksums of a file being written. They wait in a scratch file until its body has ended. */
final class ChecksumTable implements AutoCloseable {
  private static final int BUFFER_BYTES = 64 << 10;

  private final Path directory;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private @Nullable FileChannel scratch;
  private long scratchBytes;
  private long fingerprint = ChecksumBlocks.FINGERPRINT_START;

  ChecksumTable(Path directory) {
    this.directory = directory;
  }

  void add(int checksum) throws IOException {
    fingerprint = ChecksumBlocks.fold(fingerprint, checksum);
    if (!buffer.putInt(checksum).hasRemaining()) {
      if (scratch == null) {
        scratch = TempFiles.open(directory);
      }
      TempFiles.writeFully(scratch, buffer.flip(), scratchBytes);
      scratchBytes += BUFFER_BYTES;
      buffer.clear();
    }
  }

  long fingerprint() {
    return ChecksumBlocks.seal(fingerprint);
  }

  /** Writes the checksums, whose number is even, and the fingerprint after them. */
  void writeTo(FileChannel output, long position) throws IOException {
    TempFiles.writeFully(output, buffer.putLong(fingerprint()).flip(), position + scratchBytes);
    for (long done = 0; scratch != null && done < scratchBytes; done += buffer.limit()) {
      if (scratch.read(buffer.clear(), done) <= 0) {
        throw new IOException("A scratch file was cut short");
      }
      TempFiles.writeFully(output, buffer.flip(), position + done);
    }
  }

  @Override
  public void close() {
    try {
      if (scratch != null) {
        scratch.close();
      }
    } catch (IOException ignored) {
      // Nothing in it is needed any more.
    }
  }
}
