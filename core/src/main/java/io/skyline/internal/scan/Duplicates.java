package io.skyline.internal.scan;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.sort.Pairs;
import io.skyline.internal.sort.Words;

/**
 * Collapses equal candidates into the first of them, and remembers the copies. Equal rows never
 * rule each other out, so every search would compare each pair of them.
 */
public final class Duplicates {
  private static final int CHUNK_ROWS = 64;

  /** The table starts small enough for the cache, where it stays if most rows are copies. */
  private static final int FIRST_TABLE_ROWS = 1 << 15;

  /** It grows in steps so large that filling the earlier ones costs little. */
  private static final int GROWTH = 32;

  /** A slot holds a position plus one under the top bits of its hash, or 0 if it is free. */
  private static final long POSITION_MASK = (1L << 44) - 1;

  private final Context context;
  private final Buffer table;
  private final Buffer weights;
  private final Pairs copies;
  private final long[] hashes = new long[CHUNK_ROWS];
  private long[] rows = new long[0];
  private long[] row = new long[0];
  private boolean weighted;

  public Duplicates(Context context) {
    this.context = context;
    table = context.workspace().newBuffer();
    weights = context.workspace().newBuffer();
    copies = context.newPairs();
  }

  /** Forgets the last collapse: every candidate stands for itself. */
  public void clear() {
    copies.reset(0);
    weighted = false;
  }

  /**
   * Estimates from a sample whether there are more equal pairs than rows, which is when comparing
   * them would cost more than collapsing them.
   */
  public boolean areCommon(Candidates candidates) {
    long size = candidates.size();
    long samples = Math.min(size, 4 * (long) Math.sqrt((double) size));
    long slots = slotsFor(samples);
    Memory seen = table.reserveZeroed(slots);
    row = Scratch.atLeast(row, candidates.stride());
    long repeats = 0;
    for (long i = 0; i < samples; i++) {
      candidates.read(Words.sampleOffset(i, samples, size), row, 1);
      long hash = hash(row, 0, candidates.dims()) | 1;
      long slot = hash >>> 1 & (slots - 1);
      while (seen.get(slot) != 0 && seen.get(slot) != hash) {
        slot = (slot + 1) & (slots - 1);
      }
      repeats += seen.get(slot) == hash ? 1 : 0;
      seen.set(slot, hash);
    }
    // A sample of 4 sqrt(n) holds 16 / n of all pairs.
    return repeats >= 16 || hasRuns(candidates, samples);
  }

  /** Sorted input keeps equal rows together, where an evenly spread sample takes one of each. */
  private boolean hasRuns(Candidates candidates, long samples) {
    long pairs = Math.min(samples, candidates.size() - 1) / 4;
    long equal = 0;
    for (long i = 0; i < pairs; i++) {
      long position = Words.sampleOffset(i, pairs, candidates.size() - 1);
      candidates.read(position, row, 1);
      equal += candidates.hasKeys(position + 1, row, 0) ? 1 : 0;
    }
    return equal > pairs / 16;
  }

  /**
   * Keeps only the first of each set of equal candidates.
   *
   * @param keepCopies false if the others are to count for nothing
   */
  public void collapse(Candidates candidates, boolean keepCopies) {
    long size = candidates.size();
    int stride = candidates.stride();
    long slots = slotsFor(Math.min(size, FIRST_TABLE_ROWS));
    table.reserveZeroed(slots);
    weighted = keepCopies;
    weights.reserve(keepCopies ? size : 0);
    copies.reset(keepCopies ? size : 0);
    copies.truncate(0);
    rows = Scratch.atLeast(rows, CHUNK_ROWS * stride);
    row = Scratch.atLeast(row, stride);
    long kept = 0;
    for (long first = 0; first < size; first += CHUNK_ROWS) {
      context.workers().checkCancelled(first);
      int count = (int) Math.min(CHUNK_ROWS, size - first);
      if (slotsFor(kept + count) > slots) {
        slots = slotsFor(Math.min(size, GROWTH * (kept + count)));
        rehash(candidates, kept, slots);
      }
      candidates.read(first, rows, count);
      for (int i = 0; i < count; i++) {
        hashes[i] = hash(rows, i * stride, candidates.dims());
      }
      for (int i = 0; i < count; i++) {
        kept += place(candidates, i * stride, hashes[i], slots, kept) ? 1 : 0;
      }
    }
    candidates.truncate(kept);
  }

  /** Returns how many rows the candidate at a position stands for. */
  public long weight(long position) {
    return weighted ? 1 + weights.memory().get(position) : 1;
  }

  /** Returns how many rows the last collapse removed and kept track of. Their ids ascend. */
  public long copyCount() {
    return copies.size();
  }

  public long rowIdOfCopy(long copy) {
    return copies.item(copy);
  }

  /** Returns the position of the candidate that stands for a copy. */
  public long positionOfCopy(long copy) {
    return copies.key(copy);
  }

  /** Returns true if the row is new, and then it is at position {@code next}. */
  private boolean place(Candidates candidates, int at, long hash, long slots, long next) {
    Memory seen = table.memory();
    long tag = hash & ~POSITION_MASK;
    long slot = hash & (slots - 1);
    for (long found = seen.get(slot); found != 0; found = seen.get(slot)) {
      long position = (found & POSITION_MASK) - 1;
      if ((found & ~POSITION_MASK) == tag && candidates.hasKeys(position, rows, at)) {
        if (weighted) {
          copies.add(rows[at + candidates.dims()], position);
          weights.memory().set(position, weights.memory().get(position) + 1);
        }
        return false;
      }
      slot = (slot + 1) & (slots - 1);
    }
    seen.set(slot, tag | (next + 1));
    if (weighted) {
      weights.memory().set(next, 0);
    }
    System.arraycopy(rows, at, row, 0, candidates.stride());
    candidates.write(next, row, 1);
    return true;
  }

  /** Makes a table of the rows that have been kept, which all differ. */
  private void rehash(Candidates candidates, long kept, long slots) {
    Memory seen = table.reserveZeroed(slots);
    for (long position = 0; position < kept; position++) {
      context.workers().checkCancelled(position);
      candidates.read(position, row, 1);
      long hash = hash(row, 0, candidates.dims());
      long slot = hash & (slots - 1);
      while (seen.get(slot) != 0) {
        slot = (slot + 1) & (slots - 1);
      }
      seen.set(slot, (hash & ~POSITION_MASK) | (position + 1));
    }
  }

  private static long slotsFor(long rows) {
    return Long.highestOneBit(rows + rows / 2 + 1) << 1;
  }

  /** The multiplications do not wait for each other, unlike those of a chained hash. */
  private static long hash(long[] keys, int at, int dims) {
    long hash = 0;
    for (int dim = 0; dim < dims; dim++) {
      hash = Long.rotateLeft(hash, 23) + Words.mix(keys[at + dim] + dim);
    }
    return Words.mix(hash);
  }
}
