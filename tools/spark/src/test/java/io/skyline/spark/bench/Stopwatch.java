package io.skyline.spark.bench;

import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Times Spark actions, in seconds. */
final class Stopwatch {
  private static final int RUNS = 3;

  private Stopwatch() {}

  static double once(Runnable action) {
    long start = System.nanoTime();
    action.run();
    return since(start);
  }

  static double since(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** Returns the median of three runs, after some to warm up. */
  static double median(int warmUps, Runnable action) {
    IntStream.range(0, warmUps).forEach(run -> action.run());
    return IntStream.range(0, RUNS).mapToDouble(run -> once(action)).sorted().toArray()[RUNS / 2];
  }

  /** Computes every cell of every row, and keeps none. */
  static void drain(Dataset<Row> rows) {
    rows.write().format("noop").mode("overwrite").save();
  }
}
