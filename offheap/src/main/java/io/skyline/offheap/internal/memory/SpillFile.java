package io.skyline.offheap.internal.memory;

import io.skyline.MemoryLimitException;
import io.skyline.offheap.internal.file.FileErrors;
import io.skyline.offheap.internal.file.TempFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.agrona.BitUtil;

/** Working memory in a mapped temporary file. */
final class SpillFile {
  /** Mappings come in whole pages, and no system's page is larger. */
  private static final long PAGE_BYTES = 64 << 10;

  private SpillFile() {}

  static Region map(Path directory, long bytes) {
    long length = BitUtil.align(Math.max(1, bytes), PAGE_BYTES);
    try (FileChannel channel = TempFiles.open(directory)) {
      reserve(channel, directory, length);
      Region region = Region.map(channel, FileChannel.MapMode.READ_WRITE, length);
      Linux.adviseHugePages(region.address(), length);
      return region;
    } catch (IOException failure) {
      throw new MemoryLimitException(
          ("The work exceeds the memory budget, and a temporary file of %d bytes cannot be made in"
                  + " %s: %s. Raise the budget or choose another temporary folder.")
              .formatted(length, directory, FileErrors.reason(failure)));
    }
  }

  /** Takes the disk space now: a store to a mapped hole on a full disk would be a SIGBUS. */
  private static void reserve(FileChannel channel, Path directory, long length) throws IOException {
    long free = directory.toFile().getUsableSpace();
    if (free > 0 && free < length) {
      throw new IOException("No space left on device");
    }
    if (Linux.reserve(channel, length)) {
      return;
    }
    ByteBuffer zeros = ByteBuffer.allocate((int) PAGE_BYTES);
    for (long position = 0; position < length; position += PAGE_BYTES) {
      TempFiles.writeFully(channel, zeros.clear(), position);
    }
  }
}
