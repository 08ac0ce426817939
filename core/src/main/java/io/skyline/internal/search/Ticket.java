package io.skyline.internal.search;

import io.skyline.internal.kernel.BitmapKernel;
import io.skyline.internal.memory.Scratch;
import java.util.Arrays;

/**
 * The layout of an undecided candidate: all that a probe needs, so that lanes read in sequence.
 *
 * <pre>
 *   word 0   position of the candidate
 *   word 1   dominators found so far, above 8 bits for its code in its home dimension
 *   then     its probes, most selective first, the home dimension last
 *   then     its rank codes, with unused bytes at 255
 * </pre>
 */
final class Ticket {
  static final int POSITION = 0;
  static final int STATE = 1;
  static final int PROBES = 2;
  static final int HOME_CODE_BITS = 8;

  /** Bins per dimension. At 24 dimensions a tile of 2,048 rows still fits in 512 KB. */
  static final int BINS = 64;

  /** A probe has no room for more. Only the flags of missing integers can exceed it. */
  static final int MOST_DIMS = (1 << BitmapKernel.PROBE_BITS) / BINS;

  /** Further dimensions rule out almost nothing more, and the codes catch what they would. */
  private static final int MOST_PROBES = 16;

  /** After this many of the most selective bitmaps, a tile is usually empty. */
  private static final int MOST_LEADING = 10;

  private static final int PROBES_PER_WORD = Long.SIZE / BitmapKernel.PROBE_BITS;
  private static final int ORDER_SHIFT = 4;

  private final int[] orderStarts = new int[RankCodes.CODES >> ORDER_SHIFT];
  private int[] probes = new int[0];
  private long[] words = new long[0];

  static int probeCount(int dims) {
    return Math.min(dims, MOST_PROBES);
  }

  /** The home dimension rules out nothing until the last tile, so it never leads. */
  static int leadingProbes(int dims) {
    return Math.max(1, Math.min(dims - 1, MOST_LEADING));
  }

  static int codesAt(int dims) {
    return PROBES + (probeCount(dims) + PROBES_PER_WORD - 1) / PROBES_PER_WORD;
  }

  static int size(int dims) {
    return codesAt(dims) + (dims + RankCodes.PER_WORD - 1) / RankCodes.PER_WORD;
  }

  static int bitmap(int dim, int code) {
    return dim * BINS + code / (RankCodes.CODES / BINS);
  }

  /** Returns a ticket in an array that the next call reuses. */
  long[] issue(long position, long[] codes, int at, int dims, int home) {
    int size = size(dims);
    int codesAt = codesAt(dims);
    words = Scratch.atLeast(words, size);
    probes = Scratch.atLeast(probes, dims);
    words[POSITION] = position;
    words[STATE] = RankCodes.code(codes, at, home);
    listProbes(codes, at, dims, home);
    long packed = 0;
    for (int index = probeCount(dims) - 1; index >= 0; index--) {
      packed = packed << BitmapKernel.PROBE_BITS | probes[index];
      words[PROBES + index / PROBES_PER_WORD] = packed;
    }
    for (int word = codesAt; word < size; word++) {
      words[word] = codes[at + word - codesAt];
    }
    words[size - 1] |= dims % RankCodes.PER_WORD == 0 ? 0 : -1L << (dims * Byte.SIZE);
    return words;
  }

  private void listProbes(long[] codes, int at, int dims, int home) {
    if (dims - 1 <= MOST_LEADING) {
      for (int dim = 0; dim < dims; dim++) {
        probes[dim] = bitmap(dim, RankCodes.code(codes, at, dim));
      }
    } else {
      sortProbes(codes, at, dims, home);
    }
    int homeAt = dims - 1 <= MOST_LEADING ? home : 0;
    int homeProbe = probes[homeAt];
    int last = probeCount(dims) - 1;
    for (int index = homeAt; index < last; index++) {
      probes[index] = probes[index + 1];
    }
    probes[last] = homeProbe;
  }

  /** A counting sort by the top bits of the code, with the home dimension first. */
  private void sortProbes(long[] codes, int at, int dims, int home) {
    Arrays.fill(orderStarts, 0);
    for (int dim = 0; dim < dims; dim++) {
      orderStarts[RankCodes.code(codes, at, dim) >> ORDER_SHIFT]++;
    }
    for (int bucket = 0, start = 0; bucket < orderStarts.length; bucket++) {
      int count = orderStarts[bucket];
      orderStarts[bucket] = start;
      start += count;
    }
    for (int i = 0, dim = home; i < dims; i++, dim = dim + 1 == dims ? 0 : dim + 1) {
      int code = RankCodes.code(codes, at, dim);
      probes[orderStarts[code >> ORDER_SHIFT]++] = bitmap(dim, code);
    }
  }
}
