package io.skyline.offheap.internal.block;

import io.skyline.offheap.internal.memory.NativeMapping;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/**
 * Checks blocks against their checksums, for one thread. It works on a copy, because the JVM
 * survives a fault in a copy from a truncated mapping, but not in its checksum routine.
 */
final class BlockChecker {
  /** The copy stays in the first-level cache. */
  static final int MOST_BLOCKS = 8;

  private static final ThreadLocal<BlockChecker> PER_THREAD =
      ThreadLocal.withInitial(BlockChecker::new);

  private final byte[] blocks = new byte[MOST_BLOCKS * ChecksumBlocks.BYTES];
  private final ByteBuffer expected =
      ByteBuffer.allocate(MOST_BLOCKS * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final CRC32C crc = new CRC32C();

  private BlockChecker() {}

  static BlockChecker current() {
    return PER_THREAD.get();
  }

  /** Returns how many of {@code count} blocks, from the first on, match their checksums. */
  int countSound(NativeMapping mapping, BlockFileHeader header, long firstBlock, int count) {
    mapping.read(header.checksumOffset(firstBlock), expected.array(), count * Integer.BYTES);
    mapping.read(firstBlock << ChecksumBlocks.SHIFT, blocks, count * ChecksumBlocks.BYTES);
    for (int i = 0; i < count; i++) {
      crc.reset();
      crc.update(blocks, i * ChecksumBlocks.BYTES, ChecksumBlocks.BYTES);
      if ((int) crc.getValue() != checksum(i)) {
        return i;
      }
    }
    return count;
  }

  /** Returns the stored checksum of one of the blocks just checked. */
  int checksum(int index) {
    return expected.getInt(index * Integer.BYTES);
  }
}
