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
  /** The fine word of a missing cell, and of every value that its coarse word gives exactly. */
  public static final long BEST_FINE_WORD = Long.MIN_VALUE;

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

  /**
   * Returns the least coarse words that are certainly no better than a point. Where its fine words
   * are not the best, a point with the same coarse word may be better, so there it is one more.
   */
  public long[] boundOf(Point point) {
    long[] bound = Arrays.copyOf(point.words(), criteria);
    for (int criterion = 0; criterion < criteria; criterion++) {
      boolean isBest = true;
      for (int word = fineStarts[criterion]; word < fineStarts[criterion + 1]; word++) {
        isBest &= point.words()[word] == BEST_FINE_WORD;
      }
      bound[criterion] = Math.addExact(bound[criterion], isBest ? 0 : 1);
    }
    return bound;
  }

  /** Orders two points on one criterion. */
  int compare(int criterion, long[] first, int firstAt, long[] second, int secondAt) {
    int order = Long.compare(first[firstAt + criterion], second[secondAt + criterion]);
    for (int word = fineStarts[criterion]; order == 0 && word < fineStarts[criterion + 1]; word++) {
      order = Long.compare(first[firstAt + word], second[secondAt + word]);
    }
    return order;
  }
}
