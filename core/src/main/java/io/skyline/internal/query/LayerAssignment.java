package io.skyline.internal.query;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.search.Planner;
import org.jspecify.annotations.Nullable;

/** Gives every candidate its layer: one more than the deepest layer of a row that dominates it. */
final class LayerAssignment {
  private final Context context;
  private final Planner planner;
  private final Buffer layers;
  private @Nullable LayerSweep sweep;
  private @Nullable TreeLayers tree;

  LayerAssignment(Context context, Planner planner) {
    this.context = context;
    this.planner = planner;
    layers = context.workspace().newBuffer();
  }

  /** Returns the layers by position, from 1. */
  Memory assign(Candidates candidates) {
    context.meter().enter(Phase.RANK);
    layers.reserve(candidates.size());
    if (planner.sweepsLayers(candidates.varyingDims())) {
      context.meter().ran(SearchKind.LAYER_SWEEP);
      sweep().assign(candidates, layers.memory());
    } else {
      context.meter().ran(SearchKind.LAYER_TREE);
      tree().assign(candidates, layers.memory());
    }
    return layers.memory();
  }

  private LayerSweep sweep() {
    if (sweep == null) {
      sweep = new LayerSweep(context, planner.sweepOrder());
    }
    return sweep;
  }

  private TreeLayers tree() {
    if (tree == null) {
      tree = new TreeLayers(context);
    }
    return tree;
  }
}
