package io.skyline.internal.query;

import io.skyline.Allocator;
import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sdi.DimensionalIndex;
import io.skyline.internal.sort.SortedKeys;

/** Gives every candidate its layer: one more than the deepest layer of a row that dominates it. */
final class LayerAssignment {
  private final Context context;
  private final DimensionalIndex index;
  private final Buffer layers;
  private final Buffer lowestByLayer;
  private final LowestKeys lowest = new LowestKeys();
  private final Buffer sweepBuffer;
  private final TreeLayers treeLayers;

  LayerAssignment(Context context) {
    this.context = context;
    index = new DimensionalIndex(context);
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
      context.meter().ran(SearchKind.LAYER_TREE);
      treeLayers.assign(candidates, layers.memory());
    } else {
      context.meter().ran(SearchKind.LAYER_SWEEP);
      sweep(candidates, candidates.varyingDim(0), candidates.varyingDim(Math.max(0, dims - 1)));
    }
    return layers.memory();
  }

  /** Along the first index, a layer dominates a row if its lowest second key is not above it. */
  private void sweep(Candidates candidates, int firstDim, int secondDim) {
    index.build(candidates, firstDim);
    index.breakTies(secondDim);
    // Scattered reads and writes overlap only in loops of their own.
    Memory inOrder = sweepBuffer.reserve(index.size());
    for (long offset = 0; offset < index.size(); offset++) {
      inOrder.set(offset, candidates.key(index.position(offset), secondDim));
    }
    replaceKeysByLayers(inOrder);
    for (long offset = 0; offset < index.size(); offset++) {
      layers.memory().set(index.position(offset), inOrder.get(offset));
    }
  }

  private void replaceKeysByLayers(Memory inOrder) {
    lowest.words = lowestByLayer.reserve(index.size());
    long layerCount = 0;
    long layer = 0;
    long previousKey = 0;
    for (long offset = 0; offset < index.size(); offset++) {
      context.workers().checkCancelled(offset);
      long key = inOrder.get(offset);
      if (offset == 0 || key != previousKey || index.key(offset) != index.key(offset - 1)) {
        layer = lowest.firstAbove(key, 0, layerCount) + 1;
        lowest.words.set(layer - 1, key);
        layerCount = Math.max(layerCount, layer);
      }
      inOrder.set(offset, layer);
      previousKey = key;
    }
  }

  /** The lowest second key in each layer so far. A deeper layer never has a lower one. */
  private static final class LowestKeys implements SortedKeys {
    private Memory words = Allocator.heap().allocate(0);

    @Override
    public long key(long layerIndex) {
      return words.get(layerIndex);
    }
  }
}
