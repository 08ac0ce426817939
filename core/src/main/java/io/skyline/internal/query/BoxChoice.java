package io.skyline.internal.query;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.Dominance;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.Duplicates;
import io.skyline.internal.scan.PositionOutput;
import io.skyline.internal.sort.Pairs;

/** Chooses the row that stands for each epsilon box: the nearest to its best corner. */
final class BoxChoice implements PositionOutput {
  private final Context context;

  /** By the box's position: the chosen row's id, keyed by the bits of its squared distance. */
  private final Pairs nearest;

  private RowOutput output = this::accept;
  private long[] keys = new long[0];

  BoxChoice(Context context) {
    this.context = context;
    nearest = context.newPairs();
  }

  /** Returns an output that takes the positions of boxes and passes on their chosen rows. */
  PositionOutput choose(Candidates boxes, Duplicates otherRows, RowOutput output) {
    this.output = output;
    keys = Scratch.atLeast(keys, 2 * boxes.dims());
    nearest.reset(boxes.size());
    for (long box = 0; box < boxes.size(); box++) {
      context.workers().checkCancelled(box);
      nearest.set(box, boxes.rowId(box), distance(boxes.rowId(box)));
    }
    for (long copy = 0; copy < otherRows.copyCount(); copy++) {
      context.workers().checkCancelled(copy);
      offer(otherRows.positionOfCopy(copy), otherRows.rowIdOfCopy(copy));
    }
    return this;
  }

  @Override
  public void accept(long box, long rank) {
    output.accept(nearest.item(box), rank);
  }

  /** Rounding can give a row the same distance as one that it dominates, so ties look at keys. */
  private void offer(long box, long rowId) {
    long distance = distance(rowId);
    long least = nearest.key(box);
    if (distance < least || (distance == least && dominates(rowId, nearest.item(box)))) {
      nearest.set(box, rowId, distance);
    }
  }

  private boolean dominates(long rowId, long otherRowId) {
    int dims = context.binding().dims();
    for (int dim = 0; dim < dims; dim++) {
      keys[dim] = context.binding().dimension(dim).exactKey(rowId);
      keys[dims + dim] = context.binding().dimension(dim).exactKey(otherRowId);
    }
    return Dominance.dominates(keys, 0, keys, dims, dims);
  }

  private long distance(long rowId) {
    double squares = 0;
    for (int dim = 0; dim < context.binding().dims(); dim++) {
      double offset = context.binding().dimension(dim).offsetInBox(rowId);
      squares += offset * offset;
    }
    return Double.doubleToRawLongBits(squares);
  }
}
