package io.skyline.io.internal.parquet.page;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import io.skyline.io.internal.parquet.file.ParquetProblem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.jspecify.annotations.Nullable;

/** Expands the pages of chunks, into an array that it reuses. */
final class Compression {
  private static final int GZIP_BUFFER_BYTES = 1 << 16;

  private CompressionCodec codec = CompressionCodec.UNCOMPRESSED;
  private @Nullable Decompressor decompressor;
  private boolean isNative;
  private final Snappy snappy = new Snappy();
  private byte[] expanded = new byte[0];

  /**
   * Turns to the pages of another chunk, of a file that may be large enough to repay a native
   * library.
   */
  void use(CompressionCodec next, boolean isLarge) {
    boolean wasNative = isNative;
    isNative = next == CompressionCodec.ZSTD && isLarge && NativeZstd.isAvailable();
    if (next == codec && isNative == wasNative) {
      return;
    }
    decompressor =
        switch (next) {
          case UNCOMPRESSED, GZIP, SNAPPY, BROTLI, LZ4 -> null;
          case ZSTD -> isNative ? null : new ZstdDecompressor();
          case LZ4_RAW -> new Lz4Decompressor();
          default -> throw ParquetProblem.unsupportedCodec(next.name());
        };
    codec = next;
  }

  /** Returns the {@code size} bytes that the rest of {@code page} stands for. */
  ByteBuffer expand(ByteBuffer page, int size) {
    if (codec == CompressionCodec.UNCOMPRESSED || size == 0) {
      return PageBytes.take(page, size);
    }
    if (codec == CompressionCodec.SNAPPY) {
      return ByteBuffer.wrap(snappy.expand(page, size), 0, size).order(ByteOrder.LITTLE_ENDIAN);
    }
    expanded = PageMemory.atLeast(expanded, size);
    int count = expand(page.array(), page.arrayOffset() + page.position(), page.remaining(), size);
    ParquetProblem.require(count == size, "a page does not have the size it states");
    return ByteBuffer.wrap(expanded, 0, size).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Reads and closes a stream. Returns its length, or -1 if that is over {@code size}. */
  static int drain(InputStream stream, byte[] target, int size) throws IOException {
    try (stream) {
      int count = stream.readNBytes(target, 0, size);
      // Reading on to the end is what checks a checksum.
      return stream.read() < 0 ? count : -1;
    }
  }

  private int expand(byte[] source, int at, int length, int size) {
    try {
      if (isNative) {
        return NativeZstd.expand(source, at, length, expanded, size);
      }
      if (decompressor != null) {
        return decompressor.decompress(source, at, length, expanded, 0, size);
      }
      if (codec == CompressionCodec.LZ4) {
        return LegacyLz4.expand(source, at, length, expanded, size);
      }
      InputStream compressed = new ByteArrayInputStream(source, at, length);
      return drain(
          codec == CompressionCodec.BROTLI
              ? Brotli.expanding(compressed)
              : new GZIPInputStream(compressed, GZIP_BUFFER_BYTES),
          expanded,
          size);
    } catch (IOException | RuntimeException e) {
      throw ParquetProblem.damaged("a page is not valid " + codec);
    }
  }
}
