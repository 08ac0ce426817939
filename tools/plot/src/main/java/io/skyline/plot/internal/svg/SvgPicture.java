package io.skyline.plot.internal.svg;

import io.skyline.plot.internal.scene.Caption;
import io.skyline.plot.internal.scene.RowSource;
import io.skyline.plot.internal.scene.Scene;
import io.skyline.plot.internal.scene.Subject;
import io.skyline.plot.internal.text.Labels;
import io.skyline.plot.internal.text.TextWidth;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Lays out the title, the chart, the legend and the caption. */
public final class SvgPicture {
  private static final int RESULT_POINTS = 5_000;
  private static final int OTHER_POINTS = 10_000;
  private static final int RESULT_LINES = 1_000;
  private static final int OTHER_LINES = 600;
  private static final int TITLE_LENGTH = 70;
  private static final int CAPTION_LINE = 15;
  private static final int CAPTION_SIZE = 11;
  private static final int MARGIN = 12;

  private SvgPicture() {}

  public static String render(
      Subject subject, String title, RowSource source, Consumer<String> listener)
      throws IOException {
    boolean isScatter = subject.query().criteria().size() <= 2;
    Scene scene =
        isScatter
            ? new Scene(subject, RESULT_POINTS, OTHER_POINTS)
            : new Scene(subject, RESULT_LINES, OTHER_LINES);
    Palette palette = new Palette(scene);
    List<Name> names = source.namesRows() ? Name.read(scene, source) : List.of();
    Svg svg = new Svg();
    double top = title.isEmpty() ? 14 : 40;
    Chart chart =
        isScatter
            ? new ScatterChart(svg, scene, palette, names, top)
            : new ParallelChart(svg, scene, palette, names, top);
    int named = chart.draw();

    Caption caption = scene.caption();
    List<String> notices = new ArrayList<>(caption.logNotices());
    if (source.namesRows() && named < caption.resultCount()) {
      notices.add(
          "Named: %s of %s; there is no room for the rest."
              .formatted(named, Labels.count(caption.resultCount(), "result row")));
    }
    notices.forEach(listener);
    List<String> sentences = new ArrayList<>(caption.counts(scene.marks()));
    sentences.addAll(caption.choice());
    sentences.addAll(notices);

    Frame frame = chart.frame();
    double left = isScatter ? frame.left() : MARGIN;
    if (!title.isEmpty()) {
      svg.text(left, 25, "font-size=\"15\" font-weight=\"bold\"", Labels.clip(title, TITLE_LENGTH));
    }
    palette.drawLegend(svg, frame.right() + 22, frame.top());
    double width = frame.right() + 22 + palette.legendWidth();
    double y = frame.bottom() + (isScatter ? 50 : 22);
    for (String line : lines(sentences, width - left - MARGIN)) {
      y += CAPTION_LINE;
      svg.text(left, y, "font-size=\"" + CAPTION_SIZE + "\" " + Svg.fill(Svg.FAINT_INK), line);
    }
    return document(Math.round(width), Math.round(y + MARGIN), svg);
  }

  /** Starts a line for each sentence, and another where it would get too wide. */
  private static List<String> lines(List<String> sentences, double width) {
    List<String> lines = new ArrayList<>();
    for (String sentence : sentences) {
      String line = "";
      for (String word : sentence.split(" ", -1)) {
        if (!line.isEmpty() && TextWidth.of(line + word) * CAPTION_SIZE > width) {
          lines.add(line.strip());
          line = "";
        }
        line += word + " ";
      }
      lines.add(line.strip());
    }
    return lines;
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
