package io.skyline.plot.internal.scene;

/**
 * A row that is drawn.
 *
 * @param row its id
 * @param rank its layer or number of dominators, if it is in the result
 * @param group its entry in the legend of groups, or -1 if it is not in the result
 * @param level its entry in the legend of ranks, or -1 if it is not in the result
 * @param priority where there is no room for all marks, those with the lowest stay
 */
public record Mark(long row, long rank, int group, int level, double priority) {
  static Mark other(long row, double priority) {
    return new Mark(row, 0, -1, -1, priority);
  }

  public boolean isInResult() {
    return group >= 0;
  }
}
