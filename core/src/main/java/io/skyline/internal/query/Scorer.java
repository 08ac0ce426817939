package io.skyline.internal.query;

import io.skyline.Query;
import io.skyline.Score;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.Dimension;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.sort.Pairs;
import java.util.Arrays;

/** Scores rows against the ranges of one group's skyline, as {@link Score} defines it. */
final class Scorer {
  private static final int DIGITS = 12;

  /** The largest power of ten that a double holds exactly. */
  private static final int MOST_DECIMALS = 22;

  private final Context context;
  private Score formula = Score.DISTANCE;
  private int criteria;
  private double[] weights = new double[0];

  // By criterion, the keys of the best and the worst finite value in the skyline.
  private long[] best = new long[0];
  private long[] worst = new long[0];

  Scorer(Context context) {
    this.context = context;
  }

  /** Takes the formula and the weights of a query that has the bound criteria. */
  void prepare(Query query) {
    formula = query.score();
    criteria = query.criteria().size();
    weights = weights.length < criteria ? new double[criteria] : weights;
    best = Scratch.atLeast(best, criteria);
    worst = Scratch.atLeast(worst, criteria);
    double total = 0;
    for (int dim = 0; dim < criteria; dim++) {
      Double given = query.weights().get(query.criteria().get(dim).column());
      // Dividing by a power of two is exact, and keeps the total of the largest weights finite.
      weights[dim] = (given == null ? 1 : given) / Query.MAX_CRITERIA;
      total += weights[dim];
    }
    for (int dim = 0; dim < criteria; dim++) {
      weights[dim] /= total;
    }
  }

  /** Finds the ranges of the skyline whose row ids are the items of a range of pairs. */
  void measure(Pairs skyline, long from, long to) {
    Arrays.fill(best, Long.MAX_VALUE);
    Arrays.fill(worst, Long.MIN_VALUE);
    for (long at = from; at < to; at++) {
      context.workers().checkCancelled(at);
      long rowId = skyline.item(at);
      for (int dim = 0; dim < criteria; dim++) {
        Dimension dimension = context.binding().dimension(dim);
        long key = dimension.key(rowId);
        if (dimension.isFinite(key, rowId)) {
          best[dim] = Math.min(best[dim], key);
          worst[dim] = Math.max(worst[dim], key);
        }
      }
    }
  }

  /** Returns the score of a row of the measured skyline. */
  double score(long rowId) {
    double total = 0;
    for (int dim = 0; dim < criteria; dim++) {
      double shortfall = shortfall(dim, rowId);
      double weighted = weights[dim] * shortfall;
      if (formula == Score.WORST) {
        total = Math.max(total, weighted);
      } else {
        total += formula == Score.SUM ? weighted : weighted * shortfall;
      }
    }
    return rounded(formula == Score.DISTANCE ? Math.sqrt(total) : total);
  }

  int criteria() {
    return criteria;
  }

  double weight(int dim) {
    return weights[dim];
  }

  double shortfall(int dim, long rowId) {
    Dimension dimension = context.binding().dimension(dim);
    long key = dimension.key(rowId);
    if (!dimension.isFinite(key, rowId)) {
      // Of the keys that are not finite, only that of the better infinity is negative.
      return key < 0 ? 0 : 1;
    }
    return key == best[dim] ? 0 : dimension.share(best[dim], key, best[dim], worst[dim]);
  }

  private static double rounded(double score) {
    double decimals = Math.min(MOST_DECIMALS, DIGITS - 1 - Math.floor(Math.log10(score)));
    double scale = Math.pow(10, decimals);
    return Math.rint(score * scale) / scale;
  }
}
