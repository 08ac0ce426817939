package io.skyline.internal.scan;

import io.skyline.internal.key.Keys;

/**
 * Chooses as {@link Pruners} the strongest rows of a sample that stronger ones do not rule out, and
 * estimates their <em>yield</em>: the share of all rows that they drop. No two of them are equal.
 */
final class PrunerChoice {
  /** Drawn rows that are tried against the pruners, to learn what share they drop. */
  private static final int TRIAL_ROWS = 256;

  /** Volume only estimates strength, so this many of the first pruners compete to be the pivot. */
  private static final int PIVOT_CHOICES = 8;

  private final Sample sample;

  /** Where each pruner is in the sample. */
  private final int[] places = new int[Pruners.MOST];

  private long limit;
  private int count;

  PrunerChoice(Sample sample) {
    this.sample = sample;
  }

  /** Chooses up to {@code most} of them, where {@code limit} dominators rule a row out. */
  void choose(long limit, int most, Pruners chosen) {
    this.limit = limit;
    chosen.reset(sample, sample.dims(), most);
    count = 0;
    for (int order = 0; order < sample.size() && count < most; order++) {
      int place = sample.strongest(order);
      // The pivot needs a key that is one step worse.
      boolean canWorsen = sample.key(place, sample.mostVariedDim()) != Keys.WORST;
      if (canWorsen && !isCovered(place) && (limit == 1 || !equalsPruner(place))) {
        chosen.add(sample, place);
        places[count++] = place;
      }
    }
  }

  /** Estimates the share of all rows that they drop. */
  double jointYield() {
    int dropped = 0;
    for (int trial = 0; count >= limit && trial < TRIAL_ROWS; trial++) {
      dropped += isDropped(trialPlace(trial)) ? 1 : 0;
    }
    return (double) dropped / TRIAL_ROWS;
  }

  /** Estimates the share of all rows that a pivot for {@code length} pruners in a row drops. */
  double yieldOf(int first, int length) {
    int dropped = 0;
    for (int trial = 0; trial < TRIAL_ROWS; trial++) {
      int pruner = first;
      while (pruner < first + length && dropsAsPivot(places[pruner], trialPlace(trial))) {
        pruner++;
      }
      dropped += pruner == first + length ? 1 : 0;
    }
    return (double) dropped / TRIAL_ROWS;
  }

  /** Returns where the {@code length} pruners in a row with the highest yield start. */
  int strongest(int length) {
    int best = 0;
    double bestYield = 0;
    for (int pruner = 0; pruner < Math.min(count - length + 1, PIVOT_CHOICES); pruner++) {
      double share = yieldOf(pruner, length);
      best = share > bestYield ? pruner : best;
      bestYield = Math.max(bestYield, share);
    }
    return best;
  }

  private int trialPlace(int trial) {
    return trial * sample.drawn() / TRIAL_ROWS;
  }

  private boolean dominates(int prunerPlace, int place) {
    return sample.covers(prunerPlace, place) && !sample.covers(place, prunerPlace);
  }

  private boolean dropsAsPivot(int prunerPlace, int place) {
    int dim = sample.mostVariedDim();
    return sample.covers(prunerPlace, place)
        && sample.key(prunerPlace, dim) < sample.key(place, dim);
  }

  private boolean isDropped(int place) {
    int droppers = 0;
    for (int k = 0; k < count; k++) {
      if (dominates(places[k], place) && ++droppers == limit) {
        return true;
      }
    }
    return false;
  }

  private boolean isCovered(int place) {
    int coverers = 0;
    for (int k = 0; k < count; k++) {
      if (sample.covers(places[k], place) && ++coverers == limit) {
        return true;
      }
    }
    return false;
  }

  private boolean equalsPruner(int place) {
    for (int k = 0; k < count; k++) {
      if (sample.covers(place, places[k]) && sample.covers(places[k], place)) {
        return true;
      }
    }
    return false;
  }
}
