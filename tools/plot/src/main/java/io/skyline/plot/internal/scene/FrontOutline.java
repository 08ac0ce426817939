package io.skyline.plot.internal.scene;

import io.skyline.plot.internal.axis.Axis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The border of the area that a front of two criteria dominates.
 *
 * @param group the front's entry in the legend of groups
 * @param level its entry in the legend of ranks
 * @param corners positions, across then up, of each corner in turn
 */
public record FrontOutline(int group, int level, List<Integer> corners) {
  /** Returns the staircase through marks of one series, from the worse edge of one axis on. */
  static FrontOutline through(List<Mark> front, Axis across, Axis up) {
    Comparator<Mark> bestAcrossFirst =
        Comparator.<Mark>comparingInt(mark -> -across.merit(across.position(mark.row())))
            .thenComparingInt(mark -> up.merit(up.position(mark.row())));
    List<Integer> corners = new ArrayList<>();
    int height = up.merit(0);
    for (Mark mark : front.stream().sorted(bestAcrossFirst).toList()) {
      int next = up.position(mark.row());
      if (up.merit(next) > up.merit(height)) {
        int step = across.position(mark.row());
        corners.addAll(List.of(step, height, step, next));
        height = next;
      }
    }
    corners.addAll(List.of(across.merit(0), height));
    return new FrontOutline(front.get(0).group(), front.get(0).level(), corners);
  }
}
