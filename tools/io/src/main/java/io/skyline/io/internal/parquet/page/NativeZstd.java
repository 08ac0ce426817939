package io.skyline.io.internal.parquet.page;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.util.Native;

/**
 * The reference Zstandard library, where zstd-jni is on the class path and loads. It is half as
 * fast again as the Java decoder, and needs no warming up.
 */
final class NativeZstd {
  private static final boolean IS_AVAILABLE = load();

  private NativeZstd() {}

  static boolean isAvailable() {
    return IS_AVAILABLE;
  }

  /** Returns the number of bytes written. Throws a runtime exception if the data is damaged. */
  static int expand(byte[] source, int at, int length, byte[] target, int most) {
    return (int) Zstd.decompressByteArray(target, 0, most, source, at, length);
  }

  private static boolean load() {
    try {
      Native.load();
      return true;
    } catch (LinkageError | RuntimeException unavailable) {
      return false;
    }
  }
}
