package io.skyline.internal.query;

import io.skyline.Query;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.sort.Pairs;

/**
 * Takes the skyline rows of all groups, in any order, and hands over the lowest scored of each
 * group.
 */
final class BestChoice implements RowOutput {
  /** Takes a chosen row, with its place in its group from 1. */
  @FunctionalInterface
  interface Output {
    void accept(long rowId, long place, double score);
  }

  private final Context context;
  private final Scorer scorer;
  private final Groups groups;
  private final Scope scope = new Scope();

  /** A row id is both item and key, so that sorting orders them by id. */
  private final Pairs skyline;

  BestChoice(Context context) {
    this.context = context;
    scorer = new Scorer(context);
    groups = new Groups(context);
    skyline = context.newPairs();
  }

  /** Forgets the rows so far, and takes the scoring of the next query. */
  void start(Query query) {
    scorer.prepare(query);
    skyline.reset(0);
  }

  @Override
  public void accept(long rowId, long rank) {
    context.workers().checkCancelled(skyline.size());
    skyline.add(rowId, rowId);
  }

  /** Hands over up to {@code count} rows of each group, the best first. */
  void choose(long count, Output output) {
    context.sorter().sort(skyline);
    if (context.binding().groupColumns().isEmpty()) {
      chooseInGroup(skyline, 0, skyline.size(), count, output);
      return;
    }
    Pairs byGroup = groups.of(scope.listed(skyline, 0, skyline.size()));
    for (long from = 0, to; from < byGroup.size(); from = to) {
      to = byGroup.blockEnd(from, byGroup.size());
      chooseInGroup(byGroup, from, to, count, output);
    }
  }

  /** Returns the scorer, which has the ranges of the group that is being handed over. */
  Scorer scorer() {
    return scorer;
  }

  /** The bits of a score order as it does, and the sort keeps equal ones in the order of ids. */
  private void chooseInGroup(Pairs rows, long from, long to, long count, Output output) {
    context.meter().enter(Phase.RANK);
    scorer.measure(rows, from, to);
    for (long at = from; at < to; at++) {
      context.workers().checkCancelled(at);
      rows.set(at, rows.item(at), Double.doubleToRawLongBits(scorer.score(rows.item(at))));
    }
    context.sorter().sort(rows, from, to);
    for (long at = from; at < to && at - from < count; at++) {
      output.accept(rows.item(at), at - from + 1, Double.longBitsToDouble(rows.key(at)));
    }
  }
}
