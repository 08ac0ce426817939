package io.skyline.spark.internal.point;

import java.io.Serializable;

/**
 * A bounded, uniform sample of distinct points, which also estimates how many there are.
 *
 * <p>It keeps the points whose hash starts with {@code level} zero bits, and raises the level when
 * it is full. So it is the same however the points were ordered, repeated or split.
 */
public final class PointSample implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int SAMPLE_SEED = 2;

  private final int capacity;
  private PointSet points;
  private int level;

  public PointSample(KeyLayout layout, int capacity) {
    this.capacity = capacity;
    this.points = new PointSet(layout);
  }

  /** Returns an empty sample that starts out thin enough, so that no part of it fills up alone. */
  public PointSample emptyWithRoomFor(int points) {
    PointSample larger = new PointSample(this.points.layout(), points);
    larger.level = Math.max(0, Long.SIZE - 2 - Long.numberOfLeadingZeros(population() / points));
    return larger;
  }

  public PointSet points() {
    return points;
  }

  /** Returns how many distinct points each sampled one stands for. */
  public long weight() {
    return 1L << level;
  }

  /** Returns about how many distinct points were offered. */
  public long population() {
    return points.size() * weight();
  }

  public void offer(Point point) {
    if (Long.numberOfLeadingZeros(point.hash(SAMPLE_SEED)) >= level) {
      points.add(point);
      if (points.size() > capacity) {
        raiseLevel(level + 1);
      }
    }
  }

  /** Takes in the points that another sample was offered, and returns this one. */
  public PointSample merge(PointSample other) {
    if (other.level > level) {
      raiseLevel(other.level);
    }
    other.points.forEach(this::offer);
    return this;
  }

  private void raiseLevel(int higher) {
    PointSet before = points;
    level = higher;
    points = new PointSet(before.layout());
    before.forEach(this::offer);
  }
}
