package io.skyline.spark.internal.merge;

import io.skyline.internal.key.Dominance;
import io.skyline.spark.internal.point.Point;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** Which blocks a point can matter to, by the tree and by their worst corners. Immutable. */
final class Reach implements Serializable {
  private static final long serialVersionUID = 1;

  private final BlockTree tree;
  private final long[][] corners;

  Reach(BlockTree tree, List<BlockSummary> summaries) {
    this.tree = tree;
    this.corners = summaries.stream().map(BlockSummary::worst).toArray(long[][]::new);
  }

  /** Names the blocks, other than its own, where the point may dominate something. */
  void forEachChallenged(Point point, int home, IntConsumer blocks) {
    tree.forEachReachable(
        point,
        block -> {
          if (block != home && isWithinCorner(point, block)) {
            blocks.accept(block);
          }
        });
  }

  boolean isWithinCorner(Point point, int block) {
    return Dominance.covers(point.words(), 0, corners[block], 0, corners[block].length);
  }

  /** Estimates, from the blocks' samples, how many points challenge each block. */
  long[] challengers(List<BlockSummary> summaries) {
    double[] estimates = new double[summaries.size()];
    for (BlockSummary summary : summaries) {
      double weight = (double) summary.points() / Math.max(1, summary.sample().points().size());
      summary
          .sample()
          .points()
          .forEach(
              point ->
                  forEachChallenged(
                      point, tree.blockOf(point), block -> estimates[block] += weight));
    }
    return Arrays.stream(estimates).mapToLong(Math::round).toArray();
  }
}
