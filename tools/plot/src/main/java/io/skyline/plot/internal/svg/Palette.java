package io.skyline.plot.internal.svg;

import io.skyline.plot.internal.scene.Legend;
import io.skyline.plot.internal.scene.Mark;
import io.skyline.plot.internal.scene.Scene;
import java.util.Comparator;
import java.util.List;

/** Colours by group if there are groups, with later ranks hollow or dashed; else by rank. */
final class Palette {
  static final String DASHED = " stroke-dasharray=\"4 3\"";

  /** The order of painting: the other rows, then the result from its worst rank to its best. */
  static final Comparator<Mark> BEST_ON_TOP =
      Comparator.comparing(Mark::isInResult)
          .thenComparingInt(mark -> -mark.level())
          .thenComparingDouble(mark -> -mark.priority());

  private static final int LINE_HEIGHT = 19;

  private final Legend levels;
  private final Legend legend;
  private final boolean byGroup;
  private final boolean hasOtherRows;

  Palette(Scene scene) {
    levels = scene.levels();
    byGroup = !scene.groups().entries().isEmpty();
    legend = byGroup ? scene.groups() : levels;
    hasOtherRows = scene.hasOtherRows();
  }

  String colour(int group, int level) {
    return group < 0 ? Legend.OTHER_ROWS : legend.entries().get(byGroup ? group : level).colour();
  }

  boolean isMuted(int level) {
    return byGroup && level > 0;
  }

  String dot(int group, int level) {
    String colour = colour(group, level);
    return isMuted(level) ? "fill=\"#fff\" " + Svg.stroke(colour) : Svg.fill(colour);
  }

  double legendWidth() {
    int longest = Math.max(legend.title().length(), hasMuted() ? mutedLabel().length() : 10);
    for (Legend.Entry entry : legend.entries()) {
      longest = Math.max(longest, entry.label().length());
    }
    return 24 + longest * Svg.CHARACTER_WIDTH;
  }

  void drawLegend(Svg svg, double left, double top) {
    double y = top + 10;
    if (!legend.title().isEmpty()) {
      svg.text(left, y, "font-weight=\"bold\"", legend.title());
      y += LINE_HEIGHT;
    }
    List<Legend.Entry> entries = legend.entries();
    for (Legend.Entry entry : entries) {
      y = drawEntry(svg, left, y, Svg.fill(entry.colour()), entry.label());
    }
    if (hasMuted()) {
      y = drawEntry(svg, left, y, "fill=\"#fff\" " + Svg.stroke(Svg.INK), mutedLabel());
    }
    if (hasOtherRows) {
      drawEntry(svg, left, y, Svg.fill(Legend.OTHER_ROWS), "other rows");
    }
  }

  private boolean hasMuted() {
    return byGroup && levels.entries().size() > 1;
  }

  private String mutedLabel() {
    return "hollow, dashed: " + levels.title() + " > " + levels.entries().get(0).label();
  }

  private static double drawEntry(Svg svg, double left, double y, String paint, String label) {
    svg.circle(left + 5, y - 4, 4.5, paint);
    svg.text(left + 16, y, "", label);
    return y + LINE_HEIGHT;
  }
}
