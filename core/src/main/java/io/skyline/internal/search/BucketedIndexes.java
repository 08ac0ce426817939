package io.skyline.internal.search;

import static io.skyline.internal.search.RankCodes.CODES;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.sort.Pairs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What stands in for the sorted dimensional indexes, and a {@linkplain ProbeLayout probe} for each
 * candidate before the stop line.
 *
 * <p>A candidate's <em>home</em> is the dimension where its code is lowest, since there the fewest
 * rows precede it. An index is only radix-partitioned into {@link Buckets}, and ends with the slab
 * of its last home candidate.
 */
final class BucketedIndexes {
  private static final int FEWEST_SLICE_ROWS = 2048;
  private static final int SLICES_PER_THREAD = 4;

  /** Keeps the slices' counters within 12 MB of heap. */
  private static final int MOST_SLICE_DIMS = 2048;

  private final Context context;
  private final RankCodes codes;
  private final ProbeLayout layout;
  private final Pairs entries;
  private final Buffer probes;
  private final List<Slice> slices = new ArrayList<>();
  private final Task count = (worker, from, to) -> sliceAt(from).count(from, to);
  private final Task scatter = (worker, from, to) -> sliceAt(from).scatter(from, to);
  private long[] slabStarts = new long[0];
  private long[] probeStarts = new long[0];

  /** By dimension, the last slab that is indexed. */
  private int[] reach = new int[0];

  private int dims;
  private long sliceRows;
  private int sliceCount;
  private int stopCode;

  BucketedIndexes(Context context, RankCodes codes, ProbeLayout layout) {
    this.context = context;
    this.codes = codes;
    this.layout = layout;
    entries = context.newPairs();
    probes = context.workspace().newBuffer();
  }

  void build(long size, int dims, boolean hasStopLine) {
    this.dims = dims;
    long most = Math.min(SLICES_PER_THREAD * context.workers().threads(), MOST_SLICE_DIMS / dims);
    long wanted =
        context.workers().threads() == 1
            ? 1
            : Math.min(most, size / context.tuning().taskRows(FEWEST_SLICE_ROWS));
    sliceRows = size / Math.max(1, wanted) + 1;
    sliceCount = (int) ((size + sliceRows - 1) / sliceRows);
    while (slices.size() < sliceCount) {
      slices.add(new Slice());
    }
    context.workers().run(size, sliceRows, count);
    stopCode = hasStopLine ? bestStopCode() : CODES - 1;
    layOutProbes();
    layOutEntries();
    context.workers().run(size, sliceRows, scatter);
  }

  /** Returns all indexes, one after another: candidate positions, keyed by slab. */
  Pairs entries() {
    return entries;
  }

  /** Returns the offset where a slab of a dimension starts. The slab may be one past the last. */
  long slabStart(int dim, int slab) {
    return slabStarts[dim * Buckets.SLABS + slab];
  }

  Memory probes() {
    return probes.memory();
  }

