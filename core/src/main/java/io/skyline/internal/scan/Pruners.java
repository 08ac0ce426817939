package io.skyline.internal.scan;

import io.skyline.internal.key.Keys;
import io.skyline.internal.runtime.Scratch;

/**
 * The strongest rows of a sample that stronger ones do not rule out. No two are equal.
 *
 * <p>The prefilter must drop only rows that are dominated, but need not drop them all. So each
 * killer is made one step worse in one dimension, and "no better in any" then implies dominated.
 */
final class Pruners {
  /** Drawn rows that are tried against the killers, to learn what share they drop. */
  private static final int TRIAL_ROWS = 256;

  /** Volume only estimates strength, so this many of the first killers compete to be the pivot. */
  private static final int PIVOT_CHOICES = 8;

  private final Sample sample;
  private final int[] rows = new int[PrunerTile.MOST_KILLERS];
  private long[] keys = new long[0];
  private long limit;
  private int count;

  Pruners(Sample sample) {
    this.sample = sample;
  }

  /** Chooses up to {@code most} of them, where {@code limit} dominators rule a row out. */
  void choose(int dims, long limit, int most) {
    this.limit = limit;
    keys = Scratch.atLeast(keys, rows.length * dims);
    count = 0;
    for (int order = 0; order < sample.size() && count < most; order++) {
      int row = sample.strongest(order);
      boolean canWorsen = sample.key(row, sample.mostVariedDim()) != Keys.WORST;
      if (canWorsen && !isCovered(row) && (limit == 1 || !equalsKiller(row))) {
        for (int dim = 0; dim < dims; dim++) {
          keys[count * dims + dim] = sample.key(row, dim);
        }
        keys[count * dims + sample.mostVariedDim()]++;
        rows[count++] = row;
      }
    }
  }

  boolean hasTies(int dim) {
    return sample.hasTies(dim);
  }

  int count() {
    return count;
  }

  /** Returns their keys, row after row. */
  long[] keys() {
    return keys;
  }

  /** Estimates the share of all rows that they drop. */
  double jointYield() {
    int dropped = 0;
    for (int trial = 0; count >= limit && trial < TRIAL_ROWS; trial++) {
      dropped += isDropped(trialRow(trial)) ? 1 : 0;
    }
    return (double) dropped / TRIAL_ROWS;
  }

  /** Estimates the share of all rows that one of them drops. */
  double yieldOf(int killer) {
    int dropped = 0;
    for (int trial = 0; trial < TRIAL_ROWS; trial++) {
      dropped += drops(rows[killer], trialRow(trial)) ? 1 : 0;
    }
    return (double) dropped / TRIAL_ROWS;
  }

  int strongest() {
    int best = 0;
    double bestYield = 0;
    for (int killer = 0; killer < Math.min(count, PIVOT_CHOICES); killer++) {
      double share = yieldOf(killer);
      best = share > bestYield ? killer : best;
      bestYield = Math.max(bestYield, share);
    }
    return best;
  }

  private int trialRow(int trial) {
    return trial * sample.drawn() / TRIAL_ROWS;
  }

  private boolean drops(int killer, int row) {
    int dim = sample.mostVariedDim();
    return sample.covers(killer, row) && sample.key(killer, dim) < sample.key(row, dim);
  }

  private boolean isDropped(int row) {
    int droppers = 0;
    for (int k = 0; k < count; k++) {
      if (drops(rows[k], row) && ++droppers == limit) {
        return true;
      }
    }
    return false;
  }

  private boolean isCovered(int row) {
    int coverers = 0;
    for (int k = 0; k < count; k++) {
      if (sample.covers(rows[k], row) && ++coverers == limit) {
        return true;
      }
    }
    return false;
  }

  private boolean equalsKiller(int row) {
    for (int k = 0; k < count; k++) {
      if (sample.covers(row, rows[k]) && sample.covers(rows[k], row)) {
        return true;
      }
    }
    return false;
  }
}
