package io.skyline.plot.internal.svg;

import io.skyline.plot.internal.axis.Axis;
import io.skyline.plot.internal.axis.Tick;
import io.skyline.plot.internal.scene.Legend;
import io.skyline.plot.internal.scene.Mark;
import io.skyline.plot.internal.scene.Scene;
import io.skyline.plot.internal.text.Labels;
import java.util.List;

/** Draws one upright axis per criterion, better end up, and a line across them for each row. */
final class ParallelChart implements Chart {
  private static final int LEAST_WIDTH = 600;
  private static final int LEAST_GAP = 96;
  private static final int LEAST_HEIGHT = 360;
  private static final int HEADING = 36;
  private static final int LABEL_HEIGHT = 16;
  private static final String SMALL = "font-size=\"10\" ";
  private static final String CENTRED = "text-anchor=\"middle\" ";

  private final Svg svg;
  private final Scene scene;
  private final Palette palette;
  private final List<Axis> axes;
  private final double gap;
  private final Frame frame;
  private final NameColumn names;

  ParallelChart(Svg svg, Scene scene, Palette palette, List<Name> names, double top) {
    this.names = new NameColumn(names);
    this.svg = svg;
    this.scene = scene;
    this.palette = palette;
    axes = scene.axes();
    gap = Math.max(LEAST_GAP, (double) LEAST_WIDTH / axes.size());
    double left = 12 + Math.max(0, this.names.width() - gap / 2);
    double height = Math.max(LEAST_HEIGHT, this.names.size() * NameColumn.LINE);
    frame = new Frame(left, top + HEADING, gap * axes.size(), height);
  }

  @Override
  public Frame frame() {
    return frame;
  }

  @Override
  public int draw() {
    long results = scene.marks().stream().filter(Mark::isInResult).count();
    long percent = Math.round(Math.max(20, Math.min(90, 600 / Math.sqrt((double) results + 1))));
    scene.marks().stream()
        .sorted(Palette.BEST_ON_TOP)
        .forEachOrdered(mark -> drawRow(mark, mark.isInResult() ? (double) percent / 100 : 0.35));
    for (int i = 0; i < axes.size(); i++) {
      drawAxis(axes.get(i), across(i));
    }
    names.draw(svg, frame, across(0), name -> height(name.mark(), axes.get(0)));
    return names.size();
  }

  private void drawRow(Mark mark, double opacity) {
    double[] points = new double[2 * axes.size()];
    for (int i = 0; i < axes.size(); i++) {
      points[2 * i] = across(i);
      points[2 * i + 1] = height(mark, axes.get(i));
    }
    String stroke = Svg.stroke(palette.colour(mark.group(), mark.level()));
    if (mark.isChosen()) {
      String casing = Svg.stroke(Legend.CHOSEN) + " stroke-width=\"7\" stroke-linejoin=\"round\"";
      svg.line("class=\"chosen\" " + casing, points);
      svg.line(stroke + " stroke-width=\"2\"", points);
      return;
    }
    String dashes = palette.isMuted(mark.level()) ? Palette.DASHED : "";
    svg.line(stroke + dashes + " stroke-opacity=\"" + opacity + "\"", points);
  }

  private void drawAxis(Axis axis, double x) {
    String faint = CENTRED + SMALL + Svg.fill(Svg.FAINT_INK);
    String name = Labels.clip(axis.name(), (int) (gap / Svg.CHARACTER_WIDTH));
    svg.line(Svg.stroke(Svg.INK), x, frame.top(), x, frame.bottom());
    svg.text(x, frame.top() - 22, CENTRED + "font-weight=\"bold\"", name);
    svg.text(x, frame.top() - 8, faint, "↑ " + axis.preference());
    if (!axis.scaleName().isEmpty()) {
      svg.text(x, frame.bottom() + 14, faint, axis.scaleName());
    }
    for (Tick tick :
        Svg.legible(axis.ticks(), each -> LABEL_HEIGHT * Axis.LENGTH / frame.height())) {
      double y = frame.up(axis.merit(tick.position()));
      svg.line(Svg.stroke(Svg.INK), x, y, x + 3, y);
      svg.halo(x + 5, y + 3, SMALL, tick.label());
      svg.text(x + 5, y + 3, SMALL, tick.label());
    }
  }

  private double height(Mark mark, Axis axis) {
    return frame.up(axis.merit(axis.position(mark.row())));
  }

  private double across(int axis) {
    return frame.left() + gap * (axis + 0.5);
  }
}
