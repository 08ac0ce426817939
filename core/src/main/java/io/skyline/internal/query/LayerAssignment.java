package io.skyline.internal.query;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.Keys;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.scan.CandidateOrder;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.Pairs;

/** Gives every candidate its layer: one more than the deepest layer of a row that dominates it. */
final class LayerAssignment {
  private final Context context;
  private final CandidateOrder order;
  private final Pairs index;
  private final Buffer layers;
  private final Buffer lowestByLayer;
  private final Buffer sweepBuffer;
  private final TreeLayers treeLayers;

  LayerAssignment(Context context) {
    this.context = context;
    order = new CandidateOrder(context);
    index = context.newIndex();
    layers = context.workspace().newBuffer();
    lowestByLayer = context.workspace().newBuffer();
    sweepBuffer = context.workspace().newBuffer();
    treeLayers = new TreeLayers(context);
  }

  /** Returns the layers by position, from 1. */
  Memory assign(Candidates candidates) {
    context.meter().enter(Phase.RANK);
    layers.reserve(candidates.size());
    int dims = candidates.varyingDims();
    if (dims > 2) {
      treeLayers.assign(candidates, layers.memory());
    } else {
      sweep(candidates, candidates.varyingDim(0), candidates.varyingDim(Math.max(0, dims - 1)));
    }
    return layers.memory();
  }

  /** Along the first index, a layer dominates a row if its lowest second key is not above it. */
  private void sweep(Candidates candidates, int firstDim, int secondDim) {
    order.index(candidates, firstDim, index);
    order.breakTies(candidates, index, secondDim);
    // Scattered reads and writes overlap only in loops of their own.
    Memory inOrder = sweepBuffer.reserve(index.size());
    for (long offset = 0; offset < index.size(); offset++) {
      inOrder.set(offset, candidates.key(index.id(offset), secondDim));
    }
    replaceKeysByLayers(inOrder);
    for (long offset = 0; offset < index.size(); offset++) {
      layers.memory().set(index.id(offset), inOrder.get(offset));
    }
  }

  private void replaceKeysByLayers(Memory inOrder) {
    Memory lowest = lowestByLayer.reserve(index.size());
    long layerCount = 0;
    long layer = 0;
    long previousKey = 0;
    for (long offset = 0; offset < index.size(); offset++) {
      context.workers().checkCancelled(offset);
      long key = inOrder.get(offset);
      if (offset == 0 || key != previousKey || index.key(offset) != index.key(offset - 1)) {
        layer = countAtMost(lowest, layerCount, key) + 1;
        lowest.set(layer - 1, key);
        layerCount = Math.max(layerCount, layer);
      }
      inOrder.set(offset, layer);
      previousKey = key;
    }
  }

  private static long countAtMost(Memory ascending, long size, long key) {
    long count = 0;
    for (long left = size; left > 0; left >>>= 1) {
      long half = left - (left >>> 1);
      count += half & ~(Keys.signOfLess(key, ascending.get(count + half - 1)) >> 63);
    }
    return count;
  }
}
