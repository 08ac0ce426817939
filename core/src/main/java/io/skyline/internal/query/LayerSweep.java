package io.skyline.internal.query;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.Memory;
import io.skyline.internal.bitmap.Bins;
import io.skyline.internal.bitmap.FloorSample;
import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.search.SweepOrder;
import io.skyline.internal.sort.Words;

/**
 * Assigns layers in two or three dimensions, along a {@link SweepOrder}. All earlier rows are no
 * worse in the first dimension, so a layer dominates a row if it covers it in the others, unless
 * the two are equal. With one other dimension the layers shrink to {@link LowestKeys}, and with two
 * to {@link BinnedStaircases}.
 */
final class LayerSweep {
  private static final int CHUNK_ROWS = 256 * LowestKeys.SIDE_BY_SIDE;
  private static final int MOST_BINS = 128;
  private static final int ROWS_PER_BIN = 16;
  private static final int SEGMENTS_PER_BIN = 16;

  private final Context context;
  private final SweepOrder order;
  private final LowestKeys lowestKeys;
  private final BinnedStaircases staircases;
  private final Bins stepBins = new Bins(MOST_BINS);
  private final FloorSample floors = new FloorSample();
  private final long[] chunk = new long[CHUNK_ROWS * ENTRY_WORDS];
  private final long[] steps = new long[CHUNK_ROWS];
  private final int[] bins = new int[CHUNK_ROWS];
  private long lastLayer;

  LayerSweep(Context context, SweepOrder order) {
    this.context = context;
    this.order = order;
    lowestKeys = new LowestKeys(context);
    staircases = new BinnedStaircases(context);
  }

  void assign(Candidates candidates, Memory layersByPosition) {
    order.build(candidates);
    if (order.hasThird()) {
      staircases.reset(learnStepBins());
    } else {
      lowestKeys.clear();
    }
    for (long from = 0; from < order.size(); from += CHUNK_ROWS) {
      context.workers().checkCancelled();
      int count = (int) Math.min(CHUNK_ROWS, order.size() - from);
      if (order.hasThird()) {
        sweepStaircases(from, count);
      } else {
        order.last().read(from, chunk, count);
        lowestKeys.addAll(chunk, count);
      }
      storeLayers(count, layersByPosition);
      context.meter().report(0, from + count, order.size());
    }
  }

  /** Returns the number of bins. */
  private int learnStepBins() {
    int count = Scratch.roomFor((int) Math.min(MOST_BINS, order.size() / ROWS_PER_BIN + 2));
    while (count > 2 && !staircases.hasRoomFor(count, order.size())) {
      count /= 2;
    }
    floors.reset(count - 1);
    for (int i = 0; i < count - 1; i++) {
      floors.set(i, order.second().key(Words.sampleOffset(i, count - 1, order.size())));
    }
    floors.teach(stepBins, 0, count, count * SEGMENTS_PER_BIN);
    return count;
  }

  /** Fills the chunk with the next rows, each keyed by its layer from 0. */
  private void sweepStaircases(long from, int count) {
    order.second().read(from, chunk, count);
    for (int row = 0; row < count; row++) {
      steps[row] = chunk[row * ENTRY_WORDS + KEY];
    }
    stepBins.binAll(steps, 0, count, bins);
    order.last().read(from, chunk, count);
    staircases.reserve(count);
    for (int row = 0; row < count; row++) {
      int at = row * ENTRY_WORDS;
      if (!SweepOrder.isCopy(chunk[at + ITEM])) {
        lastLayer = staircases.add(steps[row], bins[row], chunk[at + KEY]);
      }
      chunk[at + KEY] = lastLayer;
    }
  }

  private void storeLayers(int count, Memory layersByPosition) {
    long[] rows = chunk;
    for (int at = 0; at < count * ENTRY_WORDS; at += ENTRY_WORDS) {
      layersByPosition.set(SweepOrder.position(rows[at + ITEM]), rows[at + KEY] + 1);
    }
  }
}
