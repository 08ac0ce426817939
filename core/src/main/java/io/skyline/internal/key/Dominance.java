package io.skyline.internal.key;

/** Definition 1 of the paper, on rows of keys. */
public final class Dominance {
  private Dominance() {}

  /** Returns whether the row at {@code a[aAt]} is no worse than the other in all, and not equal. */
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
}
