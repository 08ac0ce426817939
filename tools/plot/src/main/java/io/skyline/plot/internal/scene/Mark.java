package io.skyline.plot.internal.scene;

/**
 * A row that is drawn. Where a query chose the best compromises, its whole skyline counts as the
 * result.
 *
 * @param row its id
 * @param rank its layer or number of dominators, if it is in the result
 * @param group its entry in the legend of groups, or -1 if it is not in the result
 * @param level its entry in the legend of ranks, or -1 if it is not in the result
 * @param place its place among the best compromises of its group, from 1, or 0 if it is not one
 * @param priority where there is no room for all marks, those with the lowest stay
 */
public record Mark(long row, long rank, int group, int level, long place, double priority) {
  static Mark other(long row, double priority) {
    return new Mark(row, 0, -1, -1, 0, priority);
  }

  public boolean isInResult() {
    return group >= 0;
  }

  public boolean isInSkyline() {
    return level == 0;
  }

  public boolean isChosen() {
    return place > 0;
  }

  Mark chosen(long placeInGroup) {
    return new Mark(row, rank, group, level, placeInGroup, priority);
  }
}
