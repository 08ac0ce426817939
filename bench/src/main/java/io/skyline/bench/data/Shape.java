package io.skyline.bench.data;

import io.skyline.io.internal.generate.Distribution;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;

/** How the rows of a workload lie in the unit cube. */
public enum Shape {
  INDEP,
  CORR,
  ANTI,
  /** Anti-correlated on 100 levels, with every third column on 5. */
  TIES,
  /** All rows on one plane, so that none beats another. */
  SIMPLEX;

  /** Overwrites the row with the next point, cut to the seven decimals that a file holds. */
  void fill(SplittableRandom random, double[] row) {
    switch (this) {
      case INDEP -> Distribution.INDEP.fill(random, row);
      case CORR -> Distribution.CORR.fill(random, row);
      case ANTI -> Distribution.ANTI.fill(random, row);
      case TIES -> fillTied(random, row);
      case SIMPLEX -> fillOnPlane(random, row);
    }
    for (int column = 0; column < row.length; column++) {
      row[column] = (double) Distribution.decimals(row[column]) / Distribution.STEPS;
    }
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
