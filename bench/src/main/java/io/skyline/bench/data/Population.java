package io.skyline.bench.data;

import java.util.SplittableRandom;

/** Draws rows like those of an optimiser: on, or behind, the positive part of a sphere. */
final class Population {
  private static final int CLUSTERS = 20;

  private final SplittableRandom random;
  private final double[][] centres;

  Population(SplittableRandom random, int dims) {
    this.random = random;
    centres = new double[CLUSTERS][dims];
    for (double[] centre : centres) {
      putAtDistance(0.8, centre);
    }
  }

  /** Overwrites the row with the next point. {@code progress} runs from 0 to 1 over the table. */
  void fill(Shape shape, double progress, double[] row) {
    double lag = random.nextDouble();
    double[] centre = centres[random.nextInt(CLUSTERS)];
    switch (shape) {
      case SPHERE -> putAtDistance(0.9, row);
      case NEAR -> putAtDistance(0.9 * (1 + 0.05 * lag), row);
      case DRIFT -> putAtDistance(0.3 + 0.69 * (1 - progress) * lag, row);
      case CURVE -> putOnLine(lag, row);
      case CLUSTERS -> putAround(centre, row);
      case LEVELS -> putOnLevels(0.7 + 0.29 * lag, row);
      default -> throw new IllegalArgumentException(shape + " is no population.");
    }
  }

  /** Normal draws point in every direction alike. */
  private void putAtDistance(double distance, double[] row) {
    double squares = 0;
    for (int column = 0; column < row.length; column++) {
      row[column] = Math.abs(random.nextGaussian());
      squares += row[column] * row[column];
    }
    for (int column = 0; column < row.length; column++) {
      row[column] = row[column] * distance / Math.sqrt(squares);
    }
  }

  /** The last column falls as the others rise. */
  private static void putOnLine(double share, double[] row) {
    for (int column = 0; column < row.length - 1; column++) {
      row[column] = share / (column + 1);
    }
    row[row.length - 1] = 1 - share;
  }

  private void putAround(double[] centre, double[] row) {
    for (int column = 0; column < row.length; column++) {
      row[column] = Math.max(0, 0.1 + centre[column] + 0.01 * random.nextGaussian());
    }
  }

  /** Sixteenths are exact in 32-bit floats. */
  private void putOnLevels(double distance, double[] row) {
    putAtDistance(distance, row);
    for (int column = 0; column < row.length; column++) {
      row[column] = Math.floor(row[column] * 10) / 16;
    }
  }
}
