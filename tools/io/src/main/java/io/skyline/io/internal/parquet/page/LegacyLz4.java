package io.skyline.io.internal.parquet.page;

import io.airlift.compress.MalformedInputException;
import io.airlift.compress.lz4.Lz4Decompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;

/**
 * The codec {@code LZ4}, which writers took to mean three things: Hadoop's blocks, an LZ4 frame, or
 * one raw block. A page does not say which it is, so they are tried in that order.
 */
final class LegacyLz4 {
  private static final int FRAME_MAGIC = 0x04224D18;

  private LegacyLz4() {}

  /** Expands a page that should have {@code size} bytes, and returns how many it has. */
  static int expand(byte[] source, int at, int length, byte[] target, int size) throws IOException {
    if (expandsAsHadoop(ByteBuffer.wrap(source, at, length), target, size)) {
      return size;
    }
    if (length >= Integer.BYTES && ByteBuffer.wrap(source).getInt(at) == FRAME_MAGIC) {
      InputStream frame = new ByteArrayInputStream(source, at, length);
      return Compression.drain(new FramedLZ4CompressorInputStream(frame), target, size);
    }
    return new Lz4Decompressor().decompress(source, at, length, target, 0, size);
  }

  /**
   * Each of Hadoop's blocks has its expanded size, and then as many raw blocks as make up that
   * size, each after its own length. The numbers are big-endian.
   */
  private static boolean expandsAsHadoop(ByteBuffer page, byte[] target, int size) {
    int done = 0;
    long blockEnd = 0;
    while (page.remaining() >= Integer.BYTES && blockEnd <= size) {
      long number = Integer.toUnsignedLong(page.getInt());
      if (done == blockEnd) {
        blockEnd += number;
        continue;
      }
      if (number == 0 || number > page.remaining()) {
        return false;
      }
      int count = expandBlock(PageBytes.take(page, number), target, done, (int) blockEnd - done);
      if (count < 0) {
        return false;
      }
      done += count;
    }
    return done == size && blockEnd == size && !page.hasRemaining();
  }

  /** Returns the expanded size, or -1 if this is no raw block that fits the room. */
  private static int expandBlock(ByteBuffer block, byte[] target, int at, int room) {
    try {
      return new Lz4Decompressor()
          .decompress(block.array(), block.arrayOffset(), block.remaining(), target, at, room);
    } catch (MalformedInputException notABlock) {
      return -1;
    }
  }
}
