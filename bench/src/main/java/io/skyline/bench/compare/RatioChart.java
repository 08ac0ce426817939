package io.skyline.bench.compare;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An SVG chart of each row's lead over the best peer, as bars from 1× on a logarithmic axis. */
final class RatioChart {
  private static final int WIDTH = 760;
  private static final int LEFT = 100;
  private static final int RIGHT = 680;
  private static final int TOP = 60;
  private static final int ROW_HEIGHT = 22;
  private static final int BAR_HEIGHT = 14;
  private static final int BOTTOM_MARGIN = 34;

  private final StringBuilder svg = new StringBuilder();
  private final double lowest;
  private final double highest;

  private RatioChart(List<Bar> bars) {
    double least = bars.stream().mapToDouble(Bar::ratio).min().orElse(1);
    double most = bars.stream().mapToDouble(Bar::ratio).max().orElse(1);
    // A peer that counts whole milliseconds can report none, which has no logarithm.
    lowest = Math.floor(log2(Math.max(1.0 / 16, Math.min(1, least))));
    highest = Math.ceil(log2(Math.max(2, Math.min(most, 1 << 16))));
  }

  /** Draws the rows on which a peer ran. */
  static String of(Map<Contest, Standings> results) {
    List<Bar> bars =
        results.entrySet().stream()
            .filter(row -> row.getValue().ratio().isPresent())
            .map(row -> Bar.of(row.getKey(), row.getValue()))
            .toList();
    return new RatioChart(bars).draw(bars);
  }

  private String draw(List<Bar> bars) {
    int bottom = TOP + bars.size() * ROW_HEIGHT;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
            + " font-family='sans-serif' font-size='12'>",
        WIDTH, bottom + BOTTOM_MARGIN);
    add("<rect width='100%%' height='100%%' fill='white'/>");
    drawHeading();
    for (double power = lowest; power <= highest; power++) {
      drawGridLine(Math.pow(2, power), bottom);
    }
    for (int row = 0; row < bars.size(); row++) {
      drawBar(bars.get(row), TOP + row * ROW_HEIGHT + ROW_HEIGHT / 2);
    }
    add("</svg>");
    return svg.toString();
  }

  private void drawHeading() {
    add(
        "<text x='%d' y='26' font-size='15' font-weight='bold'>%s</text>",
        LEFT, "How many times faster Skyline is than the best peer");
    add(
        "<text x='%d' y='46'>%s</text>",
        LEFT, "Warm, from data in memory. ≥ counts only the time that every peer was given.");
  }

  private void drawGridLine(double ratio, int bottom) {
    double at = position(ratio);
    add("<path d='M%.1f %dV%d' stroke='%s'/>", at, TOP, bottom, ratio == 1 ? "#555" : "#ddd");
    add(
        "<text x='%.1f' y='%d' text-anchor='middle' fill='#555'>%s</text>",
        at, bottom + 18, ratio < 1 ? "1/" + Math.round(1 / ratio) : Math.round(ratio) + "×");
  }

  private void drawBar(Bar bar, int middle) {
    double from = Math.min(position(1), position(bar.ratio));
    double to = Math.max(position(1), position(bar.ratio));
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 10, middle + 4, bar.label);
    add(
        "<rect x='%.1f' y='%d' width='%.1f' height='%d' fill='#2166ac'/>",
        from, middle - BAR_HEIGHT / 2, to - from, BAR_HEIGHT);
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", WIDTH - 14, middle + 4, bar.figure);
  }

  private double position(double ratio) {
    double power = Math.max(lowest, Math.min(highest, log2(ratio)));
    return LEFT + (RIGHT - LEFT) * (power - lowest) / (highest - lowest);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void add(String element, Object... values) {
    svg.append(String.format(Locale.ROOT, element, values)).append('\n');
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  private record Bar(String label, double ratio, String figure) {
    static Bar of(Contest contest, Standings result) {
      double ratio = result.ratio().orElseThrow();
      return new Bar(contest.label(), ratio, result.shownRatio());
    }
  }
}
