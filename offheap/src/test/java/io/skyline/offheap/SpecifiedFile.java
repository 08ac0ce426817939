package io.skyline.offheap;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/** The frame of a file as {@code docs/sky-format.md} gives it, written apart from the product. */
final class SpecifiedFile {
  static final int BLOCK = 1024;
  static final int BODY_END_AT = 16;
  static final int DIRECTORY_AT = 24;

  private SpecifiedFile() {}

  static ByteBuffer view(byte[] file) {
    return ByteBuffer.wrap(file).order(LITTLE_ENDIAN);
  }

  /** Frames a body that starts with room for the header and ends with its directory. */
  static byte[] frame(byte[] body, int directoryOffset, int directoryLength) {
    byte[] bytes = new byte[body.length + (body.length / BLOCK - 1) * 4 + 8];
    ByteBuffer file = view(bytes);
    file.put(body).put(0, new byte[] {(byte) 0x89, 'S', 'K', 'Y', '\r', '\n', 0x1A, '\n'});
    file.putInt(8, 1).putLong(BODY_END_AT, body.length);
    file.putLong(DIRECTORY_AT, directoryOffset).putLong(32, directoryLength);
    reseal(bytes, body.length);
    return bytes;
  }

  /** Makes every checksum, and the fingerprint, fit the bytes that are there. */
  static void reseal(byte[] bytes, int bodyEnd) {
    ByteBuffer file = view(bytes).position(bodyEnd);
    long hash = 0xCBF29CE484222325L;
    for (int block = BLOCK; block < bodyEnd; block += BLOCK) {
      long checksum = checksum(bytes, block, BLOCK);
      file.putInt((int) checksum);
      hash = Long.rotateLeft((hash ^ checksum) * 0x9E3779B97F4A7C15L, 29);
    }
    file.putLong(hash | (1L << 63)).putLong(40, hash | (1L << 63));
    file.putInt(1020, (int) checksum(bytes, 0, 1020));
  }

  private static long checksum(byte[] bytes, int from, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, from, length);
    return crc.getValue();
  }
}
