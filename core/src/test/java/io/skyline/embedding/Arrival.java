package io.skyline.embedding;

import java.util.SplittableRandom;

/** Streams of rows that each strain a live skyline in their own way. */
enum Arrival {
  UNIFORM,
  NEAR_PLANE,
  /** All rows stay, and each lies beyond all before it. */
  SORTED,
  /** The front improves all the time, so it keeps being replaced. */
  DRIFT,
  /** Now and then a row displaces most of the front. */
  COLLAPSES,
  TIES,
  DUPLICATES,
  /** Values over hundreds of orders of magnitude. */
  SKEWED,
  /** Only the last two columns vary. */
  CONSTANTS,
  SPECIAL_VALUES;

  private static final double[] SPECIAL = {
    Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.0, 0.0, Double.MIN_VALUE
  };

  double[][] rows(int count, int dims, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] rows = new double[count][dims];
    for (int row = 0; row < count; row++) {
      fill(rows[row], row, random);
    }
    return rows;
  }

  private void fill(double[] values, int row, SplittableRandom random) {
    double sum = 0;
    for (int column = 0; column < values.length; column++) {
      values[column] = random.nextDouble();
      sum += values[column];
    }
    double shift = sum / values.length - 0.02 * random.nextDouble();
    for (int column = 0; column < values.length; column++) {
      double nearPlane = values[column] - shift;
      values[column] =
          switch (this) {
            case UNIFORM -> values[column];
            case NEAR_PLANE -> nearPlane;
            case SORTED -> column == 0 ? row : column == 1 ? -row : nearPlane;
            case DRIFT -> nearPlane - row * 1e-4;
            case COLLAPSES ->
                nearPlane - (row % 700 == 699 ? 0.3 : 0) - 0.4 * Math.floorDiv(row, 700);
            case TIES -> Math.floor(nearPlane * (column % 2 == 0 ? 4 : 60));
            case DUPLICATES -> column < 3 ? Math.floor(nearPlane * 3) - Math.floorDiv(row, 900) : 0;
            case SKEWED -> Math.exp(600 * nearPlane);
            case CONSTANTS -> constantOrOpposed(values, column, random);
            case SPECIAL_VALUES ->
                column > 0 && random.nextInt(6) == 0
                    ? SPECIAL[random.nextInt(SPECIAL.length)]
                    : nearPlane;
          };
    }
  }

  private static double constantOrOpposed(double[] values, int column, SplittableRandom random) {
    if (column < values.length - 2) {
      return 7;
    }
    boolean isLast = column > 0 && column == values.length - 1;
    return isLast ? 0.001 * random.nextDouble() - values[column - 1] : values[column];
  }
}
