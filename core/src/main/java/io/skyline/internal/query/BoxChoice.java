package io.skyline.internal.query;

import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Output;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.Pairs;

/** Chooses the row that stands for each epsilon box: the nearest to its best corner. */
final class BoxChoice implements Output {
  private final Context context;

  /** By box: the chosen row's id, keyed by the bits of its squared distance. */
  private final Pairs nearest;

  private Output output = this;

  BoxChoice(Context context) {
    this.context = context;
    nearest = context.newIndex();
  }

  /** Returns an output that takes the positions of boxes and passes on their chosen rows. */
  Output choose(Candidates boxes, Pairs otherRows, Output output) {
    this.output = output;
    nearest.reset(boxes.size());
    for (long box = 0; box < boxes.size(); box++) {
      context.workers().checkCancelled(box);
      nearest.set(box, boxes.id(box), distance(boxes.id(box)));
    }
    for (long i = 0; i < otherRows.size(); i++) {
      context.workers().checkCancelled(i);
      long distance = distance(otherRows.id(i));
      long least = nearest.key(otherRows.key(i));
      if (distance < least
          || (distance == least && isNearerInAll(otherRows.id(i), nearest.id(otherRows.key(i))))) {
        nearest.set(otherRows.key(i), otherRows.id(i), distance);
      }
    }
    return this;
  }

  @Override
  public void accept(long box, long rank) {
    output.accept(nearest.id(box), rank);
  }

  /** Rounding can give a row the same distance as one that it dominates. */
  private boolean isNearerInAll(long row, long other) {
    boolean nearer = false;
    for (int dim = 0; dim < context.binding().dims(); dim++) {
      int order = context.binding().dimension(dim).compareInBox(row, other);
      if (order > 0) {
        return false;
      }
      nearer |= order < 0;
    }
    return nearer;
  }

  private long distance(long row) {
    double squares = 0;
    for (int dim = 0; dim < context.binding().dims(); dim++) {
      double offset = context.binding().dimension(dim).offsetInBox(row);
      squares += offset * offset;
    }
    return Double.doubleToRawLongBits(squares);
  }
}
