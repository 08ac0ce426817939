package io.skyline.internal.query;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.search.SweepOrder;
import io.skyline.internal.sort.Pairs;
import io.skyline.internal.sort.Words;

/**
 * Assigns layers in two or three dimensions, along a {@link SweepOrder}. All earlier rows are no
 * worse in the first dimension, so a layer dominates a row if it covers it in the others, unless
 * the two are equal. With one other dimension a layer shrinks to its lowest key, and with two to a
 * staircase.
 */
final class LayerSweep {
  private static final int CHUNK_ROWS = 1024;

  /** The binary searches of this many rows run side by side, since each step waits for a load. */
  private static final int SIDE_BY_SIDE = 8;

  private final Context context;
  private final SweepOrder order;
  private final Staircases staircases;
  private final Buffer lowestBuffer;
  private final long[] keys = new long[SIDE_BY_SIDE];
  private final long[] starts = new long[SIDE_BY_SIDE];

  /** By layer from 0: its lowest second key so far. A deeper layer never has a lower one. */
  private Memory lowest;

  private long layerCount;
  private long layer;

  LayerSweep(Context context, SweepOrder order) {
    this.context = context;
    this.order = order;
    staircases = new Staircases(context.workspace());
    lowestBuffer = context.workspace().newBuffer();
    lowest = lowestBuffer.memory();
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
      if (!order.equalsPrevious(offset)) {
        layer = staircases.add(order.second().key(offset), last.key(offset));
      }
      layersByPosition.set(last.item(offset), layer + 1);
    }
  }

  private void sweepLowest(long from, long to, Memory layersByPosition) {
    Pairs last = order.last();
    lowest = lowestBuffer.extend(layerCount + CHUNK_ROWS);
    for (long first = from; first < to; first += SIDE_BY_SIDE) {
      int count = (int) Math.min(SIDE_BY_SIDE, to - first);
      for (int i = 0; i < count; i++) {
        keys[i] = last.key(first + i);
      }
      searchAll();
      for (int i = 0; i < count; i++) {
        if (!order.equalsPrevious(first + i)) {
          join(starts[i], keys[i]);
        }
        layersByPosition.set(last.item(first + i), layer + 1);
      }
    }
  }

  /** Finds for each key the first layer whose lowest key is above it. */
  private void searchAll() {
    Memory all = lowest;
    long[] found = starts;
    long[] sought = keys;
    for (int i = 0; i < SIDE_BY_SIDE; i++) {
      found[i] = 0;
    }
    for (long left = layerCount; left > 0; left >>>= 1) {
      long half = left - (left >>> 1);
      for (int i = 0; i < SIDE_BY_SIDE; i++) {
        found[i] += half & ~(Words.signOfLess(sought[i], all.get(found[i] + half - 1)) >> 63);
      }
    }
  }

  /**
   * Puts a row in its layer, which is {@code start} or deeper: other rows may have joined layers
   * since {@link #searchAll} found that start.
   */
  private void join(long start, long key) {
    long deeper = start;
    while (deeper < layerCount && lowest.get(deeper) <= key) {
      deeper++;
    }
    lowest.set(deeper, key);
    layer = deeper;
    layerCount = Math.max(layerCount, deeper + 1);
  }
}
