package io.skyline.spark.internal.merge;

import io.skyline.spark.internal.point.PointSet;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The division of space into {@code count} blocks that hold about equally many candidates. */
record Blocks(BlockTree tree, int count) implements Serializable {

  /** Cuts at the quantiles of a sample. Ties can make a few more blocks than were wanted. */
  static Blocks of(PointSet sample, int wanted) {
    Cutter cutter = new Cutter(sample, Math.max(1, (double) sample.size() / wanted));
    int[] all = new int[sample.size()];
    Arrays.setAll(all, index -> index);
    BlockTree tree = cutter.divide(all, 0);
    return new Blocks(tree, cutter.leaves);
  }

  /** A cut that leaves {@code miss} points too many or too few below it. */
  private record Cut(int axis, long at, int miss) {}

  private static final class Cutter {
    /** How far a block may exceed its share, so that rounding does not split it again. */
    private static final double SLACK = 0.25;

    private final PointSet sample;
    private final double share;
    private int leaves;

    Cutter(PointSet sample, double share) {
      this.sample = sample;
      this.share = share;
    }

    BlockTree divide(int[] members, int firstAxis) {
      int parts = (int) Math.ceil(members.length / share - SLACK);
      Cut cut =
          parts < 2
              ? null
              : choose(members, (int) ((long) members.length * (parts / 2) / parts), firstAxis);
      if (cut == null) {
        return new BlockTree.Leaf(leaves++);
      }
      int nextAxis = cut.axis == BlockTree.GROUP_AXIS ? firstAxis : cut.axis + 1;
      return new BlockTree.Split(
          cut.axis,
          cut.axis >= sample.layout().criteria(),
          cut.at,
          divide(side(members, cut, true), nextAxis),
          divide(side(members, cut, false), nextAxis));
    }

    /**
     * Cuts between groups first, since no point has to cross such a cut. Within a group it takes
     * the criteria in turn, since each new one lets a quarter of the pairs of blocks be skipped.
     */
    private @Nullable Cut choose(int[] members, int below, int firstAxis) {
      Cut best = cut(members, below, BlockTree.GROUP_AXIS);
      if (best != null) {
        return best;
      }
      int criteria = sample.layout().criteria();
      for (int turn = 0; turn < sample.layout().width(); turn++) {
        Cut cut = cut(members, below, turn < criteria ? (firstAxis + turn) % criteria : turn);
        if (cut != null && (best == null || cut.miss < best.miss)) {
          best = cut;
          if (best.miss <= below / 2) {
            break;
          }
        }
      }
      return best;
    }

    /** Returns the change of value nearest to the wanted place, or null if all values are equal. */
    private @Nullable Cut cut(int[] members, int below, int axis) {
      long[] values =
          Arrays.stream(members).mapToLong(index -> coordinate(index, axis)).sorted().toArray();
      int best = 0;
      for (int place = 1; place < values.length; place++) {
        boolean nearer = best == 0 || Math.abs(place - below) < Math.abs(best - below);
        if (nearer && values[place] != values[place - 1]) {
          best = place;
        }
      }
      return best == 0 ? null : new Cut(axis, values[best], Math.abs(best - below));
    }

    private int[] side(int[] members, Cut cut, boolean low) {
      return Arrays.stream(members)
          .filter(index -> (coordinate(index, cut.axis) < cut.at) == low)
          .toArray();
    }

    private long coordinate(int index, int axis) {
      return axis == BlockTree.GROUP_AXIS ? sample.group(index).hash() : sample.word(index, axis);
    }
  }
}
