package io.skyline.internal.search;

import static io.skyline.internal.search.RankCodes.CODES;

import io.skyline.Memory;
import io.skyline.internal.index.DimensionalIndex;
import io.skyline.internal.memory.Buffer;
import io.skyline.internal.memory.Scratch;
import io.skyline.internal.parallel.Task;
import io.skyline.internal.work.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The lazy dimensional indexes, and a {@link Ticket} for each candidate before the stop line.
 *
 * <p>A candidate's <em>home</em> is the dimension where its code is lowest, since there the fewest
 * rows precede it. An index is only radix-partitioned by code, and ends at its last home candidate.
 */
final class IndexFronts {
  private static final int CHUNK_ROWS = 64;
  private static final int FEWEST_SLICE_ROWS = 2048;
  private static final int SLICES_PER_THREAD = 4;

  /** Keeps the slices' counters within 8 MB of heap. */
  private static final int MOST_SLICE_DIMS = 2048;

  private final Context context;
  private final RankCodes codes;
  private final DimensionalIndex entries;
  private final Buffer tickets;
  private final List<Slice> slices = new ArrayList<>();
  private final Task count = (worker, from, to) -> sliceAt(from).count(from, to);
  private final Task scatter = (worker, from, to) -> sliceAt(from).scatter(from, to);
  private long[] entryStarts = new long[0];
  private long[] ticketStarts = new long[0];
  private int[] reach = new int[0];
  private int dims;
  private long sliceRows;
  private int sliceCount;
  private int stopCode;

  IndexFronts(Context context, RankCodes codes) {
    this.context = context;
    this.codes = codes;
    entries = context.newIndex();
    tickets = context.workspace().newBuffer();
  }

  void build(long size, int dims, boolean hasStopLine) {
    this.dims = dims;
    long most = Math.min(SLICES_PER_THREAD * context.workers().threads(), MOST_SLICE_DIMS / dims);
    long wanted = context.workers().threads() == 1 ? 1 : Math.min(most, size / FEWEST_SLICE_ROWS);
    sliceRows = size / Math.max(1, wanted) + 1;
    sliceCount = (int) ((size + sliceRows - 1) / sliceRows);
    while (slices.size() < sliceCount) {
      slices.add(new Slice());
    }
    context.workers().run(size, sliceRows, count);
    stopCode = hasStopLine ? bestStopCode() : CODES - 1;
    layOutTickets();
    layOutEntries();
    context.workers().run(size, sliceRows, scatter);
  }

  /** Returns all indexes, one after another: candidate positions, keyed by code. */
  DimensionalIndex entries() {
    return entries;
  }

  /** Returns the offset of a dimension's first entry with at least this code, up to 256. */
  long entryStart(int dim, int code) {
    return entryStarts[dim * CODES + code];
  }

  Memory tickets() {
    return tickets.memory();
  }

  /** Returns the number of the first ticket whose home is this dimension, or a later one. */
  long ticketStart(int dim) {
    return ticketStarts[dim];
  }

  private Slice sliceAt(long position) {
    return slices.get((int) (position / sliceRows));
  }

  /** The row whose worst code is lowest dominates every row whose best code is above that. */
  private int bestStopCode() {
    int best = CODES;
    for (int i = 0; i < sliceCount; i++) {
      best = Math.min(best, slices.get(i).stopCode);
      context.meter().stopLineUpdates += slices.get(i).stopLineUpdates;
    }
    return best;
  }

  private void layOutTickets() {
    ticketStarts = Scratch.atLeast(ticketStarts, dims + 1);
    reach = Scratch.atLeast(reach, dims);
    long next = 0;
    for (int dim = 0; dim < dims; dim++) {
      ticketStarts[dim] = next;
      reach[dim] = -1;
      for (int i = 0; i < sliceCount; i++) {
        Slice slice = slices.get(i);
        slice.ticketCursors[dim] = next;
        for (int code = 0; code <= stopCode; code++) {
          long homes = slice.homeCounts[dim * CODES + code];
          next += homes;
          reach[dim] = homes > 0 ? Math.max(reach[dim], code) : reach[dim];
        }
      }
    }
    ticketStarts[dims] = next;
    tickets.reserve(next * Ticket.size(dims));
  }

