package io.skyline.internal.search;

import io.skyline.internal.bitmap.BitmapKernel;
import io.skyline.internal.runtime.Scratch;

/**
 * Writes the {@linkplain ProbeLayout probes} of a chunk of candidates. Each one's bitmaps are
 * sorted by an insertion network that runs across the chunk, so every loop is long and has no
 * branch, and the JIT vectorizes most.
 */
final class ProbeEncoder {
  private static final int NUMBER_MASK = (1 << BitmapKernel.NUMBER_BITS) - 1;

  /** By place and row: a code above its dimension. The last array takes what falls off the end. */
  private int[][] sorted = new int[0][];

  private long[] probes = new long[0];

  /** Returns the probes one after another, in an array that the next call reuses. */
  long[] encode(ProbeLayout layout, CodeChunk chunk) {
    int rows = chunk.rows();
    int bitmapCount = layout.bitmapCount();
    sorted = Scratch.atLeast(sorted, bitmapCount + 1, CodeChunk.MOST_ROWS);
    probes = Scratch.atLeast(probes, CodeChunk.MOST_ROWS * layout.size());
    for (int dim = 0; dim < chunk.dims(); dim++) {
      int[] incoming = sorted[Math.min(dim, bitmapCount)];
      chunk.unpackTagged(dim, incoming);
      for (int place = 0; place < Math.min(dim, bitmapCount); place++) {
        order(sorted[place], incoming, rows);
      }
    }
    writeHeads(layout, chunk);
    for (int index = 0; index < bitmapCount; index++) {
      writeBitmap(layout, index, sorted[(index + 1) % bitmapCount], rows);
    }
    return probes;
  }

  /** Returns a row's best code above its home dimension. */
  int home(int row) {
    return sorted[0][row];
  }

  /** Swaps where needed: {@code excess} is {@code a - b} if that is positive, or else 0. */
  private static void order(int[] lesser, int[] greater, int rows) {
    for (int row = 0; row < rows; row++) {
      int a = lesser[row];
      int b = greater[row];
      int excess = (a - b) & (b - a) >> 31;
      lesser[row] = a - excess;
      greater[row] = b + excess;
    }
  }

  private void writeHeads(ProbeLayout layout, CodeChunk chunk) {
    int size = layout.size();
    for (int row = 0; row < chunk.rows(); row++) {
      probes[row * size + ProbeLayout.POSITION] = chunk.first() + row;
      probes[row * size + ProbeLayout.STATE] = CodeChunk.codeOf(home(row));
    }
    int words = size - layout.codesAt();
    for (int word = 0; word < words; word++) {
      long padding = word == words - 1 ? layout.padding() : 0;
      for (int row = 0; row < chunk.rows(); row++) {
        probes[row * size + layout.codesAt() + word] = chunk.word(row, word) | padding;
      }
    }
  }

  private void writeBitmap(ProbeLayout layout, int index, int[] tagged, int rows) {
    int size = layout.size();
    int at = ProbeLayout.BITMAPS + index / ProbeLayout.BITMAPS_PER_WORD;
    int shift = index % ProbeLayout.BITMAPS_PER_WORD * BitmapKernel.NUMBER_BITS;
    long earlier = (1L << shift) - 1;
    for (int row = 0; row < rows; row++) {
      int bitmap = layout.bitmap(CodeChunk.dimOf(tagged[row]), CodeChunk.codeOf(tagged[row]));
      int word = row * size + at;
      probes[word] = (probes[word] & earlier) | (long) (bitmap & NUMBER_MASK) << shift;
    }
  }
}
