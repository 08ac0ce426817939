package io.skyline.internal.key;

import io.skyline.Memory;
import io.skyline.internal.sort.Words;

/**
 * Definition 1 of the paper, once for each way that keys are stored. One row <em>covers</em>
 * another if it is no worse in every dimension, and <em>dominates</em> it if they also differ.
 *
 * <p>The tests for dominance stop at the first worse key, which suits rows that seldom pass. The
 * others have no branch, which suits rows that a bitmap or a corner has already found likely.
 */
public final class Dominance {
  /** How one row of a batch stands to another. */
  public static final int DOMINATES = 1;

  public static final int EQUALS = 0;
  public static final int WORSE_SOMEWHERE = -1;

  private static final int DIMS_PER_EXIT = 6;

  private Dominance() {}

  /** Returns whether the keys from {@code a[aAt]} on dominate those from {@code b[bAt]} on. */
  public static boolean dominates(long[] a, int aAt, long[] b, int bAt, int dims) {
    long differences = 0;
    for (int dim = 0; dim < dims; dim++) {
      if (a[aAt + dim] > b[bAt + dim]) {
        return false;
      }
      differences |= a[aAt + dim] ^ b[bAt + dim];
    }
    return differences != 0;
  }

  /** Returns whether the keys from word {@code aAt} on dominate those at the start of an array. */
  public static boolean dominates(Memory a, long aAt, long[] b, int dims) {
    long differences = 0;
    for (int dim = 0; dim < dims; dim++) {
      long key = a.get(aAt + dim);
      if (key > b[dim]) {
        return false;
      }
      differences |= key ^ b[dim];
    }
    return differences != 0;
  }

  /** Returns whether the keys from {@code a[aAt]} on cover those from {@code b[bAt]} on. */
  public static boolean covers(long[] a, int aAt, long[] b, int bAt, int dims) {
    long worse = 0;
    for (int dim = 0; dim < dims; dim++) {
      worse |= Words.signOfLess(b[bAt + dim], a[aAt + dim]);
    }
    return worse >= 0;
  }

  /** Returns whether the keys from word {@code aAt} on cover those at the start of an array. */
  public static boolean covers(Memory a, long aAt, long[] b, int dims) {
    long worse = 0;
    for (int dim = 0; dim < dims; dim++) {
      worse |= Words.signOfLess(b[dim], a.get(aAt + dim));
    }
    return worse >= 0;
  }

  /** Returns whether the keys at the start of an array cover those from word {@code bAt} on. */
  public static boolean covers(long[] a, Memory b, long bAt, int dims) {
    long worse = 0;
    for (int dim = 0; dim < dims; dim++) {
      worse |= Words.signOfLess(b.get(bAt + dim), a[dim]);
    }
    return worse >= 0;
  }

  /**
   * Tests both ways at once. Returns a positive number if the keys from {@code a[aAt]} on dominate
   * those at the start of {@code b}, a negative one if those dominate them, and otherwise 0.
   */
  public static int winner(long[] a, int aAt, long[] b, int dims) {
    long better = 0;
    long worse = 0;
    for (int dim = 0; dim < dims; dim++) {
      better |= Words.signOfLess(a[aAt + dim], b[dim]);
      worse |= Words.signOfLess(b[dim], a[aAt + dim]);
      // Most pairs are incomparable by then, so this branch is predicted well.
      if (dim % DIMS_PER_EXIT == DIMS_PER_EXIT - 1 && (better & worse) < 0) {
        return 0;
      }
    }
    return (int) (better >>> 63) - (int) (worse >>> 63);
  }

  /** Returns how the row at one place of a batch stands to the row at another. */
  public static int compare(KeyBatch batch, int place, int otherPlace) {
    long worse = 0;
    long differences = 0;
    for (int dim = 0; dim < batch.dims(); dim++) {
      long[] keys = batch.keys(dim);
      worse |= Words.signOfLess(keys[otherPlace], keys[place]);
      differences |= keys[place] ^ keys[otherPlace];
    }
    return worse < 0 ? WORSE_SOMEWHERE : differences == 0 ? EQUALS : DOMINATES;
  }

  /** Leaves picked only the rows of a batch that cover these keys, narrowing by each dimension. */
  public static void keepCovering(KeyBatch batch, long[] keys) {
    int[] picks = batch.picks();
    for (int dim = 0; dim < batch.dims(); dim++) {
      long[] column = batch.keys(dim);
      int kept = 0;
      for (int k = 0; k < batch.picked(); k++) {
        int place = picks[k];
        picks[kept] = place;
        kept += (int) (~Words.signOfLess(keys[dim], column[place]) >>> 63);
      }
      batch.keepPicks(kept);
    }
  }
}