  private void layOutEntries() {
    entryStarts = Scratch.atLeast(entryStarts, dims * CODES + 1);
    long next = 0;
    for (int bucket = 0; bucket < dims * CODES; bucket++) {
      entryStarts[bucket] = next;
      for (int i = 0; bucket % CODES <= reach[bucket / CODES] && i < sliceCount; i++) {
        long[] cursors = slices.get(i).entryCursors;
        long rows = cursors[bucket];
        cursors[bucket] = next;
        next += rows;
      }
    }
    entryStarts[dims * CODES] = next;
    entries.reset(next);
  }

  /** A range of candidates that one thread counts, and later scatters. */
  private final class Slice {
    private static final int DIM_BITS = 16;
    private static final int BUCKET_BITS = 20;

    private final Ticket ticket = new Ticket();
    long[] entryCursors = new long[0];
    long[] homeCounts = new long[0];
    long[] ticketCursors = new long[0];
    int stopCode;
    long stopLineUpdates;
    private long[] chunk = new long[0];
    private int[] reached = new int[0];

    void count(long from, long to) {
      entryCursors = Scratch.atLeast(entryCursors, dims * CODES);
      homeCounts = Scratch.atLeast(homeCounts, dims * CODES);
      ticketCursors = Scratch.atLeast(ticketCursors, dims);
      Arrays.fill(entryCursors, 0, dims * CODES, 0);
      Arrays.fill(homeCounts, 0, dims * CODES, 0);
      stopCode = CODES;
      stopLineUpdates = 0;
      for (long first = from; first < to; first += CHUNK_ROWS) {
        int rows = read(first, to);
        for (int row = 0; row < rows; row++) {
          countRow(row * codes.words());
        }
      }
    }

    private void countRow(int at) {
      int best = Integer.MAX_VALUE;
      int worst = 0;
      for (int dim = 0; dim < dims; dim++) {
        int code = RankCodes.code(chunk, at, dim);
        entryCursors[dim * CODES + code]++;
        best = Math.min(best, code << DIM_BITS | dim);
        worst = Math.max(worst, code);
      }
      homeCounts[(char) best * CODES + (best >>> DIM_BITS)]++;
      if (worst < stopCode) {
        stopCode = worst;
        stopLineUpdates++;
      }
    }

    void scatter(long from, long to) {
      reached = Scratch.atLeast(reached, CHUNK_ROWS * dims);
      for (long first = from; first < to; first += CHUNK_ROWS) {
        int rows = read(first, to);
        int listed = 0;
        for (int row = 0; row < rows; row++) {
          listed = scatterRow(first, row, listed);
        }
        for (int i = 0; i < listed; i++) {
          int bucket = reached[i] & ((1 << BUCKET_BITS) - 1);
          entries.set(entryCursors[bucket]++, first + (reached[i] >>> BUCKET_BITS), bucket % CODES);
        }
      }
    }

    /** Writes the row's ticket and lists, with no branch, the index entries that it needs. */
    private int scatterRow(long first, int row, int listedBefore) {
      int at = row * codes.words();
      int listed = listedBefore;
      int best = Integer.MAX_VALUE;
      for (int dim = 0; dim < dims; dim++) {
        int code = RankCodes.code(chunk, at, dim);
        reached[listed] = row << BUCKET_BITS | (dim * CODES + code);
        listed += (code - 1 - reach[dim]) >>> 31;
        best = Math.min(best, code << DIM_BITS | dim);
      }
      int home = (char) best;
      if (best >>> DIM_BITS <= reach[home]) {
        int size = Ticket.size(dims);
        long[] words = ticket.issue(first + row, chunk, at, dims, home);
        tickets.memory().write(ticketCursors[home]++ * size, words, 0, size);
      }
      return listed;
    }

    private int read(long first, long to) {
      context.workers().checkCancelled();
      int rows = (int) Math.min(CHUNK_ROWS, to - first);
      chunk = Scratch.atLeast(chunk, CHUNK_ROWS * codes.words());
      codes.memory().read(first * codes.words(), chunk, 0, rows * codes.words());
      return rows;
    }
  }
}
