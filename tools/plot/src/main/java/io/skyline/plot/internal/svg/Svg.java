package io.skyline.plot.internal.svg;

import io.skyline.plot.internal.axis.Tick;
import io.skyline.plot.internal.text.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Builds SVG from plain shapes with presentation attributes, which every converter reads. */
final class Svg {
  static final String INK = "#1d2430";
  static final String FAINT_INK = "#5b6472";
  static final String LEADER = "#7d8694";
  static final String GRID = "#e8eaee";

  /** A generous average width of a character at the picture's font size. */
  static final double CHARACTER_WIDTH = 6.8;

  private final StringBuilder out = new StringBuilder();

  /** Adds markup that holds no text of the user's. */
  void add(String markup) {
    out.append(markup).append('\n');
  }

  void text(double x, double y, String attributes, String label) {
    add(
        "<text x=\"%s\" y=\"%s\" %s>%s</text>"
            .formatted(round(x), round(y), attributes, Markup.xml(label)));
  }

  /** Adds a white outline, over which the same text can be read on any background. */
  void halo(double x, double y, String attributes, String label) {
    String outline = " fill=\"#fff\" stroke=\"#fff\" stroke-width=\"3\" stroke-linejoin=\"round\"";
    text(x, y, attributes + outline + " aria-hidden=\"true\"", label);
  }

  void circle(double x, double y, double radius, String attributes) {
    add(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" %s/>"
            .formatted(round(x), round(y), round(radius), attributes));
  }

  /** Adds a line through points given as x, y, x, y and so on. */
  void line(String attributes, double... points) {
    out.append("<polyline fill=\"none\" points=\"");
    for (int i = 0; i < points.length; i += 2) {
      out.append(i == 0 ? "" : " ").append(round(points[i])).append(',');
      out.append(round(points[i + 1]));
    }
    add("\" " + attributes + "/>");
  }

  static String stroke(String colour) {
    return "stroke=\"" + colour + "\"";
  }

  static String fill(String colour) {
    return "fill=\"" + colour + "\"";
  }

  /** Returns the ticks whose labels, each so long in positions, do not cover an earlier one. */
  static List<Tick> legible(List<Tick> ticks, ToDoubleFunction<Tick> extent) {
    List<Tick> kept = new ArrayList<>();
    for (Tick tick : ticks) {
      if (kept.stream()
          .allMatch(
              earlier ->
                  2 * Math.abs(earlier.position() - tick.position())
                      >= extent.applyAsDouble(earlier) + extent.applyAsDouble(tick))) {
        kept.add(tick);
      }
    }
    return kept;
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private static double round(double coordinate) {
    return (double) Math.round(coordinate * 10) / 10;
  }
}
