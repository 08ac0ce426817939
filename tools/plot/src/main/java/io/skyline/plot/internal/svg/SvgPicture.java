package io.skyline.plot.internal.svg;

import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.Table;
import io.skyline.plot.internal.scene.Scene;
import io.skyline.plot.internal.text.Labels;
import java.util.List;

/** Lays out the title, the chart, the legend and the caption. */
public final class SvgPicture {
  private static final int RESULT_POINTS = 5_000;
  private static final int OTHER_POINTS = 10_000;
  private static final int RESULT_LINES = 1_000;
  private static final int OTHER_LINES = 600;
  private static final int TITLE_LENGTH = 70;
  private static final int CAPTION_LINE = 15;

  private SvgPicture() {}

  public static String render(Table table, Query query, RowSet result, String title) {
    boolean isScatter = query.criteria().size() <= 2;
    Scene scene =
        isScatter
            ? new Scene(table, query, result, RESULT_POINTS, OTHER_POINTS)
            : new Scene(table, query, result, RESULT_LINES, OTHER_LINES);
    Palette palette = new Palette(scene);
    Svg svg = new Svg();
    double top = title.isEmpty() ? 14 : 40;
    Frame frame =
        isScatter
            ? new ScatterChart(svg, scene, palette, top).draw()
            : new ParallelChart(svg, scene, palette, top).draw();
    if (!title.isEmpty()) {
      String heading = "font-size=\"15\" font-weight=\"bold\"";
      svg.text(frame.left(), 25, heading, Labels.clip(title, TITLE_LENGTH));
    }
    palette.drawLegend(svg, frame.right() + 22, frame.top());
    double y = frame.bottom() + (isScatter ? 50 : 22);
    List<String> caption = scene.caption(scene.marks());
    for (String sentence : caption) {
      y += CAPTION_LINE;
      svg.text(frame.left(), y, "font-size=\"11\" " + Svg.fill(Svg.FAINT_INK), sentence);
    }
    return document(
        Math.round(frame.right() + 22 + palette.legendWidth()), Math.round(y + 12), svg);
  }

  private static String document(long width, long height, Svg body) {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
        font-family="Helvetica, Arial, sans-serif" font-size="12" fill="%3$s">
        <rect width="%1$s" height="%2$s" fill="#fff"/>
        %4$s</svg>
        """
        .formatted(width, height, Svg.INK, body);
  }
}
