package io.skyline.internal.search;

import io.skyline.Memory;
import io.skyline.internal.candidate.Candidates;
import io.skyline.internal.candidate.Duplicates;
import io.skyline.internal.index.DimensionalIndex;
import io.skyline.internal.kernel.BitmapKernel;
import io.skyline.internal.kernel.BitmapTile;
import io.skyline.internal.memory.Bits;
import io.skyline.internal.memory.Scratch;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of one dimension's window. Bitmaps rule out nearly all its rows at once, codes settle
 * most of the rest, and exact keys are read only where codes tie.
 */
final class WindowTile {
  private final BitmapKernel kernel;
  private final RankCodes codes;
  private final Duplicates duplicates;
  private final BitmapTile bitmaps = new BitmapTile();
  private final long[] positions;
  private final long[] hits;
  private long[] slotCodes = new long[0];
  private long[] keys = new long[0];
  private @Nullable Candidates candidates;
  private int codeWords;
  private int codesAt;
  private int leading;
  private int probes;
  private long tests;
  private long falseHits;

  WindowTile(BitmapKernel kernel, RankCodes codes, Duplicates duplicates) {
    this.kernel = kernel;
    this.codes = codes;
    this.duplicates = duplicates;
    positions = new long[kernel.tileWords() * Long.SIZE];
    hits = new long[kernel.tileWords()];
  }

  /** Takes the next rows of an index that are not dominated, and returns the offset after them. */
  long fill(Candidates candidates, DimensionalIndex index, long from, long end, Bits dominated) {
    configure(candidates);
    long offset = from;
    int size = 0;
    for (; offset < end && size < positions.length; offset++) {
      long position = index.id(offset);
      positions[size] = position;
      size += dominated.get(position) ? 0 : 1;
    }
    gatherCodes(size);
    buildBitmaps(candidates.dims(), size);
    return offset;
  }

  /** Adds this tile's dominators of a ticket's candidate to those known, stopping at a limit. */
  long countDominators(long[] tickets, int at, long known, long limit) {
    boolean hit =
        kernel.intersect(bitmaps.bits(), tickets, at + Ticket.PROBES, leading, probes, hits);
    return hit ? confirm(tickets, at, known, limit) : known;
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
    codesAt = Ticket.codesAt(candidates.dims());
    leading = Ticket.leadingProbes(candidates.dims());
    probes = Ticket.probeCount(candidates.dims());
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
    bitmaps.reset(dims, Ticket.BINS, hits.length);
    for (int dim = 0; dim < dims; dim++) {
      for (int slot = 0; slot < size; slot++) {
        bitmaps.add(slot, Ticket.bitmap(dim, RankCodes.code(slotCodes, slot * codeWords, dim)));
      }
    }
    bitmaps.seal();
  }

  private long confirm(long[] tickets, int at, long known, long limit) {
    long occupied = 0;
    for (int word = 0; word < hits.length; word++) {
      occupied |= ((hits[word] | -hits[word]) >>> 63) << word;
    }
    long dominators = known;
    for (; occupied != 0; occupied &= occupied - 1) {
      int word = Long.numberOfTrailingZeros(occupied);
      for (long left = hits[word]; left != 0; left &= left - 1) {
        int slot = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        tests++;
        if (!dominates(slot, tickets, at)) {
          falseHits++;
        } else if ((dominators += duplicates.weight(positions[slot])) >= limit) {
          return dominators;
        }
      }
    }
    return dominators;
  }

  private boolean dominates(int slot, long[] tickets, int at) {
    long worse = 0;
    long tied = 0;
    for (int word = 0; word < codeWords; word++) {
      long own = tickets[at + codesAt + word];
      long other = slotCodes[slot * codeWords + word];
      worse |= RankCodes.anyBelow(own, other);
      tied |= RankCodes.anyAtLeast(other, own);
    }
    if (worse != 0 || tied == 0) {
      return worse == 0;
    }
    long position = tickets[at + Ticket.POSITION];
    if (position == positions[slot]) {
      return false;
    }
    Candidates rows = Objects.requireNonNull(candidates);
    rows.read(position, keys, 1);
    return rows.dominates(positions[slot], keys);
  }
}
