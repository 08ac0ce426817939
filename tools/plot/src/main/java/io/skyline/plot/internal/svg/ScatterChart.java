package io.skyline.plot.internal.svg;

import io.skyline.plot.internal.axis.Axis;
import io.skyline.plot.internal.axis.Tick;
import io.skyline.plot.internal.scene.FrontOutline;
import io.skyline.plot.internal.scene.Mark;
import io.skyline.plot.internal.scene.Scene;
import io.skyline.plot.internal.svg.Obstacles.Kind;
import java.util.List;

/** Draws two axes, the other rows, the staircases, the result and its names. */
final class ScatterChart implements Chart {
  private static final int WIDTH = 560;
  private static final int HEIGHT = 380;
  private static final int LABEL_HEIGHT = 14;
  private static final int MANY_MARKS = 400;
  private static final double CHOSEN_RADIUS = 8;

  /** The room for names above the frame and right of it, where the extremes of a front are. */
  private static final double OVERHANG = 14;

  private static final String CENTRED = "text-anchor=\"middle\" ";

  private final Svg svg;
  private final Scene scene;
  private final Palette palette;
  private final Axis across;
  private final Axis up;
  private final Frame frame;
  private final List<Name> names;
  private final Obstacles obstacles;

  ScatterChart(Svg svg, Scene scene, Palette palette, List<Name> names, double top) {
    this.names = names;
    this.svg = svg;
    this.scene = scene;
    this.palette = palette;
    across = scene.axes().get(0);
    up = scene.axes().get(1);
    int longest = up.ticks().stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
    double overhang = names.isEmpty() ? 0 : OVERHANG;
    frame = new Frame(44 + longest * Svg.CHARACTER_WIDTH, top + overhang, WIDTH, HEIGHT);
    obstacles = new Obstacles(new Frame(frame.left(), top, WIDTH + overhang, HEIGHT + overhang));
  }

  @Override
  public Frame frame() {
    return frame;
  }

  @Override
  public int draw() {
    drawTicks();
    svg.line(
        Svg.stroke(Svg.FAINT_INK),
        frame.left(),
        frame.top(),
        frame.left(),
        frame.bottom(),
        frame.right(),
        frame.bottom());
    svg.text(
        frame.across(Axis.LENGTH / 2),
        frame.bottom() + 40,
        CENTRED + "font-size=\"13\"",
        title(across));
    String turned = "transform=\"rotate(-90)\" font-size=\"13\"";
    svg.text(-frame.up(Axis.LENGTH / 2), 20, CENTRED + turned, title(up));
    List<Mark> marks = scene.marks().stream().sorted(Palette.BEST_ON_TOP).toList();
    List<Mark> others = marks.stream().filter(mark -> !mark.isInResult()).toList();
    List<Mark> results = marks.stream().filter(Mark::isInResult).toList();
    others.forEach(mark -> drawDot(mark, radius(others, 2.8)));
    scene.staircases().forEach(this::drawStaircase);
    results.forEach(mark -> drawDot(mark, radius(results, 3.6)));
    return drawNames(radius(results, 3.6));
  }

  private int drawNames(double radius) {
    double outward = StrictMath.atan2(up.isMaximized() ? -1 : 1, across.isMaximized() ? 1 : -1);
    ScatterNames placer = new ScatterNames(svg, obstacles, outward);
    int placed = 0;
    for (Name name : names) {
      Mark mark = name.mark();
      placed += placer.place(name, x(mark), y(mark), outerRadius(mark, radius)) ? 1 : 0;
    }
    return placed;
  }

  private void drawTicks() {
    String faint = Svg.fill(Svg.FAINT_INK);
    double character = Svg.CHARACTER_WIDTH * Axis.LENGTH / WIDTH;
    for (Tick tick : Svg.legible(across.ticks(), each -> (each.label().length() + 1) * character)) {
      double x = frame.across(tick.position());
      svg.line(Svg.stroke(Svg.GRID), x, frame.top(), x, frame.bottom());
      svg.text(x, frame.bottom() + 17, CENTRED + faint, tick.label());
    }
    for (Tick tick :
        Svg.legible(up.ticks(), each -> (double) LABEL_HEIGHT * Axis.LENGTH / HEIGHT)) {
      double y = frame.up(tick.position());
      svg.line(Svg.stroke(Svg.GRID), frame.left(), y, frame.right(), y);
      svg.text(frame.left() - 7, y + 4, "text-anchor=\"end\" " + faint, tick.label());
    }
  }

  private void drawDot(Mark mark, double radius) {
    double x = x(mark);
    double y = y(mark);
    double outer = outerRadius(mark, radius);
    if (mark.isChosen()) {
      svg.circle(x, y, outer, "class=\"chosen\" " + Palette.CHOSEN);
    }
    svg.circle(x, y, radius, palette.dot(mark.group(), mark.level()));
    if (mark.isInResult()) {
      obstacles.addPoint(mark.isChosen() ? Kind.CHOSEN_POINT : Kind.POINT, x, y, outer);
    } else {
      obstacles.add(Kind.OTHER_POINT, Frame.around(x, y, outer));
    }
  }

  private double x(Mark mark) {
    return frame.across(across.position(mark.row()));
  }

  private double y(Mark mark) {
    return frame.up(up.position(mark.row()));
  }

  private static double radius(List<Mark> marks, double fullRadius) {
    return marks.size() > MANY_MARKS ? fullRadius * 0.6 : fullRadius;
  }

  private static double outerRadius(Mark mark, double radius) {
    return mark.isChosen() ? CHOSEN_RADIUS : radius;
  }

  private void drawStaircase(FrontOutline stairs) {
    double[] points = new double[stairs.corners().size()];
    for (int i = 0; i < points.length; i += 2) {
      points[i] = frame.across(stairs.corners().get(i));
      points[i + 1] = frame.up(stairs.corners().get(i + 1));
    }
    String stroke = Svg.stroke(palette.colour(stairs.group(), stairs.level()));
    String style = palette.isMuted(stairs.level()) ? Palette.DASHED : " stroke-width=\"1.5\"";
    svg.line("class=\"staircase\" " + stroke + style, points);
    for (int i = 2; i < points.length; i += 2) {
      obstacles.add(
          Kind.STAIRCASE, new Segment(points[i - 2], points[i - 1], points[i], points[i + 1]));
    }
  }

  /** The title of the upright axis is rotated, so its arrow must be chosen for that rotation. */
  private static String title(Axis axis) {
    if (axis.preference().isEmpty()) {
      return axis.name();
    }
    String better = axis.isMaximized() ? axis.preference() + " →" : "← " + axis.preference();
    String scale = axis.scaleName().isEmpty() ? "" : ", " + axis.scaleName();
    return axis.name() + scale + " (" + better + ")";
  }
}
