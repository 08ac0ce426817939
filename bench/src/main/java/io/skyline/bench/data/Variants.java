package io.skyline.bench.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Awkward inputs, most of them made from a plain workload. */
public final class Variants {
  private static final double OUTLIER = 1e300;
  private static final long SEED = 2;

  private Variants() {}

  /** Gives every column a Pareto tail and one huge value. No two cells change their order. */
  public static Points heavyTailed(Points plain) {
    return eachColumn(
        plain,
        column -> {
          double largest = Arrays.stream(column).max().orElseThrow();
          return Arrays.stream(column)
              .map(value -> value == largest ? OUTLIER : Math.pow(1 - value, -8))
              .toArray();
        });
  }

  /** Orders the rows by ascending sum, so that no row comes before one that beats it. */
  public static Points bestFirst(Points plain) {
    return bySum(plain, 1);
  }

  public static Points worstFirst(Points plain) {
    return bySum(plain, -1);
  }

  public static Points withConstantColumn(Points plain) {
    return plain.plus(new double[plain.rows()]);
  }

  public static Points withTwoValuedColumn(Points plain) {
    return plain.plus(labels(plain.rows(), 2).asDoubleStream().toArray());
  }

  public static Points allEqual(Points plain) {
    return onLevels(plain, 1);
  }

  /** Rounds values from 0 to below 1 down to so many levels. */
  public static Points onLevels(Points plain, int levels) {
    return eachColumn(
        plain, column -> Arrays.stream(column).map(value -> Math.floor(value * levels)).toArray());
  }

  /** Returns a random one of so many labels for each row. */
  public static IntStream labels(int rows, int kinds) {
    return new SplittableRandom(SEED).ints(rows, 0, kinds);
  }

  /** Returns rows of which each beats the next. */
  public static Points chain(int rows, int dims) {
    double[][] columns = new double[dims][rows];
    for (double[] column : columns) {
      Arrays.setAll(column, row -> row);
    }
    return new Points(columns);
  }

  /** Returns rows of two columns, none of which beats another. */
  public static Points front(int rows) {
    double[] rising = chain(rows, 1).column(0);
    return new Points(rising, Arrays.stream(rising).map(value -> rows - value).toArray());
  }

  public static Points shuffled(Points plain) {
    SplittableRandom random = new SplittableRandom(SEED);
    int[] order = new int[plain.rows()];
    for (int row = 0; row < order.length; row++) {
      int place = random.nextInt(row + 1);
      order[row] = order[place];
      order[place] = row;
    }
    return inOrder(plain, order);
  }

  private static Points bySum(Points plain, int sign) {
    double[] sums = new double[plain.rows()];
    for (int column = 0; column < plain.dims(); column++) {
      double[] values = plain.column(column);
      Arrays.setAll(sums, row -> sums[row] + sign * values[row]);
    }
    return inOrder(
        plain,
        IntStream.range(0, sums.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> sums[row]))
            .mapToInt(Integer::intValue)
            .toArray());
  }

  private static Points inOrder(Points plain, int[] order) {
    return eachColumn(
        plain, column -> Arrays.stream(order).mapToDouble(row -> column[row]).toArray());
  }

  private static Points eachColumn(Points plain, UnaryOperator<double[]> change) {
    return new Points(
        IntStream.range(0, plain.dims())
            .mapToObj(column -> change.apply(plain.column(column)))
            .toArray(double[][]::new));
  }
}
