package io.skyline.internal.search;

import io.skyline.internal.bitmap.BitmapKernel;
import io.skyline.internal.bitmap.PackedRanks;

/**
 * The layout of a <em>probe</em>: all that is needed to try an undecided candidate on a tile, in
 * one record, so that a walk reads memory in sequence.
 *
 * <pre>
 *   word 0   position of the candidate
 *   word 1   dominators found so far, above 8 bits for its code in its home dimension
 *   then     the numbers of its bitmaps, most selective first, the home dimension last
 *   then     its rank codes, with unused bytes at 255
 * </pre>
 */
final class ProbeLayout {
  static final int POSITION = 0;
  static final int STATE = 1;
  static final int BITMAPS = 2;
  static final int HOME_CODE_BITS = 8;
  static final int BITMAPS_PER_WORD = Long.SIZE / BitmapKernel.NUMBER_BITS;

  /** Bins per dimension. At 24 dimensions a tile of 2,048 rows still fits in 512 KB. */
  private static final int USUAL_BIN_BITS = 6;

  /** A bitmap's number has no room for more. Only the flags of missing integers can exceed it. */
  static final int MOST_DIMS = 1 << (BitmapKernel.NUMBER_BITS - USUAL_BIN_BITS);

  /** Many rows in few dimensions lie close together, so there the bins are twice as fine. */
  private static final int MOST_FINE_DIMS = 6;

  /** Further dimensions rule out almost nothing more, and the codes catch what they would. */
  private static final int MOST_BITMAPS = 16;

  /**
   * After this many of the most selective bitmaps, a tile is usually empty, and each further one is
   * checked.
   */
  private static final int MOST_LEADING = 8;

  private int dims;
  private int binBits;

  void fit(int dims, boolean manyRows) {
    this.dims = dims;
    binBits = USUAL_BIN_BITS + (dims <= MOST_FINE_DIMS && manyRows ? 1 : 0);
  }

  int bins() {
    return 1 << binBits;
  }

  int bitmap(int dim, int code) {
    return (dim << Byte.SIZE | code) >>> (Byte.SIZE - binBits);
  }

  int bitmapCount() {
    return Math.min(dims, MOST_BITMAPS);
  }

  /** The home dimension rules out nothing until the last tiles, so it never leads. */
  int leadingBitmaps() {
    return Math.max(1, Math.min(dims - 1, MOST_LEADING));
  }

  int codesAt() {
    return BITMAPS + (bitmapCount() + BITMAPS_PER_WORD - 1) / BITMAPS_PER_WORD;
  }

  int size() {
    return codesAt() + (dims + PackedRanks.BYTES_PER_WORD - 1) / PackedRanks.BYTES_PER_WORD;
  }

  /** Returns the unused bytes of the last word of codes. */
  long padding() {
    return dims % PackedRanks.BYTES_PER_WORD == 0 ? 0 : -1L << (dims * Byte.SIZE);
  }
}
