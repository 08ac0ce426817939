package io.skyline.internal.search;

import io.skyline.Memory;
import io.skyline.internal.bitmap.BitmapKernel;
import io.skyline.internal.bitmap.BitmapTile;
import io.skyline.internal.bitmap.PackedRanks;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.Duplicates;
import io.skyline.internal.sort.Pairs;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of one dimension's window. Bitmaps rule out nearly all its rows at once, codes settle
 * most of the rest, and exact keys are read only where codes tie.
 */
final class WindowTile {
  private final RankCodes codes;
  private final ProbeLayout layout;
  private final Duplicates duplicates;
  private final BitmapTile bitmaps = new BitmapTile();
  private final long[] positions;
  private final long[] hits;
  private long[] slotCodes = new long[0];

  /** The lowest code of the tile in each of the first eight dimensions, which cut the buckets. */
  private long corner;

  private long[] keys = new long[0];
  private @Nullable Candidates candidates;
  private int codeWords;
  private int codesAt;
  private int leading;
  private int bitmapCount;
  private long tests;
  private long falseHits;

  WindowTile(
      int tileWords, int mostRows, RankCodes codes, ProbeLayout layout, Duplicates duplicates) {
    this.layout = layout;
    this.codes = codes;
    this.duplicates = duplicates;
    positions = new long[Math.min(mostRows, tileWords * Long.SIZE)];
    hits = new long[tileWords];
  }

  /** Takes the next rows of an index that are not dominated, and returns the offset after them. */
  long fill(Candidates candidates, Pairs index, long from, long end, Bits dominated) {
    configure(candidates);
    long offset = from;
    int size = 0;
    for (; offset < end && size < positions.length; offset++) {
      long position = index.item(offset);
      positions[size] = position;
      size += dominated.get(position) ? 0 : 1;
    }
    gatherCodes(size);
    buildBitmaps(candidates.dims(), size);
    return offset;
  }

  /** Lists where the probes start that are no better than the tile's best corner. */
  int listReachable(long[] probes, int count, int size, int[] starts) {
    int listed = 0;
    for (int i = 0; i < count; i++) {
      long better = PackedRanks.anyByteBelow(probes[i * size + codesAt], corner);
      starts[listed] = i * size;
      // Only the word 0 has 64 trailing zeros, so this adds 1 for it and 0 for any other.
      listed += Long.numberOfTrailingZeros(better) >>> 6;
    }
    return listed;
  }

  /** Counts this tile's dominators of a probe's candidate, stopping at a limit. */
  long countDominators(BitmapKernel kernel, long[] probes, int at, long limit) {
    boolean hit =
        kernel.intersect(
            bitmaps.bits(), probes, at + ProbeLayout.BITMAPS, leading, bitmapCount, hits);
    return hit ? confirm(probes, at, limit) : 0;
  }

  /** Returns how many hits were checked since the tile was filled. */
  long tests() {
    return tests;
  }

  /** Returns how many of those were not dominators. */
  long falseHits() {
    return falseHits;
  }

  private void configure(Candidates candidates) {
    this.candidates = candidates;
    codeWords = codes.words();
    codesAt = layout.codesAt();
    leading = layout.leadingBitmaps();
    bitmapCount = layout.bitmapCount();
    slotCodes = Scratch.atLeast(slotCodes, positions.length * codeWords);
    keys = Scratch.atLeast(keys, candidates.stride());
    tests = 0;
    falseHits = 0;
  }

  /** A loop of its own lets these cache misses overlap. */
  private void gatherCodes(int size) {
    Memory all = codes.memory();
    for (int word = 0; word < codeWords; word++) {
      for (int slot = 0; slot < size; slot++) {
        slotCodes[slot * codeWords + word] = all.get(positions[slot] * codeWords + word);
      }
    }
  }

  private void buildBitmaps(int dims, int size) {
    bitmaps.reset(dims, layout.bins(), hits.length * Long.SIZE);
    corner = 0;
    for (int dim = 0; dim < dims; dim++) {
      long lowest = addCodes(dim, size);
      corner |= dim < PackedRanks.BYTES_PER_WORD ? lowest << (dim * Byte.SIZE) : 0;
    }
    bitmaps.seal();
  }

  private int addCodes(int dim, int size) {
    int lowest = RankCodes.CODES - 1;
    for (int slot = 0; slot < size; slot++) {
      int code = PackedRanks.byteAt(slotCodes, slot * codeWords, dim);
      bitmaps.add(slot, layout.bitmap(dim, code));
      lowest = Math.min(lowest, code);
    }
    return lowest;
  }

  private long confirm(long[] probes, int at, long limit) {
    long dominators = 0;
    for (int word = nextHit(0); word < hits.length; word = nextHit(word + 1)) {
      for (long left = hits[word]; left != 0; left &= left - 1) {
        int slot = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        tests++;
        if (!dominates(slot, probes, at)) {
          falseHits++;
        } else if ((dominators += duplicates.weight(positions[slot])) >= limit) {
          return dominators;
        }
      }
    }
    return dominators;
  }

  private int nextHit(int from) {
    int word = from;
    while (word < hits.length && hits[word] == 0) {
      word++;
    }
    return word;
  }

  private boolean dominates(int slot, long[] probes, int at) {
    long worse = 0;
    long tied = 0;
    for (int word = 0; word < codeWords; word++) {
      long own = probes[at + codesAt + word];
      long other = slotCodes[slot * codeWords + word];
      worse |= PackedRanks.anyByteBelow(own, other);
      tied |= PackedRanks.anyByteAtLeast(other, own);
    }
    if (worse != 0 || tied == 0) {
      return worse == 0;
    }
    long position = probes[at + ProbeLayout.POSITION];
    if (position == positions[slot]) {
      return false;
    }
    Candidates rows = Objects.requireNonNull(candidates);
    rows.read(position, keys, 1);
    return rows.dominates(positions[slot], keys);
  }
}
