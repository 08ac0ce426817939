package io.skyline.plot.internal.svg;

import io.skyline.plot.internal.scene.Mark;
import io.skyline.plot.internal.scene.RowSource;
import io.skyline.plot.internal.scene.Scene;
import io.skyline.plot.internal.text.TextWidth;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;

/** The name of a result row. */
record Name(Mark mark, String text) {
  static final int HEIGHT = 13;

  private static final int FONT_SIZE = 11;
  private static final double BOLD_WIDENING = 1.1;

  /** More names than these fit on no picture that can still be read. */
  private static final int MOST = 200;

  private static final Comparator<Mark> MOST_DESERVING_FIRST =
      Comparator.comparingInt(Mark::level).thenComparingDouble(Mark::priority);

  /** Returns the names to try: the chosen rows' first, then by rank, with the extremes ahead. */
  static List<Name> read(Scene scene, RowSource source) throws IOException {
    List<Mark> marks =
        scene.marks().stream()
            .filter(Mark::isInResult)
            .sorted(MOST_DESERVING_FIRST)
            .limit(MOST)
            .sorted(Comparator.comparingLong(Mark::row))
            .toList();
    boolean showsPlaces = scene.query().rankingLimit() > 1;
    List<Name> names = new ArrayList<>();
    Iterator<Mark> unnamed = marks.iterator();
    source
        .texts()
        .read(
            marks.stream().mapToLong(Mark::row).toArray(),
            cells -> {
              Mark mark = unnamed.next();
              String place = showsPlaces && mark.isChosen() ? mark.place() + ". " : "";
              names.add(new Name(mark, place + source.nameOf(mark.row(), cells)));
            });
    names.sort(Comparator.comparing(Name::mark, MOST_DESERVING_FIRST));
    return names;
  }

  double width() {
    return TextWidth.of(text) * FONT_SIZE * (mark.isChosen() ? BOLD_WIDENING : 1);
  }

  /** Draws it with its {@code anchor}, which is start, middle or end, at a point. */
  void draw(Svg svg, double x, double middle, String anchor) {
    String style = "font-size=\"%d\" text-anchor=\"%s\"".formatted(FONT_SIZE, anchor);
    String weight = mark.isChosen() ? " font-weight=\"bold\"" : "";
    svg.halo(x, middle + 4, style + weight, text);
    svg.text(x, middle + 4, "class=\"name\" " + style + weight, text);
  }

  void drawLeader(Svg svg, Segment line) {
    String style =
        mark.isChosen() ? Svg.stroke(Svg.INK) : Svg.stroke(Svg.LEADER) + " stroke-width=\"0.7\"";
    svg.line(style, line.fromX(), line.fromY(), line.toX(), line.toY());
  }
}
