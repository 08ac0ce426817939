package io.skyline.internal.query;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.search.PartitionTree;
import java.util.Arrays;

/**
 * Assigns layers in the order of a {@link PartitionTree}, where all dominators of a row precede it.
 * Each finished node knows its deepest layer, so a search skips the nodes that cannot beat the
 * deepest dominator found so far. On a chain that leaves O(log n) nodes for each row.
 */
final class TreeLayers {
  private final Context context;
  private final PartitionTree tree;
  private final Buffer rowBuffer;
  private final Buffer nodeBuffer;
  private Memory rowLayers;
  private Memory nodeLayers;

  /** The finished nodes that together hold all rows before the current leaf. */
  private long[] earlier = new long[Long.SIZE];

  private long[] keys = new long[0];

  TreeLayers(Context context) {
    this.context = context;
    tree = new PartitionTree(context);
    rowBuffer = context.workspace().newBuffer();
    nodeBuffer = context.workspace().newBuffer();
    rowLayers = rowBuffer.memory();
    nodeLayers = nodeBuffer.memory();
  }

  void assign(Candidates candidates, Memory layersByPosition) {
    tree.build(candidates);
    rowLayers = rowBuffer.reserve(candidates.size());
    nodeLayers = nodeBuffer.reserve(tree.nodeCount());
    keys = Scratch.atLeast(keys, candidates.stride());
    assignNode(0, 0);
    for (long slot = 0; slot < candidates.size(); slot++) {
      layersByPosition.set(tree.positionOf(slot), rowLayers.get(slot));
    }
  }

  private long assignNode(long node, int earlierCount) {
    long right = tree.right(node);
    long deepest;
    if (right == 0) {
      deepest = assignLeaf(tree.from(node), tree.to(node), earlierCount);
    } else {
      deepest = assignNode(node + 1, earlierCount);
      if (earlierCount == earlier.length) {
        earlier = Arrays.copyOf(earlier, 2 * earlierCount);
      }
      earlier[earlierCount] = node + 1;
      deepest = Math.max(deepest, assignNode(right, earlierCount + 1));
    }
    nodeLayers.set(node, deepest);
    return deepest;
  }

  private long assignLeaf(long from, long to, int earlierCount) {
    context.workers().checkCancelled();
    long deepest = 0;
    for (long slot = from; slot < to; slot++) {
      tree.rows().read(slot, keys, 1);
      long above = scan(from, slot, 0);
      for (int i = earlierCount - 1; i >= 0; i--) {
        above = visit(earlier[i], above);
      }
      rowLayers.set(slot, above + 1);
      deepest = Math.max(deepest, above + 1);
    }
    context.meter().report(0, to, tree.rows().size());
    return deepest;
  }

  private long visit(long node, long known) {
    if (nodeLayers.get(node) <= known || !tree.canDominate(node, keys)) {
      return known;
    }
    long right = tree.right(node);
    return right == 0
        ? scan(tree.from(node), tree.to(node), known)
        : visit(node + 1, visit(right, known));
  }

  private long scan(long from, long to, long known) {
    long deepest = known;
    for (long slot = to - 1; slot >= from; slot--) {
      if (rowLayers.get(slot) > deepest) {
        context.meter().dominanceTests++;
        deepest = tree.rows().dominates(slot, keys) ? rowLayers.get(slot) : deepest;
      }
    }
    return deepest;
  }
}
