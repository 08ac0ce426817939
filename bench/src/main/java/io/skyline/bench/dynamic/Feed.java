package io.skyline.bench.dynamic;

import io.skyline.DynamicSkyline;
import io.skyline.SkylineException;
import io.skyline.bench.data.Points;

/** Puts the rows of a workload, one after another. */
final class Feed {
  private final Points points;
  private final double[] values;
  private int next;

  Feed(Points points) {
    this.points = points;
    values = new double[points.dims()];
  }

  /** Puts so many rows, each with its number as its id. */
  void put(DynamicSkyline skyline, int count) {
    for (int i = 0; i < count; i++) {
      skyline.put(next, nextRow());
    }
  }

  /** Returns the next row, in an array that the next call reuses. */
  double[] nextRow() {
    for (int column = 0; column < values.length; column++) {
      values[column] = points.column(column)[next];
    }
    next++;
    return values;
  }

  static void requireSize(DynamicSkyline skyline, long expected, String source) {
    if (skyline.size() != expected) {
      throw new SkylineException(
          "The dynamic front has %d rows, but %s has %d."
              .formatted(skyline.size(), source, expected));
    }
  }
}
