package io.skyline.bench.dynamic;

import io.skyline.DynamicSkyline;
import io.skyline.Skyline;
import io.skyline.bench.data.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.HdrHistogram.Histogram;

/** Changes a full dynamic skyline, times each change, and checks the front against the engine's. */
final class Churn {
  private static final int DIGITS = 3;

  private final SplittableRandom random = new SplittableRandom(1);
  private final DynamicSkyline skyline;
  private final Points points;
  private final Feed feed;

  /** By column and id: the values that the skyline now holds. */
  private final double[][] held;

  /** The first rows of the points fill the skyline, and the others replace them. */
  Churn(DynamicSkyline skyline, Points points, int rows) {
    this.skyline = skyline;
    this.points = points;
    feed = new Feed(points);
    feed.put(skyline, rows);
    held = new double[points.dims()][];
    Arrays.setAll(held, column -> Arrays.copyOf(points.column(column), rows));
  }

  /** Gives random rows new values, and returns the nanoseconds of each put. */
  Histogram replaceRandomRows(int count) {
    Histogram nanos = new Histogram(DIGITS);
    for (int i = 0; i < count; i++) {
      int id = random.nextInt(skyline.rowCount());
      double[] values = nextValuesFor(id);
      long start = System.nanoTime();
      skyline.put(id, values);
      nanos.recordValue(System.nanoTime() - start);
    }
    check();
    return nanos;
  }

  /** Removes random front rows, and returns the nanoseconds of each. A new row follows, untimed. */
  Histogram removeFrontRows(int count) {
    Histogram nanos = new Histogram(DIGITS);
    List<Long> front = new ArrayList<>(Arrays.stream(skyline.toArray()).boxed().toList());
    while (nanos.getTotalCount() < count) {
      int position = random.nextInt(front.size());
      long id = front.set(position, front.get(front.size() - 1));
      front.remove(front.size() - 1);
      if (skyline.isOnFront(id)) {
        long start = System.nanoTime();
        skyline.remove(id);
        nanos.recordValue(System.nanoTime() - start);
        addEntered(front);
        skyline.put(id, nextValuesFor((int) id));
        addEntered(front);
      }
    }
    check();
    return nanos;
  }

  private void addEntered(List<Long> front) {
    for (int i = 0; i < skyline.enteredCount(); i++) {
      front.add(skyline.entered(i));
    }
  }

  private double[] nextValuesFor(int id) {
    double[] values = feed.nextRow();
    for (int column = 0; column < values.length; column++) {
      held[column][id] = values[column];
    }
    return values;
  }

  private void check() {

    Feed.requireSize(
        skyline,
        Skyline.of(new Points(held).onHeap(), points.minimiseAll()).size(),
        "the engine's");
  }
}
