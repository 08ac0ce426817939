package io.skyline.plot.internal.svg;

import io.skyline.plot.internal.svg.Obstacles.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Puts names beside points, one after another, each in the cheapest free spot on some rings around
 * its point. A name beyond the first ring gets a line to its point. One on the first ring has none,
 * so it must be near no other point. The page's {@code names.js} does the same for the size of its
 * window.
 */
final class ScatterNames {
  private static final int DIRECTIONS = 24;
  private static final int[] RINGS = {0, 9, 18, 28, 40, 54, 70, 90};
  private static final double LEADER_COST = 12;
  private static final double WRONG_SIDE_COST = 8;

  /** A line that crosses more than about three points cannot be followed. */
  private static final double MOST_CROSSING_COST = 200;

  /** {@code side} is -1 if the name is left of its point, 1 if right of it, and else 0. */
  private record Spot(Frame box, Segment leader, int side, boolean isNear) {}

  private final Svg svg;
  private final Obstacles obstacles;

  /** The angle towards the better corner, where no row can be. */
  private final double outward;

  ScatterNames(Svg svg, Obstacles obstacles, double outward) {
    this.svg = svg;
    this.obstacles = obstacles;
    this.outward = outward;
  }

  /** Draws the name of a point, and returns whether there was room. */
  boolean place(Name name, double x, double y, double radius) {
    Spot spot = cheapestSpot(name, x, y, radius);
    if (spot == null) {
      return false;
    }
    obstacles.add(Kind.NAME, spot.box().widened(2));
    if (!spot.isNear()) {
      obstacles.add(Kind.LEADER, spot.leader());
      name.drawLeader(svg, spot.leader());
    }
    // The width is an upper bound, so the text holds on to the end that faces its point.
    String anchor = spot.side() == 0 ? "middle" : spot.side() > 0 ? "start" : "end";
    name.draw(svg, spot.leader().toX(), spot.box().top() + Name.HEIGHT / 2.0, anchor);
    return true;
  }

  private @Nullable Spot cheapestSpot(Name name, double x, double y, double radius) {
    double width = name.width();
    Spot cheapest = null;
    // In a dense cloud, naming a best compromise is worth covering some other points.
    double least = name.mark().isChosen() ? Double.POSITIVE_INFINITY : Obstacles.COVERING_COST;
    for (int ring : RINGS) {
      for (int turn = 0; turn < DIRECTIONS && ring < least; turn++) {
        double angle = 2 * Math.PI * turn / DIRECTIONS;
        Spot spot = spot(width, x, y, radius, angle, ring);
        double cost =
            ring
                + WRONG_SIDE_COST * (1 - StrictMath.cos(angle - outward))
                + obstacles.costOfName(spot.box())
                + (spot.isNear() ? 0 : costOfLeader(spot.leader()));
        if (cost < least && !(spot.isNear() && obstacles.isNearAnother(spot.box(), x, y))) {
          least = cost;
          cheapest = spot;
        }
      }
    }
    return cheapest;
  }

  private double costOfLeader(Segment leader) {
    double crossing = obstacles.costOfLeader(leader);
    return crossing > MOST_CROSSING_COST ? Double.POSITIVE_INFINITY : LEADER_COST + crossing;
  }

  private static Spot spot(
      double width, double x, double y, double radius, double angle, int ring) {
    double across = StrictMath.cos(angle);
    double down = StrictMath.sin(angle);
    // A point keeps a square free, whose edge is farther away towards the corners.
    double reach = (radius + 2.5) / Math.max(Math.abs(across), Math.abs(down)) + ring;
    Segment leader =
        new Segment(x + across * radius, y + down * radius, x + across * reach, y + down * reach);
    int side = Math.abs(across) < 0.1 ? 0 : (int) Math.signum(across);
    double lift = Math.max(-1, Math.min(1, down * Math.sqrt(2)));
    double left = leader.toX() + (side - 1) * width / 2;
    double top = leader.toY() + (lift - 1) * Name.HEIGHT / 2;
    return new Spot(new Frame(left, top, width, Name.HEIGHT), leader, side, ring == 0);
  }
}
