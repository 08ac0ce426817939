package io.skyline.io.internal.generate;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * The three distributions of Börzsönyi, Kossmann and Stocker, "The Skyline Operator" (2001), over
 * the unit cube. A seed fixes the rows for good, so the order of the draws must never change.
 */
public enum Distribution {
  /** Every value is uniform, and independent of the others. */
  INDEP {
    @Override
    public void fill(SplittableRandom random, double[] row) {
      for (int dimension = 0; dimension < row.length; dimension++) {
        row[dimension] = random.nextDouble();
      }
    }
  },

  /** Rows lie close to the diagonal: one that is good in one dimension is good in all. */
  CORR {
    @Override
    public void fill(SplittableRandom random, double[] row) {
      boolean accepted = false;
      while (!accepted) {
        accepted = scatter(random, row, meanOfDraws(random, 0, 1, row.length), BELL_DRAWS);
      }
    }
  },

  /** Rows lie close to a plane across the diagonal: good in one dimension means bad in another. */
  ANTI {
    @Override
    public void fill(SplittableRandom random, double[] row) {
      boolean accepted = false;
      while (!accepted) {
        double start = meanOfDraws(random, 0.25, 0.75, BELL_DRAWS);
        accepted = scatter(random, row, start, 1);
      }
    }
  };

  /** Generated files have seven decimals, so that readers of 32-bit floats see the same order. */
  public static final int STEPS = 10_000_000;

  /** The mean of this many uniform draws stands in for a normal one. */
  private static final int BELL_DRAWS = 12;

  /**
   * A row that leaves the cube is drawn again. For anti-correlated rows the number of tries grows
   * exponentially with the width, so past this one only the step that leaves is drawn again.
   */
  private static final int WIDEST_REDRAWN_WHOLE = 48;

  /** Overwrites the row with the next point. Every value is at least 0 and below 1. */
  public abstract void fill(SplittableRandom random, double[] row);

  /** Fills the row with the values that a generated file holds: {@link #fill}, cut to decimals. */
  public void fillRounded(SplittableRandom random, double[] row) {
    fill(random, row);
    for (int dimension = 0; dimension < row.length; dimension++) {
      row[dimension] = (double) decimals(row[dimension]) / STEPS;
    }
  }

  /** Returns the first seven decimals of a value from {@link #fill}, as an integer. */
  public static int decimals(double value) {
    return Math.min((int) (value * STEPS), STEPS - 1);
  }

  /** Returns the distribution called {@code indep}, {@code corr} or {@code anti}. */
  public static Distribution named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /**
   * Starts on the diagonal and moves value from each dimension's neighbour to it, which keeps the
   * sum. Returns whether the point is still in the cube.
   */
  private static boolean scatter(SplittableRandom random, double[] row, double start, int draws) {
    Arrays.fill(row, start);
    double reach = Math.min(start, 1 - start);
    for (int taker = 0; taker < row.length; taker++) {
      int giver = taker + 1 == row.length ? 0 : taker + 1;
      double moved = meanOfDraws(random, -reach, reach, draws);
      while (row.length > WIDEST_REDRAWN_WHOLE && taker > 0 && !isInside(row[taker] + moved)) {
        moved = meanOfDraws(random, -reach, reach, draws);
      }
      row[taker] += moved;
      row[giver] -= moved;
    }
    boolean inside = true;
    for (double value : row) {
      inside &= isInside(value);
    }
    return inside;
  }

  private static boolean isInside(double value) {
    return value >= 0 && value < 1;
  }

  private static double meanOfDraws(SplittableRandom random, double from, double to, int draws) {
    double total = 0;
    for (int left = draws; left > 0; left--) {
      total += random.nextDouble();
    }
    return from + (to - from) * total / draws;
  }
}
