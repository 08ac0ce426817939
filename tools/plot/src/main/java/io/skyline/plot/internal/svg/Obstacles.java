package io.skyline.plot.internal.svg;

/** What it would cost to put a name, or the line that leads to one, on each pixel of a frame. */
final class Obstacles {
  private static final float NEVER = Float.POSITIVE_INFINITY;

  /** Something in the way, with its cost a pixel. A pixel of distance from the point costs 1. */
  enum Kind {
    OTHER_POINT(0.3f, 0),
    /** A name this near to a point could be taken for that point's. */
    NEAR_POINT(0.15f, 0.5f),
    STAIRCASE(2, 1),
    POINT(NEVER, 8),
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

  Obstacles(Frame frame) {
    this.frame = frame;
    width = (int) frame.width() + 1;
    height = (int) frame.height() + 1;
    nameCosts = new float[width * height];
    leaderCosts = new float[width * height];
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
    return cost;
  }

  double costOfLeader(Segment line) {
    double cost = 0;
    for (int step = 0; step <= line.length(); step++) {
      cost += leaderCosts[row(line.yAt(step)) * width + column(line.xAt(step))];
    }
    return cost;
  }

  private int column(double x) {
    return Math.max(0, Math.min(width - 1, (int) (x - frame.left())));
  }

  private int row(double y) {
    return Math.max(0, Math.min(height - 1, (int) (y - frame.top())));
  }
}