  /** Returns the number of the first probe whose home is this dimension, or a later one. */
  long probeStart(int dim) {
    return probeStarts[dim];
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

  private void layOutProbes() {
    probeStarts = Scratch.atLeast(probeStarts, dims + 1);
    reach = Scratch.atLeast(reach, dims);
    long next = 0;
    for (int dim = 0; dim < dims; dim++) {
      probeStarts[dim] = next;
      reach[dim] = -1;
      for (int i = 0; i < sliceCount; i++) {
        Slice slice = slices.get(i);
        slice.probeCursors[dim] = next;
        for (int code = 0; code <= stopCode; code++) {
          long homes = slice.homeCounts[dim * CODES + code];
          next += homes;
          reach[dim] = homes > 0 ? Math.max(reach[dim], code >> Buckets.SLAB_SHIFT) : reach[dim];
        }
      }
    }
    probeStarts[dims] = next;
    probes.reserve(next * layout.size());
  }

  private void layOutEntries() {
    slabStarts = Scratch.atLeast(slabStarts, dims * Buckets.SLABS + 1);
    long next = 0;
    for (int slab = 0; slab < dims * Buckets.SLABS; slab++) {
      slabStarts[slab] = next;
      if (slab % Buckets.SLABS <= reach[slab / Buckets.SLABS]) {
        next = layOutSlab(slab * Buckets.PER_SLAB, next);
      }
    }
    slabStarts[dims * Buckets.SLABS] = next;
    entries.reset(next);
  }

  private long layOutSlab(int firstBucket, long start) {
    long next = start;
    for (int bucket = firstBucket; bucket < firstBucket + Buckets.PER_SLAB; bucket++) {
      for (int i = 0; i < sliceCount; i++) {
        long[] cursors = slices.get(i).bucketCursors;
        long rows = cursors[bucket];
        cursors[bucket] = next;
        next += rows;
      }
    }
    return next;
  }

  /** A range of candidates that one thread counts, and later scatters. */
  private final class Slice {
    private final CodeChunk chunk = new CodeChunk();
    private final ProbeEncoder encoder = new ProbeEncoder();
    private final int[] tagged = new int[CodeChunk.MOST_ROWS];
    private final int[] sides = new int[CodeChunk.MOST_ROWS];
    private final int[] best = new int[CodeChunk.MOST_ROWS];
    private final int[] worst = new int[CodeChunk.MOST_ROWS];
    private final int[] reached = new int[CodeChunk.MOST_ROWS];
    long[] bucketCursors = new long[0];
    long[] homeCounts = new long[0];
    long[] probeCursors = new long[0];
    int stopCode;
    long stopLineUpdates;

    void count(long from, long to) {
      bucketCursors = Scratch.atLeast(bucketCursors, dims * Buckets.PER_INDEX);
      homeCounts = Scratch.atLeast(homeCounts, dims * CODES);
      probeCursors = Scratch.atLeast(probeCursors, dims);
      Arrays.fill(bucketCursors, 0, dims * Buckets.PER_INDEX, 0);
      Arrays.fill(homeCounts, 0, dims * CODES, 0);
      stopCode = CODES;
      stopLineUpdates = 0;
      for (long first = from; first < to; first += CodeChunk.MOST_ROWS) {
        read(first, to);
        Arrays.fill(best, Integer.MAX_VALUE);
        Arrays.fill(worst, 0);
        for (int dim = 0; dim < dims; dim++) {
          countBuckets(dim);
        }
        countHomes();
      }
    }

    void scatter(long from, long to) {
      for (long first = from; first < to; first += CodeChunk.MOST_ROWS) {
        read(first, to);
        for (int dim = 0; dim < dims; dim++) {
          scatterEntries(dim);
        }
        scatterProbes();
      }
    }

    private void read(long first, long to) {
      context.workers().checkCancelled();
      chunk.read(codes, dims, first, to);
      for (int row = 0; row < chunk.rows(); row++) {
        sides[row] = Buckets.sides(chunk.word(row, 0));
      }
    }

    private void countBuckets(int dim) {
      int rows = chunk.rows();
      chunk.unpackTagged(dim, tagged);
      for (int row = 0; row < rows; row++) {
        bucketCursors[bucketOf(dim, row)]++;
      }
      // The minimum and maximum, in a form that the JIT vectorizes.
      for (int row = 0; row < rows; row++) {
        best[row] += (tagged[row] - best[row]) & (tagged[row] - best[row]) >> 31;
        worst[row] -= (worst[row] - tagged[row]) & (worst[row] - tagged[row]) >> 31;
      }
    }

    private void countHomes() {
      for (int row = 0; row < chunk.rows(); row++) {
        homeCounts[CodeChunk.dimOf(best[row]) * CODES + CodeChunk.codeOf(best[row])]++;
        if (CodeChunk.codeOf(worst[row]) < stopCode) {
          stopCode = CodeChunk.codeOf(worst[row]);
          stopLineUpdates++;
        }
      }
    }

    private void scatterEntries(int dim) {
      chunk.unpackTagged(dim, tagged);
      int endCode = (reach[dim] + 1) << Buckets.SLAB_SHIFT;
      int count = 0;
      for (int row = 0; row < chunk.rows(); row++) {
        reached[count] = row;
        count += (CodeChunk.codeOf(tagged[row]) - endCode) >>> 31;
      }
      for (int i = 0; i < count; i++) {
        int row = reached[i];
        int slab = CodeChunk.codeOf(tagged[row]) >> Buckets.SLAB_SHIFT;
        entries.set(bucketCursors[bucketOf(dim, row)]++, chunk.first() + row, slab);
      }
    }

    private void scatterProbes() {
      long[] encoded = encoder.encode(layout, chunk);
      int size = layout.size();
      for (int row = 0; row < chunk.rows(); row++) {
        int home = encoder.home(row);
        if (CodeChunk.codeOf(home) <= BucketedIndexes.this.stopCode) {
          long probe = probeCursors[CodeChunk.dimOf(home)]++;
          probes.memory().write(probe * size, encoded, row * size, size);
        }
      }
    }

    private int bucketOf(int dim, int row) {
      return dim * Buckets.PER_INDEX + Buckets.of(dim, CodeChunk.codeOf(tagged[row]), sides[row]);
    }
  }
}
