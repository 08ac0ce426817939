package io.skyline.offheap.internal.block;

/** The unit in which files are checksummed. */
public final class ChecksumBlocks {
  /**
   * A lookup of one cell checks its whole block, so blocks are small. Much smaller, and the
   * checksum's start-up would slow a scan.
   */
  public static final int BYTES = 1024;

  static final int SHIFT = Integer.numberOfTrailingZeros(BYTES);
  static final long FINGERPRINT_START = 0xCBF2_9CE4_8422_2325L;

  private static final long FINGERPRINT_FACTOR = 0x9E37_79B9_7F4A_7C15L;

  private ChecksumBlocks() {}

  /** Rounds a number of bytes up to whole blocks. */
  public static long align(long bytes) {
    return (bytes + BYTES - 1) & -BYTES;
  }

  /** Folds the next block's checksum into a fingerprint. */
  static long fold(long fingerprint, int checksum) {
    return Long.rotateLeft(
        (fingerprint ^ Integer.toUnsignedLong(checksum)) * FINGERPRINT_FACTOR, 29);
  }

  /** Ends a fingerprint. With its top bit set, even the loss of a file's last byte changes it. */
  static long seal(long fingerprint) {
    return fingerprint | Long.MIN_VALUE;
  }
}
