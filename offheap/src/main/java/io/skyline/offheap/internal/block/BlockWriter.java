package io.skyline.offheap.internal.block;

import io.skyline.SkylineException;
import io.skyline.offheap.internal.file.AtomicFile;
import io.skyline.offheap.internal.file.FileKind;
import io.skyline.offheap.internal.file.TempFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/**
 * Streams the body of a block file, then frames it and puts it in place. It writes through a
 * channel, not a mapping, so that a full disk is an ordinary error. Not thread-safe.
 */
public final class BlockWriter implements AutoCloseable {
  /** Aligned writes of a huge page let the system cache, and later map, the file in huge pages. */
  private static final int BUFFER_BYTES = 2 << 20;

  private static final byte[] ZERO_BLOCK = new byte[ChecksumBlocks.BYTES];

  private final AtomicFile file;
  private final FileKind kind;
  private final ChecksumTable checksums;
  private final ByteBuffer buffer =
      ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final LongBuffer bufferWords = buffer.asLongBuffer();
  private final CRC32C crc = new CRC32C();
  private long flushed;

  private BlockWriter(AtomicFile file, FileKind kind) {
    this.file = file;
    this.kind = kind;
    this.checksums = new ChecksumTable(file.directory());
    put(ZERO_BLOCK);
  }

  /** Starts a file, with the position after its header. */
  public static BlockWriter create(Path path, FileKind kind) {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new SkylineException("Cannot write " + path + ": it is not a regular file.");
    }
    return new BlockWriter(AtomicFile.create(path), kind);
  }

  /** Returns the offset in the file of the next byte. */
  public long position() {
    return flushed + buffer.position();
  }

  /** Adds bytes. */
  public void put(byte[] bytes) {
    for (int done = 0; done < bytes.length; ) {
      int run = Math.min(bytes.length - done, buffer.remaining());
      buffer.put(bytes, done, run);
      done += run;
      flushIfFull();
    }
  }

  /** Adds the first {@code count} words. The position must be a multiple of 8. */
  public void put(long[] words, int count) {
    for (int done = 0; done < count; ) {
      int run = Math.min(count - done, buffer.remaining() / Long.BYTES);
      bufferWords.put(buffer.position() / Long.BYTES, words, done, run);
      buffer.position(buffer.position() + run * Long.BYTES);
      done += run;
      flushIfFull();
    }
  }

  /** Pads with zeros to the start of a block, and returns that position. */
  public long align() {
    buffer.put(ZERO_BLOCK, 0, (int) (ChecksumBlocks.align(position()) - position()));
    flushIfFull();
    return position();
  }

  /** Ends the body with its directory, adds the frame, syncs the file and puts it in place. */
  public void commit(byte[] directory) {
    long directoryOffset = align();
    put(directory);
    if (align() % (2 * ChecksumBlocks.BYTES) == 0) {
      put(ZERO_BLOCK);
    }
    try {
      flush();
      BlockFileHeader header =
          new BlockFileHeader(flushed, directoryOffset, directory.length, checksums.fingerprint());
      checksums.writeTo(file.channel(), flushed);
      TempFiles.writeFully(file.channel(), header.toBytes(kind), 0);
    } catch (IOException cause) {
      throw file.failure(cause);
    }
    file.commit();
  }

  @Override
  public void close() {
    checksums.close();
    file.close();
  }

  private void flushIfFull() {
    try {
      if (!buffer.hasRemaining()) {
        flush();
      }
    } catch (IOException cause) {
      throw file.failure(cause);
    }
  }

  private void flush() throws IOException {
    int length = buffer.position();
    for (int at = flushed == 0 ? ChecksumBlocks.BYTES : 0;
        at < length;
        at += ChecksumBlocks.BYTES) {
      crc.reset();
      crc.update(buffer.limit(at + ChecksumBlocks.BYTES).position(at));
      checksums.add((int) crc.getValue());
    }
    if (!isAllZeros(length)) {
      TempFiles.writeFully(file.channel(), buffer.limit(length).position(0), flushed);
    }
    flushed += length;
    buffer.clear();
  }

  /** Such a stretch is left as a hole, which takes no disk space. */
  private boolean isAllZeros(int length) {
    for (int word = 0; word < length / Long.BYTES; word++) {
      if (bufferWords.get(word) != 0) {
        return false;
      }
    }
    return true;
  }
}
