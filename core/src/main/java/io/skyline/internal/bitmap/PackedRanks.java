package io.skyline.internal.bitmap;

/**
 * Compares several small ranks at once. A word is cut into lanes, one for each dimension.
 *
 * <p>The top bit of a lane is a guard, which a rank leaves clear. With the guards of {@code a} set,
 * {@code a - b} borrows from a guard exactly in the lanes where {@code a} is the smaller, and never
 * from the next lane. In lanes of four bits, for the ranks (5, 2) and (3, 4):
 *
 * <pre>
 *   a | guards   1101 1010
 *   b            0011 0100
 *   difference   1010 0110    the first guard is kept, since 5 is at least 3; the second is not
 * </pre>
 *
 * <p>An instance holds one layout of lanes. The static methods serve layouts that are constant.
 */
public final class PackedRanks {
  public static final int BYTES_PER_WORD = Long.BYTES;

  private static final long BYTE_TOPS = 0x8080_8080_8080_8080L;

  private final int rankBits;
  private final long guards;
  private final long highest;

  /** Lays out this many lanes, each a guard over {@code rankBits} bits. */
  public PackedRanks(int lanes, int rankBits) {
    this.rankBits = rankBits;
    long ones = 0;
    for (int lane = 0; lane < lanes; lane++) {
      ones |= inLane(lane, 1);
    }
    guards = ones << rankBits;
    highest = guards - ones;
  }

  /** Returns a word whose guards are set in the lanes where {@code a} is at least {@code b}. */
  public static long atLeast(long a, long b, long guards) {
    return (a | guards) - b;
  }

  /** Returns one of the one-byte ranks that start at {@code words[at]}. */
  public static int byteAt(long[] words, int at, int dim) {
    return (int) (words[at + (dim >>> 3)] >>> (dim * Byte.SIZE)) & 0xFF;
  }

  /** Returns 0 exactly when every byte of {@code a} is at least that of {@code b}. */
  public static long anyByteBelow(long a, long b) {
    return ~bytesAtLeast(a, b) & BYTE_TOPS;
  }

  /** Returns 0 exactly when every byte of {@code a} is below that of {@code b}. */
  public static long anyByteAtLeast(long a, long b) {
    return bytesAtLeast(a, b) & BYTE_TOPS;
  }

  /** A whole byte has no room for a guard. Its top bits decide, or if they are equal, the rest. */
  private static long bytesAtLeast(long a, long b) {
    return (a & ~b) | (~(a ^ b) & atLeast(a, b & ~BYTE_TOPS, BYTE_TOPS));
  }

  public long inLane(int lane, int rank) {
    return (long) rank << (lane * (rankBits + 1));
  }

  public long guards() {
    return guards;
  }

  /** Returns the word with the highest rank in every lane. */
  public long highest() {
    return highest;
  }

  public long min(long a, long b) {
    return a ^ ((a ^ b) & lanesAtLeast(a, b));
  }

  public long max(long a, long b) {
    return b ^ ((a ^ b) & lanesAtLeast(a, b));
  }

  /** Adding the highest rank carries into the guard of every lane that is not zero. */
  public boolean hasZeroLane(long word) {
    return ((word + highest) & guards) != guards;
  }

  /** Returns a word with all rank bits set in the lanes where {@code a} is at least {@code b}. */
  private long lanesAtLeast(long a, long b) {
    long kept = atLeast(a, b, guards) & guards;
    return kept - (kept >>> rankBits);
  }
}
