package io.skyline.plot.internal.svg;

/** What it would cost to put a name, or the line that leads to one, on each pixel of a frame. */
final class Obstacles {
  /** The cost of covering a pixel of a result point, which is more than any free spot has. */
  static final float COVERING_COST = 10_000;

  private static final float NEVER = Float.POSITIVE_INFINITY;

  /** A name within so many pixels of a point could be taken for that point's. */
  private static final double NEARNESS = 9;

  private static final int SEVERAL_POINTS = -1;

  /** Something in the way, with its cost a pixel. A pixel of distance from the point costs 1. */
  enum Kind {
    OTHER_POINT(0.3f, 0),
    NEAR_POINT(0.15f, 0.5f),
    STAIRCASE(2, 1),
    POINT(COVERING_COST, 8),
    CHOSEN_POINT(NEVER, 8),
    LEADER(NEVER, 60),
    NAME(NEVER, NEVER);

    private final float underName;
    private final float underLeader;

    Kind(float underName, float underLeader) {
      this.underName = underName;
      this.underLeader = underLeader;
    }
  }

  private final Frame frame;
  private final int width;
  private final int height;
  private final float[] nameCosts;
  private final float[] leaderCosts;

  /** The {@link #idOf id} of the point that each pixel is near, or 0 for none. */
  private final int[] nearPoints;

  Obstacles(Frame frame) {
    this.frame = frame;
    width = (int) frame.width() + 1;
    height = (int) frame.height() + 1;
    nameCosts = new float[width * height];
    leaderCosts = new float[width * height];
    nearPoints = new int[width * height];
  }

  void add(Kind kind, Frame box) {
    for (int row = row(box.top()); row <= row(box.bottom()); row++) {
      for (int column = column(box.left()); column <= column(box.right()); column++) {
        int pixel = row * width + column;
        nameCosts[pixel] = Math.max(nameCosts[pixel], kind.underName);
        leaderCosts[pixel] = Math.max(leaderCosts[pixel], kind.underLeader);
      }
    }
  }

  /** Adds a point that may get a name. */
  void addPoint(Kind kind, double x, double y, double radius) {
    Frame near = Frame.around(x, y, radius + NEARNESS);
    add(kind, Frame.around(x, y, radius));
    add(Kind.NEAR_POINT, near);
    int id = idOf(x, y);
    for (int row = row(near.top()); row <= row(near.bottom()); row++) {
      for (int column = column(near.left()); column <= column(near.right()); column++) {
        int earlier = nearPoints[row * width + column];
        nearPoints[row * width + column] = earlier == 0 || earlier == id ? id : SEVERAL_POINTS;
      }
    }
  }

  /** Returns whether a box is near any point but the one at {@code x} and {@code y}. */
  boolean isNearAnother(Frame box, double x, double y) {
    int id = idOf(x, y);
    for (int row = row(box.top()); row <= row(box.bottom()); row++) {
      for (int column = column(box.left()); column <= column(box.right()); column++) {
        int near = nearPoints[row * width + column];
        if (near != 0 && near != id) {
          return true;
        }
      }
    }
    return false;
  }

  /** Adds a line, thick enough that no other can cross it between two of its pixels. */
  void add(Kind kind, Segment line) {
    for (int step = 0; step <= line.length(); step++) {
      add(kind, Frame.around(line.xAt(step), line.yAt(step), 0.5));
    }
  }

  /** Returns the cost of a name, which is infinite if it may not go there. */
  double costOfName(Frame box) {
    double cost = frame.contains(box) ? 0 : NEVER;
    for (int row = row(box.top()); row <= row(box.bottom()) && cost < NEVER; row++) {
      for (int column = column(box.left()); column <= column(box.right()); column++) {
        cost += nameCosts[row * width + column];
      }
    }
    // Once a name covers points, staying near its own matters more than how many it covers.
    return cost < NEVER ? Math.min(cost, COVERING_COST) : cost;
  }

  double costOfLeader(Segment line) {
    double cost = 0;
    for (int step = 0; step <= line.length(); step++) {
      cost += leaderCosts[row(line.yAt(step)) * width + column(line.xAt(step))];
    }
    return cost;
  }

  /** Points on the same pixel are one point to a reader. */
  private int idOf(double x, double y) {
    return 1 + row(y) * width + column(x);
  }

  private int column(double x) {
    return Math.max(0, Math.min(width - 1, (int) (x - frame.left())));
  }

  private int row(double y) {
    return Math.max(0, Math.min(height - 1, (int) (y - frame.top())));
  }
}
