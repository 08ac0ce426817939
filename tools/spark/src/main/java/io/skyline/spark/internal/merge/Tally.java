package io.skyline.spark.internal.merge;

import java.util.Arrays;

/** A count for each point of a growing set. */
final class Tally {
  private int[] counts = new int[0];

  void increment(int index) {
    if (index >= counts.length) {
      counts = Arrays.copyOf(counts, 2 * index + 1);
    }
    counts[index]++;
  }

  int get(int index) {
    return counts[index];
  }
}
