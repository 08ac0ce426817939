package io.skyline.io.internal.parquet.page;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The {@code DELTA_BINARY_PACKED} encoding.
 *
 * <pre>
 * header: values per block | miniblocks per block | number of values | first value
 * block:  least delta | bit width of each miniblock | miniblocks of deltas above the least
 * </pre>
 */
final class DeltaDecoder implements Decoder {
  private final ByteBuffer data;
  private final boolean wrapsAt32Bits;
  private final long miniblocks;
  private final long miniblockLength;
  private long unread;
  private long value;
  private boolean started;

  private long leastDelta;
  private ByteBuffer widths = ByteBuffer.allocate(0);
  private ByteBuffer miniblock = widths;
  private int width;
  private long used;

  DeltaDecoder(ByteBuffer data, boolean wrapsAt32Bits) {
    this.data = data;
    this.wrapsAt32Bits = wrapsAt32Bits;
    long blockLength = PageBytes.unsignedVarint(data);
    miniblocks = PageBytes.unsignedVarint(data);
    require(
        miniblocks > 0
            && blockLength > 0
            && blockLength <= Integer.MAX_VALUE
            && blockLength % miniblocks == 0
            && (blockLength / miniblocks) % Byte.SIZE == 0,
        "a page has impossible blocks");
    miniblockLength = blockLength / miniblocks;
    unread = PageBytes.unsignedVarint(data);
    value = PageBytes.signedVarint(data);
    used = miniblockLength;
  }

  /** Returns the decoder of the 32-bit numbers that come next, and moves past them. */
  static DeltaDecoder take(ByteBuffer data) {
    ByteBuffer start = data.slice().order(ByteOrder.LITTLE_ENDIAN);
    DeltaDecoder scout = new DeltaDecoder(data, true);
    for (long left = scout.unread - 1; left > 0; left -= scout.miniblockLength) {
      scout.startMiniblock();
    }
    return new DeltaDecoder(start, true);
  }

  @Override
  public void read(long[] target, int count) {
    for (int i = 0; i < count; i++) {
      target[i] = next();
    }
  }

  long next() {
    require(unread-- > 0, "a page has too few values");
    if (started) {
      if (used == miniblockLength) {
        startMiniblock();
      }
      value += leastDelta + PageBytes.unpack(miniblock, used++, width);
    }
    started = true;
    return wrapsAt32Bits ? (int) value : value;
  }

  private void startMiniblock() {
    if (!widths.hasRemaining()) {
      leastDelta = PageBytes.signedVarint(data);
      widths = PageBytes.take(data, miniblocks);
    }
    width = widths.get();
    require(width >= 0 && width <= Long.SIZE, "a page has an impossible bit width");
    miniblock =
        PageBytes.take(data, Math.min(miniblockLength * width / Byte.SIZE, data.remaining()));
    used = 0;
  }
}
