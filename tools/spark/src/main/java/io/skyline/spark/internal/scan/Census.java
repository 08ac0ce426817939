package io.skyline.spark.internal.scan;

import io.skyline.spark.internal.point.PointSample;
import io.skyline.spark.internal.row.PointReader;
import java.io.Serializable;
import java.util.BitSet;

/** All that the driver learns of the candidates. Its size does not grow with their number. */
final class Census implements Serializable {
  private static final long serialVersionUID = 1;

  private final PointSample sample;
  private final BitSet confirmedPruners = new BitSet();
  private long rows;

  Census(PointSample empty) {
    sample = empty;
  }

  Census add(byte[] rowPacket, PointReader reader, GroupPruners pruners) {
    reader.forEach(
        rowPacket,
        (row, point) -> {
          rows++;
          sample.offer(point);
          pruners.confirm(point, confirmedPruners);
        });
    return this;
  }

  Census merge(Census other) {
    sample.merge(other.sample);
    confirmedPruners.or(other.confirmedPruners);
    rows += other.rows;
    return this;
  }

  PointSample sample() {
    return sample;
  }

  long rows() {
    return rows;
  }

  int confirmedPruners() {
    return confirmedPruners.cardinality();
  }
}
