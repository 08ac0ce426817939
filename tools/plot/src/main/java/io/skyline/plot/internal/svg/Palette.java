package io.skyline.plot.internal.svg;

import io.skyline.plot.internal.scene.Legend;
import io.skyline.plot.internal.scene.Mark;
import io.skyline.plot.internal.scene.Scene;
import java.util.Comparator;
import java.util.List;

/** Colours by group if there are groups, with later ranks hollow or dashed; else by rank. */
final class Palette {
  static final String DASHED = " stroke-dasharray=\"4 3\"";

  static final String CHOSEN = Svg.fill(Legend.CHOSEN) + " " + Svg.stroke(Svg.INK);

  /** The order of painting: the other rows, then the result from its worst rank to its best. */
  static final Comparator<Mark> BEST_ON_TOP =
      Comparator.comparing(Mark::isInResult)
          .thenComparing(Mark::isChosen)
          .thenComparingInt(mark -> -mark.level())
          .thenComparingDouble(mark -> -mark.priority());

  private static final int LINE_HEIGHT = 19;
  private static final String CHOSEN_LABEL = "best compromise";

  private final Legend levels;
  private final Legend legend;
  private final boolean byGroup;
  private final boolean hasOtherRows;
  private final boolean hasChosen;

  Palette(Scene scene) {
    levels = scene.levels();
    byGroup = !scene.groups().entries().isEmpty();
    legend = byGroup ? scene.groups() : levels;
    hasOtherRows = scene.caption().otherCount() > 0;
    hasChosen = scene.marks().stream().anyMatch(Mark::isChosen);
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
    longest = Math.max(longest, hasChosen ? CHOSEN_LABEL.length() : 0);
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
    if (hasChosen) {
      y = drawEntry(svg, left, y, CHOSEN, CHOSEN_LABEL);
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
