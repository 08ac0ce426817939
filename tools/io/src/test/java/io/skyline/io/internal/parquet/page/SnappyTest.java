package io.skyline.io.internal.parquet.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.skyline.io.internal.parquet.file.ParquetProblem;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SnappyTest {
  private final SplittableRandom random = new SplittableRandom(3);
  private final Snappy snappy = new Snappy();

  @Test
  void expandsWhatALibraryPacked() {
    for (int round = 0; round < 500; round++) {
      byte[] plain = randomBytes();
      assertThat(expand(pack(plain), plain.length)).isEqualTo(plain);
    }
  }

  @Test
  void readsTheFormsThatCompressorsRarelyWrite() {
    // A literal with a length of four bytes, then a copy with a distance of four bytes.
    byte[] packed = {9, (byte) (63 << 2), 1, 0, 0, 0, 'a', 'b', (6 << 2) | 3, 2, 0, 0, 0};
    assertThat(expand(packed, 9)).asString(UTF_8).isEqualTo("ababababa");
  }

  @Test
  void damagedDataIsRefusedOrReadAsTheLibraryReadsIt() {
    int refused = 0;
    for (int round = 0; round < 4000; round++) {
      byte[] plain = randomBytes();
      byte[] packed = pack(plain);
      packed[random.nextInt(packed.length)] = (byte) random.nextInt();
      packed = Arrays.copyOf(packed, packed.length - (random.nextInt(10) == 0 ? 1 : 0));
      byte[] ours;
      try {
        ours = expand(packed, plain.length);
      } catch (ParquetProblem | BufferUnderflowException damaged) {
        refused++;
        continue;
      }
      new SnappyDecompressor().decompress(packed, 0, packed.length, plain, 0, plain.length);
      assertThat(ours).isEqualTo(plain);
    }
    assertThat(refused).isBetween(400, 3600);
  }

  private byte[] expand(byte[] packed, int size) {
    return Arrays.copyOf(snappy.expand(ByteBuffer.wrap(packed), size), size);
  }

  /** Runs of noise between copies from near and far, short and long. */
  private byte[] randomBytes() {
    byte[] bytes = new byte[1 + random.nextInt(1 << (1 + random.nextInt(17)))];
    for (int at = 0; at < bytes.length; ) {
      int distance =
          at == 0 || random.nextBoolean()
              ? 0
              : 1 + random.nextInt(Math.min(at, 1 << random.nextInt(16)));
      for (int end = Math.min(bytes.length, at + 1 + random.nextInt(1 << random.nextInt(10)));
          at < end;
          at++) {
        bytes[at] = distance == 0 ? (byte) random.nextInt() : bytes[at - distance];
      }
    }
    return bytes;
  }

  private static byte[] pack(byte[] plain) {
    SnappyCompressor compressor = new SnappyCompressor();
    byte[] packed = new byte[compressor.maxCompressedLength(plain.length)];
    return Arrays.copyOf(
        packed, compressor.compress(plain, 0, plain.length, packed, 0, packed.length));
  }
}
