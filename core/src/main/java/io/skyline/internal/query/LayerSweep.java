package io.skyline.internal.query;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.search.SweepOrder;
import io.skyline.internal.sort.Pairs;

/**
 * Assigns layers in two or three dimensions, along a {@link SweepOrder}. All earlier rows are no
 * worse in the first dimension, so a layer dominates a row if it covers it in the others, unless
 * the two are equal. With one other dimension a layer shrinks to its lowest key, and with two to a
 * staircase.
 */
final class LayerSweep {
  private static final int CHUNK_ROWS = 1024;

  /** The binary searches of this many rows run side by side, since each step waits for a load. */
  private static final int SIDE_BY_SIDE = 4;

  private final Context context;
  private final SweepOrder order;
  private final Staircases staircases;

  /** By layer from 0: its lowest second key so far. A deeper layer never has a lower one. */
  private final Buffer lowestBuffer;

  private final long[] chunk = new long[CHUNK_ROWS * ENTRY_WORDS];
  private final long[] starts = new long[SIDE_BY_SIDE];
  private long layerCount;
  private long layer;

  LayerSweep(Context context, SweepOrder order) {
    this.context = context;
    this.order = order;
    staircases = new Staircases(context.workspace());
    lowestBuffer = context.workspace().newBuffer();
  }

  void assign(Candidates candidates, Memory layersByPosition) {
    order.build(candidates);
    staircases.clear();
    layerCount = 0;
    for (long from = 0; from < order.size(); from += CHUNK_ROWS) {
      context.workers().checkCancelled();
      long to = Math.min(from + CHUNK_ROWS, order.size());
      if (order.hasThird()) {
        sweepStaircases(from, to, layersByPosition);
      } else {
        sweepLowest(from, to, layersByPosition);
      }
      context.meter().report(0, to, order.size());
    }
  }

  private void sweepStaircases(long from, long to, Memory layersByPosition) {
    staircases.reserve(CHUNK_ROWS);
    Pairs last = order.last();
    for (long offset = from; offset < to; offset++) {
      long item = last.item(offset);
      if (!SweepOrder.isCopy(item)) {
        layer = staircases.add(order.second().key(offset), last.key(offset));
      }
      layersByPosition.set(SweepOrder.position(item), layer + 1);
    }
  }

  private void sweepLowest(long from, long to, Memory layersByPosition) {
    int count = (int) (to - from);
    order.last().read(from, chunk, count);
    Memory lowest = lowestBuffer.extend(layerCount + CHUNK_ROWS);
    long layers = layerCount;
    long found = layer;
    for (int i = 0; i < count; i++) {
      if (i % SIDE_BY_SIDE == 0) {
        findStarts(lowest, layers, i * ENTRY_WORDS + KEY);
      }
      long key = chunk[i * ENTRY_WORDS + KEY];
      long item = chunk[i * ENTRY_WORDS + ITEM];
      if (!SweepOrder.isCopy(item)) {
        // Other rows may have joined layers since the search.
        found = starts[i % SIDE_BY_SIDE];
        while (found < layers && lowest.get(found) <= key) {
          found++;
        }
        lowest.set(found, key);
        layers += found == layers ? 1 : 0;
      }
      layersByPosition.set(SweepOrder.position(item), found + 1);
    }
    layerCount = layers;
    layer = found;
  }

  /** Finds for each of the chunk's next keys the first layer whose lowest key is above it. */
  private void findStarts(Memory lowest, long layers, int at) {
    long key0 = chunk[at];
    long key1 = chunk[at + ENTRY_WORDS];
    long key2 = chunk[at + 2 * ENTRY_WORDS];
    long key3 = chunk[at + 3 * ENTRY_WORDS];
    long start0 = 0;
    long start1 = 0;
    long start2 = 0;
    long start3 = 0;
    for (long left = layers; left > 0; left >>>= 1) {
      long half = left - (left >>> 1);
      start0 = advance(lowest, start0, half, key0);
      start1 = advance(lowest, start1, half, key1);
      start2 = advance(lowest, start2, half, key2);
      start3 = advance(lowest, start3, half, key3);
    }
    starts[0] = start0;
    starts[1] = start1;
    starts[2] = start2;
    starts[3] = start3;
  }

  /** In this form the JIT uses a conditional move, not a branch. */
  private static long advance(Memory lowest, long start, long step, long key) {
    long further = start + step;
    return lowest.get(further - 1) <= key ? further : start;
  }
}
