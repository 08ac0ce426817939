package io.skyline.offheap.internal.block;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.skyline.offheap.internal.file.FileKind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;

/**
 * The first block of a file. The body follows it, then the body's checksums, then the fingerprint.
 *
 * <pre>
 *      0  magic              8
 *      8  version            4
 *     16  body end           8   an odd number of blocks, so that the checksums end on a word
 *     24  directory offset   8
 *     32  directory length   8
 *     40  fingerprint        8
 *   1020  CRC32C of the bytes before it
 * </pre>
 */
record BlockFileHeader(long bodyEnd, long directoryOffset, long directoryLength, long fingerprint) {
  static final int VERSION = 1;

  private static final int VERSION_AT = 8;
  private static final int BODY_END_AT = 16;
  private static final int DIRECTORY_OFFSET_AT = 24;
  private static final int DIRECTORY_LENGTH_AT = 32;
  private static final int FINGERPRINT_AT = 40;
  private static final int CHECKSUM_AT = ChecksumBlocks.BYTES - Integer.BYTES;
  private static final long LARGEST_BODY_END = 1L << 46;

  /** Reads a header, and checks it and the length of its file. */
  static BlockFileHeader read(FileChannel channel, FileOrigin origin) throws IOException {
    ByteBuffer block = ByteBuffer.allocate(ChecksumBlocks.BYTES).order(LITTLE_ENDIAN);
    int count = 0;
    while (count >= 0 && block.hasRemaining()) {
      count = channel.read(block);
    }
    checkFrame(block, origin);
    BlockFileHeader header =
        new BlockFileHeader(
            block.getLong(BODY_END_AT),
            block.getLong(DIRECTORY_OFFSET_AT),
            block.getLong(DIRECTORY_LENGTH_AT),
            block.getLong(FINGERPRINT_AT));
    header.checkAgainst(channel.size(), origin);
    return header;
  }

  ByteBuffer toBytes(FileKind kind) {
    ByteBuffer block = ByteBuffer.allocate(ChecksumBlocks.BYTES).order(LITTLE_ENDIAN);
    block.putLong(0, kind.magic()).putInt(VERSION_AT, VERSION).putLong(BODY_END_AT, bodyEnd);
    block.putLong(DIRECTORY_OFFSET_AT, directoryOffset);
    block.putLong(DIRECTORY_LENGTH_AT, directoryLength);
    block.putLong(FINGERPRINT_AT, fingerprint);
    return block.putInt(CHECKSUM_AT, checksum(block));
  }

  /** Returns where a block's checksum is. Block 0, the header, has none there. */
  long checksumOffset(long block) {
    return bodyEnd + (block - 1) * Integer.BYTES;
  }

  long blockCount() {
    return bodyEnd >>> ChecksumBlocks.SHIFT;
  }

  long fileLength() {
    return checksumOffset(blockCount()) + Long.BYTES;
  }

  /** Returns whether a range of bytes lies within the body. */
  boolean holds(long offset, long length) {
    return offset >= ChecksumBlocks.BYTES && length >= 0 && length <= bodyEnd - offset;
  }

  /** The version comes before the checksum, since a later version may keep that elsewhere. */
  private static void checkFrame(ByteBuffer block, FileOrigin origin) {
    byte[] magic = new byte[Long.BYTES];
    block.get(0, magic);
    if (!origin.kind().begins(magic, block.position())) {
      throw origin.foreign();
    }
    long version = Integer.toUnsignedLong(block.getInt(VERSION_AT));
    if (version > VERSION) {
      throw origin.tooNew(version);
    }
    if (block.hasRemaining()) {
      throw origin.truncated("it ends within its header");
    }
    if (version != VERSION || block.getInt(CHECKSUM_AT) != checksum(block)) {
      throw origin.corrupt("its header fails its checksum");
    }
  }

  private void checkAgainst(long actualLength, FileOrigin origin) {
    boolean possible =
        bodyEnd <= LARGEST_BODY_END
            && bodyEnd % (2 * ChecksumBlocks.BYTES) == ChecksumBlocks.BYTES
            && holds(directoryOffset, directoryLength)
            && fingerprint == ChecksumBlocks.seal(fingerprint);
    if (!possible) {
      throw origin.corrupt("its header is impossible");
    }
    if (actualLength != fileLength()) {
      String evidence = "it has %d bytes instead of %d".formatted(actualLength, fileLength());
      throw actualLength < fileLength() ? origin.truncated(evidence) : origin.corrupt(evidence);
    }
  }

  private static int checksum(ByteBuffer block) {
    CRC32C crc = new CRC32C();
    crc.update(block.slice(0, CHECKSUM_AT));
    return (int) crc.getValue();
  }
}
