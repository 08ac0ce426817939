package io.skyline.internal.search;

/**
 * The order within an index. Eight codes make a <em>slab</em>, and a slab is cut into 16 buckets by
 * the medians of four other dimensions. A tile then spans a bucket or two, and its best corner
 * turns away most candidates. Buckets follow a Gray code, so that neighbours share three of four
 * sides.
 */
final class Buckets {
  static final int SLAB_SHIFT = 3;
  static final int SLABS = RankCodes.CODES >> SLAB_SHIFT;
  static final int PER_SLAB = 16;
  static final int PER_INDEX = SLABS * PER_SLAB;

  private static final int SIDE_DIMS = 5;
  private static final int SIDES = 1 << SIDE_DIMS;
  private static final byte[] BY_SIDES = new byte[SIDE_DIMS * SIDES];

  static {
    for (int at = 0; at < BY_SIDES.length; at++) {
      // Leave out the side of the index's own dimension, then decode the other four as a Gray code.
      int below = (1 << (at / SIDES)) - 1;
      int others = (at & below) | (at % SIDES >> 1 & ~below);
      BY_SIDES[at] = (byte) (others ^ others >> 1 ^ others >> 2 ^ others >> 3);
    }
  }

  private Buckets() {}

  /**
   * Gathers the top bits of a row's first five codes: its side of each median. The factor has a bit
   * every seven places, which moves the top bit of byte i to bit 56 + i with no carries.
   */
  static int sides(long firstCodes) {
    return (int) (((firstCodes & 0x80_8080_8080L) * 0x0002_0408_1020_4081L) >>> 56) & (SIDES - 1);
  }

  /** Returns a row's bucket in the index of a dimension. */
  static int of(int dim, int code, int sides) {
    return (code >> SLAB_SHIFT) * PER_SLAB + BY_SIDES[Math.min(dim, SIDE_DIMS - 1) * SIDES + sides];
  }
}
