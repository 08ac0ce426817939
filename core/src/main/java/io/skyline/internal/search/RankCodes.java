package io.skyline.internal.search;

import io.skyline.Memory;
import io.skyline.internal.bitmap.Bins;
import io.skyline.internal.bitmap.FloorSample;
import io.skyline.internal.bitmap.PackedRanks;
import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.Words;

/**
 * One byte for each key of each candidate: its approximate rank, from 0 to 255. Codes never fall as
 * keys rise, and equal keys take the rank of the end of their block. They are {@link PackedRanks},
 * eight to a word.
 */
final class RankCodes {
  static final int CODES = 256;

  private static final int MOST_SAMPLES_PER_CODE = 16;
  private static final int ROWS_PER_SAMPLE = 32;
  private static final int SEGMENTS = 4096;
  private static final int CHUNK_ROWS = 256;
  private static final int GRAIN = 1 << 11;

  private final Context context;
  private Bins[] bins = new Bins[0];
  private final Buffer buffer;
  private final PerWorker<Coder> coders;
  private final Task chooseSplitters = this::chooseSplitters;
  private final Task encode = this::encode;
  private Candidates candidates;
  private int words;

  RankCodes(Context context) {
    this.context = context;
    buffer = context.workspace().newBuffer();
    coders = new PerWorker<>(context.workers(), Coder::new);
    candidates = new Candidates(context.workspace());
  }

  void compute(Candidates candidates) {
    this.candidates = candidates;
    words = (candidates.dims() + PackedRanks.BYTES_PER_WORD - 1) / PackedRanks.BYTES_PER_WORD;
    bins = Bins.atLeast(bins, candidates.dims(), CODES);
    buffer.reserve(candidates.size() * words);
    context.workers().run(candidates.dims(), 1, chooseSplitters);
    context.workers().run(candidates.size(), context.tuning().taskRows(GRAIN), encode);
  }

  /** Returns the words that one candidate's codes take. */
  int words() {
    return words;
  }

  Memory memory() {
    return buffer.memory();
  }

  private void chooseSplitters(int worker, long dim, long unusedEnd) {
    FloorSample floors = coders.get(worker).floors;
    long affordable = candidates.size() / ROWS_PER_SAMPLE / CODES;
    int perCode = (int) Math.max(1, Math.min(MOST_SAMPLES_PER_CODE, affordable));
    int samples = perCode * CODES;
    floors.reset(samples);
    for (int i = 0; i < samples; i++) {
      floors.set(i, candidates.key(Words.sampleOffset(i, samples, candidates.size()), (int) dim));
    }
    floors.teach(bins[(int) dim], 0, CODES, SEGMENTS);
  }

  private void encode(int worker, long from, long to) {
    Coder coder = coders.get(worker);
    for (long first = from; first < to; first += CHUNK_ROWS) {
      coder.encode(first, (int) Math.min(CHUNK_ROWS, to - first));
    }
    context.meter().report(worker, to, candidates.size());
  }

  private final class Coder {
    final FloorSample floors = new FloorSample();
    private final long[] keys = new long[CHUNK_ROWS];
    private final int[] found = new int[CHUNK_ROWS];
    private long[] rows = new long[0];
    private long[] packed = new long[0];

    void encode(long first, int count) {
      rows = Scratch.atLeast(rows, CHUNK_ROWS * candidates.stride());
      packed = Scratch.atLeast(packed, CHUNK_ROWS * words);
      candidates.read(first, rows, count);
      for (int dim = 0; dim < candidates.dims(); dim++) {
        encodeDimension(dim, count);
      }
      buffer.memory().write(first * words, packed, 0, count * words);
    }

    private void encodeDimension(int dim, int count) {
      int stride = candidates.stride();
      for (int i = 0; i < count; i++) {
        keys[i] = rows[i * stride + dim];
      }
      bins[dim].binAll(keys, 0, count, found);
      long kept = dim % PackedRanks.BYTES_PER_WORD == 0 ? 0 : -1;
      for (int i = 0; i < count; i++) {
        int at = i * words + dim / PackedRanks.BYTES_PER_WORD;
        packed[at] = (packed[at] & kept) | (long) found[i] << (dim * Byte.SIZE);
      }
    }
  }
}
