package io.skyline.bench.compare;

import io.skyline.bench.report.Figures;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An SVG chart of each row's lead over the best peer, as bars from 1× on a logarithmic axis. */
final class RatioChart {
  private static final int WIDTH = 760;
  private static final int LEFT = 100;
  private static final int RIGHT = 680;
  private static final int TOP = 72;
  private static final int ROW_HEIGHT = 22;
  private static final int BAR_HEIGHT = 14;
  private static final int BOTTOM_MARGIN = 34;
  private static final String MET = "#2166ac";
  private static final String MISSED = "#e08214";

  private final StringBuilder svg = new StringBuilder();
  private final double lowest;
  private final double highest;

  private RatioChart(List<Bar> bars) {
    double least = bars.stream().mapToDouble(Bar::ratio).min().orElse(1);
    double most = bars.stream().mapToDouble(bar -> Math.max(bar.ratio, bar.target)).max().orElse(1);
    // A peer that counts whole milliseconds can report none, which has no logarithm.
    lowest = Math.floor(log2(Math.max(1.0 / 16, Math.min(1, least))));
    highest = Math.ceil(log2(Math.max(2, Math.min(most, 1 << 16))));
  }

  /** Draws the rows on which a peer ran. */
  static String of(Map<Contest, Result> results) {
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
    add("<rect x='%d' y='42' width='12' height='12' fill='%s'/>", LEFT, MET);
    add("<text x='%d' y='52'>target met</text>", LEFT + 18);
    add("<rect x='%d' y='42' width='12' height='12' fill='%s'/>", LEFT + 100, MISSED);
    add("<text x='%d' y='52'>target missed</text>", LEFT + 118);
    drawTarget(LEFT + 226, 48);
    add("<text x='%d' y='52'>target</text>", LEFT + 234);
    add("<text x='%d' y='52'>≥ no peer finished</text>", LEFT + 296);
  }

  private void drawGridLine(double ratio, int bottom) {
    double at = position(ratio);
    add("<path d='M%.1f %dV%d' stroke='%s'/>", at, TOP, bottom, ratio == 1 ? "#555" : "#ddd");
    add(
        "<text x='%.1f' y='%d' text-anchor='middle' fill='#555'>%s</text>",
        at, bottom + 18, Figures.target(ratio));
  }

  private void drawBar(Bar bar, int middle) {
    double from = Math.min(position(1), position(bar.ratio));
    double to = Math.max(position(1), position(bar.ratio));
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 10, middle + 4, bar.label);
    add(
        "<rect x='%.1f' y='%d' width='%.1f' height='%d' fill='%s'/>",
        from,
        middle - BAR_HEIGHT / 2,
        to - from,
        BAR_HEIGHT,
        bar.ratio >= bar.target ? MET : MISSED);
    drawTarget(position(bar.target), middle);
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", WIDTH - 14, middle + 4, bar.figure);
  }

  private void drawTarget(double at, int middle) {
    add("<path d='M%.1f %dv18' stroke='black' stroke-width='2'/>", at, middle - 9);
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

  private record Bar(String label, double ratio, double target, String figure) {
    static Bar of(Contest contest, Result result) {
      double ratio = result.ratio().orElseThrow();
      return new Bar(contest.label(), ratio, contest.target(), ComparisonTables.ratio(result));
    }
  }
}
