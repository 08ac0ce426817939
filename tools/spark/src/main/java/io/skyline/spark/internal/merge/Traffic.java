package io.skyline.spark.internal.merge;

import java.io.Serializable;
import org.apache.spark.SparkContext;
import org.apache.spark.util.AccumulatorV2;
import org.apache.spark.util.LongAccumulator;

/**
 * What the tasks of a merge have read from shuffles, also shown in Spark's UI. Spark's own counts
 * are of packets. A task that runs twice counts twice.
 */
public final class Traffic implements Serializable {
  private static final long serialVersionUID = 1;

  private final LongAccumulator points;
  private final LongAccumulator rows;
  private final Maximum largestInput = new Maximum();

  public Traffic(SparkContext context) {
    points = context.longAccumulator("skyline: points shuffled");
    rows = context.longAccumulator("skyline: whole rows shuffled");
    context.register(largestInput, "skyline: largest task input");
  }

  /** Returns how many rows crossed a shuffle as keys alone. */
  public long points() {
    return points.sum();
  }

  /** Returns how many rows crossed a shuffle with all their columns. */
  public long rows() {
    return rows.sum();
  }

  /** Returns the most points and rows that one task read. */
  public long largestInput() {
    return largestInput.value();
  }

  Meter startTask() {
    return new Meter();
  }

  /** Counts the input of one task. */
  final class Meter {
    private long input;

    void addPoints(long count) {
      points.add(count);
      grow(count);
    }

    void addRows(long count) {
      rows.add(count);
      grow(count);
    }

    private void grow(long count) {
      input += count;
      largestInput.add(input);
    }
  }

  private static final class Maximum extends AccumulatorV2<Long, Long> {
    private static final long serialVersionUID = 1;

    private long largest;

    @Override
    public boolean isZero() {
      return largest == 0;
    }

    @Override
    public Maximum copy() {
      Maximum copy = new Maximum();
      copy.largest = largest;
      return copy;
    }

    @Override
    public void reset() {
      largest = 0;
    }

    @Override
    public void add(Long value) {
      largest = Math.max(largest, value);
    }

    @Override
    public void merge(AccumulatorV2<Long, Long> other) {
      add(other.value());
    }

    @Override
    public Long value() {
      return largest;
    }
  }
}
