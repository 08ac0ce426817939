package io.skyline.spark.internal.point;

import io.skyline.internal.sort.Words;

/** One point, which a loop overwrites for each row so that it allocates nothing. */
public final class Point {
  private final long[] words;
  private Group group = Group.ALL;

  public Point(KeyLayout layout) {
    words = new long[layout.width()];
  }

  /** Returns the keys themselves, to read or overwrite. */
  public long[] words() {
    return words;
  }

  public Group group() {
    return group;
  }

  public void setGroup(Group group) {
    this.group = group;
  }

  /** Returns a hash of the point that is the same in every JVM, and unrelated for each seed. */
  public long hash(long seed) {
    long hash = group.hash() + seed;
    for (long word : words) {
      hash = Words.mix(hash ^ word);
    }
    return hash;
  }
}
