package io.skyline.bench.data;

import io.skyline.io.internal.generate.Distribution;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;

/** How the rows of a workload lie in the unit cube. */
public enum Shape {
  INDEP,
  CORR,
  ANTI,
  /** Anti-correlated on 100 levels, with every third column on 5. */
  TIES,
  /** All rows on one plane, so that none beats another. */
  SIMPLEX,
  /** A population that has converged on a concave front. */
  SPHERE,
  /** The same, still up to 5% behind the front. */
  NEAR,
  /** A front that has collapsed to a line. */
  CURVE,
  /** Twenty tight clouds. */
  CLUSTERS,
  /** Ratings on ten levels that trade off. */
  LEVELS,
  /** A log of trials, which improve with the row number. */
  DRIFT;

  /** Returns so many points, column by column, cut to the seven decimals that a file holds. */
  double[][] draw(SplittableRandom random, int rows, int dims) {
    Population population = isPopulation() ? new Population(random, dims) : null;
    double[][] columns = new double[dims][rows];
    double[] point = new double[dims];
    for (int row = 0; row < rows; row++) {
      switch (this) {
        case INDEP -> Distribution.INDEP.fill(random, point);
        case CORR -> Distribution.CORR.fill(random, point);
        case ANTI -> Distribution.ANTI.fill(random, point);
        case TIES -> fillTied(random, point);
        case SIMPLEX -> fillOnPlane(random, point);
        default -> Objects.requireNonNull(population).fill(this, (double) row / rows, point);
      }
      for (int column = 0; column < dims; column++) {
        columns[column][row] = (double) Distribution.decimals(point[column]) / Distribution.STEPS;
      }
    }
    return columns;
  }

  /** Returns whether it is one of the shapes that optimisers make. */
  public boolean isPopulation() {
    return compareTo(SPHERE) >= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Level numbers are divided by a power of two, so that they stay exact in 32-bit floats. */
  private static void fillTied(SplittableRandom random, double[] row) {
    Distribution.ANTI.fill(random, row);
    for (int column = 0; column < row.length; column++) {
      boolean coarse = column % 3 == 0;
      int level = (int) (row[column] * (coarse ? 5 : 100));
      row[column] = level / (coarse ? 8.0 : 128.0);
    }
  }

  /** Exponential draws, scaled to sum to one, are uniform on the simplex. */
  private static void fillOnPlane(SplittableRandom random, double[] row) {
    for (int column = 0; column < row.length; column++) {
      row[column] = -Math.log(1 - random.nextDouble());
    }
    double total = Arrays.stream(row).sum();
    for (int column = 0; column < row.length; column++) {
      row[column] /= total;
    }
  }
}
