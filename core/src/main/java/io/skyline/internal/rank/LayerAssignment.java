package io.skyline.internal.rank;

import io.skyline.Memory;
import io.skyline.internal.candidate.CandidateOrder;
import io.skyline.internal.candidate.Candidates;
import io.skyline.internal.index.DimensionalIndex;
import io.skyline.internal.memory.Buffer;
import io.skyline.internal.search.Sweep;
import io.skyline.internal.work.Context;
import io.skyline.internal.work.Phase;

/** Gives every candidate its layer: one more than the deepest layer of a row that dominates it. */
final class LayerAssignment {
  private final Context context;
  private final CandidateOrder order;
  private final DimensionalIndex index;
  private final Buffer layers;
  private final Buffer lowestByLayer;
  private final TreeLayers treeLayers;
  private final int[] varying = new int[2];

  LayerAssignment(Context context) {
    this.context = context;
    order = new CandidateOrder(context);
    index = context.newIndex();
    layers = context.workspace().newBuffer();
    lowestByLayer = context.workspace().newBuffer();
    treeLayers = new TreeLayers(context);
  }

  /** Returns the layers by position, from 1. */
  Memory assign(Candidates candidates) {
    context.meter().enter(Phase.RANK);
    layers.reserve(candidates.size());
    int dims = Sweep.findVarying(candidates, varying);
    if (dims > varying.length) {
      treeLayers.assign(candidates, layers.memory());
    } else {
      sweep(candidates, dims == 0 ? 0 : varying[0], dims == 0 ? 0 : varying[dims - 1]);
    }
    return layers.memory();
  }

  /** Along the first index, a layer dominates a row if its lowest second key is not above it. */
  private void sweep(Candidates candidates, int firstDim, int secondDim) {
    order.index(candidates, firstDim, index);
    order.breakTies(candidates, index, secondDim);
    Memory lowest = lowestByLayer.reserve(candidates.size());
    long layerCount = 0;
    long layer = 0;
    long previousKey = 0;
    for (long offset = 0; offset < index.size(); offset++) {
      context.workers().checkCancelled(offset);
      long key = candidates.key(index.id(offset), secondDim);
      if (offset == 0 || key != previousKey || index.key(offset) != index.key(offset - 1)) {
        layer = countAtMost(lowest, layerCount, key) + 1;
        lowest.set(layer - 1, key);
        layerCount = Math.max(layerCount, layer);
      }
      layers.memory().set(index.id(offset), layer);
      previousKey = key;
    }
  }

  private static long countAtMost(Memory ascending, long size, long key) {
    long low = 0;
    long high = size;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (ascending.get(middle) <= key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
