package io.skyline.offheap.internal.memory;

import io.skyline.MemoryLimitException;
import io.skyline.offheap.internal.file.FileErrors;
import io.skyline.offheap.internal.file.TempFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.agrona.BitUtil;
import org.jspecify.annotations.Nullable;

/** Working memory in mapped temporary files. Thread-safe. */
final class SpillFiles {
  /** Mappings come in whole pages, and no system's page is larger. */
  private static final long PAGE_BYTES = 64 << 10;

  /** Small requests share a file of this size, as a process may have only so many mappings. */
  private static final long SHARED_FILE_BYTES = 8 << 20;

  private static final long LARGEST_SHARED_PIECE = SHARED_FILE_BYTES / 4;

  private final Path directory;
  private final Set<Mapping> mappings = new HashSet<>();
  private @Nullable Mapping shared;

  SpillFiles(Path directory) {
    this.directory = directory;
  }

  synchronized Region allocate(long bytes) {
    long piece = BitUtil.align(bytes, BitUtil.CACHE_LINE_LENGTH);
    if (piece > LARGEST_SHARED_PIECE) {
      return cut(open(BitUtil.align(piece, PAGE_BYTES)), piece);
    }
    if (shared == null || shared.pieces == 0 || shared.used + piece > shared.length) {
      shared = open(SHARED_FILE_BYTES);
    }
    return cut(shared, piece);
  }

  /** Hands the pages back to the system's file cache, from which the next access fetches them. */
  synchronized void trim() {
    for (Mapping mapping : mappings) {
      Linux.dropSharedPages(mapping.region.address(), mapping.length);
    }
  }

  private Region cut(Mapping mapping, long bytes) {
    long address = mapping.region.address() + mapping.used;
    mapping.used += bytes;
    mapping.pieces++;
    return new Region(address, () -> giveBack(mapping));
  }

  private synchronized void giveBack(Mapping mapping) {
    if (--mapping.pieces == 0) {
      mappings.remove(mapping);
      mapping.region.release().run();
    }
  }

  private Mapping open(long length) {
    try (FileChannel channel = TempFiles.open(directory)) {
      reserve(channel, length);
      Region region = Region.map(channel, FileChannel.MapMode.READ_WRITE, length);
      Linux.adviseHugePages(region.address(), length);
      Mapping mapping = new Mapping(region, length);
      mappings.add(mapping);
      return mapping;
    } catch (IOException failure) {
      throw new MemoryLimitException(
          ("The work exceeds the memory budget, and a temporary file of %d bytes cannot be made in"
                  + " %s: %s. Raise the budget or choose another temporary folder.")
              .formatted(length, directory, FileErrors.reason(failure)));
    }
  }

  /** Takes the disk space now: a store to a mapped hole on a full disk would be a SIGBUS. */
  private void reserve(FileChannel channel, long length) throws IOException {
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

  /** One file, which lasts as long as any piece that was cut from it. */
  private static final class Mapping {
    final Region region;
    final long length;
    long used;
    long pieces;

    Mapping(Region region, long length) {
      this.region = region;
      this.length = length;
    }
  }
}
