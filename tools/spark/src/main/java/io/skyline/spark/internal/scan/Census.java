package io.skyline.spark.internal.scan;

import io.skyline.spark.internal.point.PointSample;
import io.skyline.spark.internal.row.PointReader;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/** All that the driver learns of the candidates. Its size does not grow with their number. */
final class Census implements Serializable {
  private static final long serialVersionUID = 1;

  private final PointSample sample;
  private final Map<Integer, Long> fingerprints = new HashMap<>();
  private long rows;

  Census(PointSample empty) {
    sample = empty;
  }

  Census add(byte[] packet, PointReader reader) {
    if (Receipt.isOne(packet)) {
      Receipt receipt = Receipt.of(packet);
      fingerprints.put(receipt.partition(), receipt.fingerprint());
    } else {
      rows += reader.forEach(packet, (row, point) -> sample.offer(point));
    }
    return this;
  }

  Census merge(Census other) {
    sample.merge(other.sample);
    fingerprints.putAll(other.fingerprints);
    rows += other.rows;
    return this;
  }

  PointSample sample() {
    return sample;
  }

  long rows() {
    return rows;
  }

  long[] fingerprintsByPartition() {
    long[] all = new long[fingerprints.size()];
    fingerprints.forEach((partition, fingerprint) -> all[partition] = fingerprint);
    return all;
  }
}
