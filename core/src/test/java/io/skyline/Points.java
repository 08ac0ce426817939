package io.skyline;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Seeded test data. A row is first a list of small <em>levels</em>, lower being better, which is
 * all that the {@link Oracle} sees. Its table then hides each level behind a type and a direction.
 */
final class Points {
  static final int MISSING = Integer.MAX_VALUE;

  /** The encoding in which a column's worst level is the worst integer. */
  static final int UP_TO_WORST_INTEGER = 3;

  enum Shape {
    INDEPENDENT,
    CORRELATED,
    ANTI_CORRELATED,
    FEW_LEVELS,
    MIXED_LEVELS,
    DUPLICATES,
    CURVE,
    SORTED,
    CHAIN,
    // What optimisers make.
    SPHERE,
    NEAR_SPHERE,
    LINE,
    CLUSTERS,
    RATINGS,
    DRIFT
  }

  private static final int TOP = 1 << 20;

  final int[][] levels;
  private final Table.Builder builder = Table.builder();
  private Query query = new Query();

  Points(int[][] levels, int dims, long seed) {
    this.levels = levels;
    SplittableRandom random = new SplittableRandom(seed);
    for (int dim = 0; dim < dims; dim++) {
      addColumn(dim, random.nextInt(6), random.nextBoolean());
    }
  }

  static Points of(Shape shape, int rows, int dims, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[][] levels = new int[rows][];
    int[] spans = random.ints(dims, 0, 5).map(i -> new int[] {1, 2, 7, 300, TOP}[i]).toArray();
    int missingOneIn = random.nextInt(3) == 0 ? 2 + random.nextInt(200) : Integer.MAX_VALUE;
    for (int row = 0; row < rows; row++) {
      boolean repeats = shape == Shape.DUPLICATES && row > 0 && random.nextInt(8) > 0;
      levels[row] =
          repeats
              ? levels[random.nextInt(row)].clone()
              : draw(shape, spans, 1 - (double) row / rows, random);
      if (random.nextInt(missingOneIn) == 0) {
        levels[row][random.nextInt(dims)] = MISSING;
      }
    }
    if (shape == Shape.SORTED) {
      int sign = random.nextBoolean() ? 1 : -1;
      Arrays.sort(levels, (a, b) -> sign * Arrays.compare(a, b));
    }
    return new Points(levels, dims, seed);
  }

  /** Hides nothing: each level is a minimized double, so that a criterion is one dimension. */
  static Points asDoubles(int[][] levels) {
    Points points = new Points(levels, 0, 0);
    for (int dim = 0; dim < levels[0].length; dim++) {
      points.addColumn(dim, 0, false);
    }
    return points;
  }

  Table.Builder builder() {
    return builder;
  }

  Table table() {
    return builder.build();
  }

  Query query() {
    return query;
  }

  void addCriterion(String name, boolean maximized) {
    query = maximized ? query.max(name) : query.min(name);
  }

  private static int[] draw(Shape shape, int[] spans, double left, SplittableRandom random) {
    int dims = spans.length;
    int along = random.nextInt(TOP / 2);
    int[] row = new int[dims];
    int cluster = shape == Shape.CLUSTERS ? random.nextInt(5) : 0;
    Arrays.setAll(
        row,
        dim ->
            switch (shape) {
              case INDEPENDENT, ANTI_CORRELATED, DUPLICATES -> random.nextInt(TOP);
              case CORRELATED -> along + random.nextInt(TOP / 16);
              case FEW_LEVELS -> random.nextInt(3);
              case MIXED_LEVELS, SORTED -> random.nextInt(spans[dim]);
              case CURVE -> (dim % 2 == 0 ? along : TOP / 2 - along) + random.nextInt(200);
              case CHAIN -> along / 64;
              case SPHERE, NEAR_SPHERE, RATINGS, DRIFT ->
                  1 + (int) (Math.abs(random.nextGaussian()) * TOP / 8);
              case LINE -> dim == dims - 1 ? TOP / 2 - along : along / (dim + 1);
              case CLUSTERS ->
                  (cluster * (2 * dim + 1) + dim) % 5 * (TOP / 8) + random.nextInt(2000);
            });
    if (shape == Shape.ANTI_CORRELATED || shape == Shape.DUPLICATES) {
      double scale = (TOP * (0.8 + 0.2 * random.nextDouble())) / (Arrays.stream(row).sum() + 1);
      Arrays.setAll(row, dim -> (int) (row[dim] * scale));
    }
    double lag = 2.0 * along / TOP;
    return switch (shape) {
      case SPHERE -> scaled(row, 0.9 * TOP);
      case NEAR_SPHERE -> scaled(row, (0.9 + 0.05 * lag) * TOP);
      case RATINGS -> scaled(row, 7 + 3 * lag);
      case DRIFT -> scaled(row, (0.3 + 0.6 * left * lag) * TOP);
      default -> row;
    };
  }

  private static int[] scaled(int[] row, double length) {
    double factor =
        length / Math.sqrt(Arrays.stream(row).mapToDouble(level -> (double) level * level).sum());
    return Arrays.stream(row).map(level -> (int) (level * factor)).toArray();
  }

  void addColumn(int dim, int encoding, boolean maximized) {
    String name = "c" + dim;
    int[] column = Arrays.stream(levels).mapToInt(row -> row[dim]).toArray();
    if (encoding == 5 && Arrays.stream(column).allMatch(level -> level < 12 || level == MISSING)) {
      String[] order =
          IntStream.range(0, 12).mapToObj(i -> "v" + (i * 5 % 12)).toArray(String[]::new);
      builder.texts(
          name,
          Arrays.stream(column)
              .mapToObj(i -> i == MISSING ? null : order[i])
              .toArray(String[]::new));
      query = query.order(name, order);
      return;
    }
    addCriterion(name, maximized);
    if (encoding < 3) {
      int sign = maximized ? -1 : 1;
      builder.doubles(
          name, Arrays.stream(column).mapToDouble(i -> sign * real(i, encoding)).toArray());
      return;
    }
    int worst = Arrays.stream(column).filter(level -> level != MISSING).max().orElse(0);
    long[] values = new long[column.length];
    boolean[] missing = new boolean[column.length];
    for (int row = 0; row < column.length; row++) {
      missing[row] = column[row] == MISSING;
      long value =
          encoding == UP_TO_WORST_INTEGER
              ? Long.MAX_VALUE - (worst - column[row])
              : column[row] - 5L;
      values[row] = maximized ? ~value : value;
    }
    builder.longs(name, values, missing);
  }

  private static double real(int level, int encoding) {
    if (level == MISSING) {
      return Double.NaN;
    }
    return switch (encoding) {
      case 0 -> level - 2.0;
      case 1 -> Double.longBitsToDouble(Double.doubleToLongBits(0.3) + level);
      default -> level == 0 ? Double.NEGATIVE_INFINITY : Math.exp(level * 600.0 / TOP);
    };
  }
}
