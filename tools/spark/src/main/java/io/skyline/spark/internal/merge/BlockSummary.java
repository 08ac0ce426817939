package io.skyline.spark.internal.merge;

import io.skyline.spark.internal.point.KeyLayout;
import io.skyline.spark.internal.point.Point;
import io.skyline.spark.internal.point.PointSample;
import java.io.Serializable;
import java.util.Arrays;

/** What the driver learns of the skyline of one block. */
final class BlockSummary implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int SAMPLE_POINTS = 128;

  private final long[] worst;
  private final PointSample sample;
  private long points;
  private long rows;

  BlockSummary(KeyLayout layout) {
    worst = new long[layout.criteria()];
    Arrays.fill(worst, Long.MIN_VALUE);
    sample = new PointSample(layout, SAMPLE_POINTS);
  }

  void add(Point point) {
    for (int criterion = 0; criterion < worst.length; criterion++) {
      worst[criterion] = Math.max(worst[criterion], point.words()[criterion]);
    }
    sample.offer(point);
    points++;
  }

  void addRows(long count) {
    rows += count;
  }

  /** Returns the worst coarse word of each criterion. */
  long[] worst() {
    return worst;
  }

  PointSample sample() {
    return sample;
  }

  long points() {
    return points;
  }

  /** Returns how many candidate rows lie in the block, duplicates and dominated ones included. */
  long rows() {
    return rows;
  }
}
