package io.skyline.spark.internal.point;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Where a point keeps its keys, in which smaller is better. Immutable.
 *
 * <pre>
 * | one coarse word per criterion | fine words of criterion 0 | fine words of criterion 1 | ...
 * </pre>
 *
 * <p>Most criteria fit their coarse word. A wide decimal does not, nor does a 64-bit integer that
 * may also be missing; their fine words break the ties of the coarse one.
 */
public final class KeyLayout implements Serializable {
  private static final long serialVersionUID = 1;

  private final int criteria;
  private final int[] fineStarts;

  /** Takes the number of fine words of each criterion. */
  public KeyLayout(int... fineWords) {
    criteria = fineWords.length;
    fineStarts = new int[criteria + 1];
    fineStarts[0] = criteria;
    for (int criterion = 0; criterion < criteria; criterion++) {
      fineStarts[criterion + 1] = fineStarts[criterion] + fineWords[criterion];
    }
  }

  public int criteria() {
    return criteria;
  }

  /** Returns the number of words of a point. */
  public int width() {
    return fineStarts[criteria];
  }

  /** Returns the first fine word of a criterion. Those of the next criterion end them. */
  public int fineStart(int criterion) {
    return fineStarts[criterion];
  }

  /** Returns whether the first point is no worse than the second on every criterion. */
  public boolean covers(long[] first, int firstAt, long[] second, int secondAt) {
    for (int criterion = 0; criterion < criteria; criterion++) {
      if (first[firstAt + criterion] > second[secondAt + criterion]) {
        return false;
      }
    }
    return width() == criteria || coversExactly(first, firstAt, second, secondAt);
  }

  /** Returns whether the first point covers the second and differs from it. */
  public boolean dominates(long[] first, int firstAt, long[] second, int secondAt) {
    if (!covers(first, firstAt, second, secondAt)) {
      return false;
    }
    return first[firstAt] != second[secondAt]
        || !Arrays.equals(first, firstAt, firstAt + width(), second, secondAt, secondAt + width());
  }

  /** Orders two points on one criterion. */
  int compare(int criterion, long[] first, int firstAt, long[] second, int secondAt) {
    int order = Long.compare(first[firstAt + criterion], second[secondAt + criterion]);
    for (int word = fineStarts[criterion]; order == 0 && word < fineStarts[criterion + 1]; word++) {
      order = Long.compare(first[firstAt + word], second[secondAt + word]);
    }
    return order;
  }

  private boolean coversExactly(long[] first, int firstAt, long[] second, int secondAt) {
    for (int criterion = 0; criterion < criteria; criterion++) {
      if (compare(criterion, first, firstAt, second, secondAt) > 0) {
        return false;
      }
    }
    return true;
  }
}
