package io.skyline;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Explanation.Verdict;
import io.skyline.Points.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Layers, skyband, top, epsilon and explanations equal their brute-force definitions. */
class RankingPropertiesTest {
  @Property(tries = 100, seed = "3")
  void layers(
      @ForAll Shape shape, @ForAll @IntRange(min = 1, max = 7) int dims, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Points points = Points.of(shape, rows(random), dims, seed);
    long most = new long[] {1, 3, 40, Long.MAX_VALUE, Long.MAX_VALUE}[random.nextInt(5)];
    check(
        points,
        points.query().layers(most),
        random,
        ids -> Oracle.layers(points.levels, ids, most));
  }

  @Property(tries = 100, seed = "4")
  void skyband(
      @ForAll Shape shape, @ForAll @IntRange(min = 1, max = 13) int dims, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Points points = Points.of(shape, rows(random), dims, seed);
    long limit = new long[] {1, 2, 10, 700, Long.MAX_VALUE}[random.nextInt(5)];
    check(
        points,
        points.query().skyband(limit),
        random,
        ids -> Oracle.skyband(points.levels, ids, limit));
  }

  @Property(tries = 100, seed = "5")
  void top(@ForAll Shape shape, @ForAll @IntRange(min = 1, max = 5) int dims, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[][] levels = Points.of(shape, rows(random), dims, seed).levels;
    Points points = plain(levels, dims);
    int wanted = 1 + random.nextInt(random.nextBoolean() ? 20 : 3000);
    check(points, points.query().top(wanted), random, ids -> topOf(levels, ids, wanted));
  }

  /** The worst level is the worst integer, which has the key of a missing cell. */
  @Property(tries = 200, seed = "8")
  void topTellsTheWorstIntegerFromAMissingCell(
      @ForAll @IntRange(min = 2, max = 4) int dims, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int span = 1 + random.nextInt(6);
    int[][] levels = new int[2 + random.nextInt(40)][];
    Arrays.setAll(
        levels, row -> random.ints(dims, -1, span).map(i -> i < 0 ? Points.MISSING : i).toArray());
    Points points = new Points(levels, 0, 0);
    for (int dim = 0; dim < dims; dim++) {
      points.addColumn(dim, Points.UP_TO_WORST_INTEGER, random.nextBoolean());
    }
    int wanted = 1 + random.nextInt(levels.length);
    check(points, points.query().top(wanted), random, ids -> topOf(levels, ids, wanted));
  }

  @Property(tries = 80, seed = "9")
  void aBareMatrix(
      @ForAll Shape shape, @ForAll @IntRange(min = 1, max = 6) int dims, @ForAll long seed) {
    int[][] levels = Points.of(shape, rows(new SplittableRandom(seed)), dims, seed).levels;
    double[][] matrix = new double[levels.length][];
    Arrays.setAll(
        matrix,
        row ->
            IntStream.of(levels[row])
                .mapToDouble(level -> level == Points.MISSING ? Double.NaN : level)
                .toArray());
    Map<Long, Long> layers = Oracle.layers(levels, Oracle.all(levels), Long.MAX_VALUE);
    boolean[] mask = new boolean[levels.length];
    layers.forEach((row, layer) -> mask[row.intValue()] = layer == 1);
    double[] distances = new double[levels.length];
    for (int[] layer : sortedLayers(Oracle.all(levels), layers)) {
      double[] within = crowding(levels, layer);
      IntStream.of(layer).forEach(row -> distances[row] = within[row]);
    }

    assertThat(Pareto.mask(matrix)).isEqualTo(mask);
    assertThat(Pareto.ranks(matrix))
        .isEqualTo(layers.values().stream().mapToInt(layer -> layer.intValue() - 1).toArray());
    assertThat(Pareto.crowding(matrix)).isEqualTo(distances);
  }

  @Property(tries = 80, seed = "6")
  void epsilon(
      @ForAll Shape shape, @ForAll @IntRange(min = 1, max = 5) int dims, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[][] levels = Points.of(shape, rows(random), dims, seed).levels;
    int[] widths = random.ints(dims, 0, 18).map(bits -> bits % 6 == 0 ? 0 : 1 << bits).toArray();
    widths[0] = Math.max(2, widths[0]);
    Points points = plain(levels, dims);
    Query query = points.query();
    for (int dim = 0; dim < dims; dim++) {
      query = widths[dim] == 0 ? query : query.epsilon("c" + dim, widths[dim]);
    }
    check(points, query, random, ids -> boxesOf(levels, ids, widths));
  }

  @Property(tries = 100, seed = "7")
  void explain(
      @ForAll Shape shape,
      @ForAll @IntRange(min = 1, max = 5) int dims,
      @ForAll long seed,
      @ForAll boolean distinct) {
    SplittableRandom random = new SplittableRandom(seed);
    Points points = Points.of(shape, 1 + rows(random), dims, seed);
    int[][] levels = points.levels;
    long[] team = random.longs(levels.length, 0, 2).toArray();
    Table table = points.builder().longs("team", team).build();
    Query query = distinct ? points.query().by("team").distinct() : points.query().by("team");
    int row = random.nextInt(levels.length);
    int[] group = IntStream.range(0, levels.length).filter(i -> team[i] == team[row]).toArray();
    int[] members = distinct ? Oracle.distinct(levels, group) : group;
    List<Long> dominators =
        IntStream.of(members)
            .filter(i -> Oracle.dominates(levels[i], levels[row]))
            .mapToObj(i -> (long) i)
            .toList();
    boolean isFirst = IntStream.of(members).anyMatch(i -> i == row);

    Explanation why = Engines.of(Algorithm.AUTO).explain(table, query, row, 5);

    assertThat(why.dominators()).isEqualTo(dominators.size());
    if (dominators.isEmpty()) {
      assertThat(why.verdict()).isEqualTo(isFirst ? Verdict.IN_SKYLINE : Verdict.DUPLICATE);
      return;
    }
    assertThat(why.verdict()).isEqualTo(Verdict.DOMINATED);
    assertThat(why.closest()).hasSize(Math.min(5, dominators.size())).isSubsetOf(dominators);
    int[] nearest = levels[why.closest().get(0).intValue()];
    assertThat(why.advantages(0))
        .isEqualTo(
            IntStream.range(0, dims)
                .filter(dim -> nearest[dim] < levels[row][dim])
                .mapToObj(query.criteria()::get)
                .toList());
  }

  private static int rows(SplittableRandom random) {
    return random.nextInt(3) == 0 ? 4500 : random.nextInt(400);
  }

  /** Checks a ranking under a random choice of groups, a filter and distinct. */
  private static void check(
      Points points, Query ranked, SplittableRandom random, Function<int[], Map<Long, Long>> rule) {
    int rows = points.levels.length;
    long[] team = random.longs(rows, 0, new int[] {1, 1, 2, 40}[random.nextInt(4)]).toArray();
    long[] size = random.longs(rows, 0, 10).toArray();
    long mostSize = random.nextBoolean() ? 9 : 7;
    boolean distinct = random.nextInt(3) == 0;
    Table table = points.builder().longs("team", team).longs("size", size).build();
    Query query = ranked.by("team").where("size", Comparison.AT_MOST, mostSize);
    TreeMap<Long, Long> expected = new TreeMap<>();
    int[] admitted = IntStream.range(0, rows).filter(row -> size[row] <= mostSize).toArray();
    for (int[] group : Oracle.groups(admitted, row -> team[row])) {
      expected.putAll(rule.apply(distinct ? Oracle.distinct(points.levels, group) : group));
    }
    query = distinct ? query.distinct() : query;
    Engines.checkTuned(table, query, expected);
    Engines.assertSame(Oracle.read(Engines.SHORT_TASKS.run(table, query)), expected);
    Engine other = Engines.of(Algorithm.values()[1 + random.nextInt(5)]);
    Engines.assertSame(Oracle.read(other.run(table, query)), expected);
  }

  /**
   * Even columns are the levels as doubles, minimized. Odd ones are their complements, maximized.
   */
  private static Points plain(int[][] levels, int dims) {
    Points points = new Points(levels, 0, 0);
    for (int dim = 0; dim < dims; dim++) {
      int at = dim;
      boolean[] missing = new boolean[levels.length];
      IntStream.range(0, levels.length).forEach(i -> missing[i] = levels[i][at] == Points.MISSING);
      if (dim % 2 == 0) {
        double[] values = new double[levels.length];
        Arrays.setAll(values, row -> missing[row] ? Double.NaN : levels[row][at]);
        points.builder().doubles("c" + dim, values);
      } else {
        points
            .builder()
            .longs("c" + dim, Arrays.stream(levels).mapToLong(r -> ~r[at]).toArray(), missing);
      }
      points.addCriterion("c" + dim, dim % 2 == 1);
    }
    return points;
  }

  private static Map<Long, Long> topOf(int[][] levels, int[] ids, int wanted) {
    Map<Long, Long> layers = Oracle.layers(levels, ids, Long.MAX_VALUE);
    Map<Long, Long> result = new TreeMap<>();
    for (int[] layer : sortedLayers(ids, layers)) {
      if (result.size() + layer.length > wanted) {
        double[] distances = crowding(levels, layer);
        IntStream.of(layer)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -distances[row]))
            .limit(wanted - result.size())
            .forEach(row -> result.put((long) row, layers.get((long) row)));
        break;
      }
      IntStream.of(layer).forEach(row -> result.put((long) row, layers.get((long) row)));
    }
    return result;
  }

  private static List<int[]> sortedLayers(int[] ids, Map<Long, Long> layers) {
    List<int[]> sorted = new ArrayList<>(Oracle.groups(ids, row -> layers.get((long) row)));
    sorted.sort(Comparator.comparing(layer -> layers.get((long) layer[0])));
    return sorted;
  }

  private static double[] crowding(int[][] levels, int[] layer) {
    double[] distances = new double[levels.length];
    for (int dim = 0; dim < levels[layer[0]].length; dim++) {
      TreeSet<Integer> values = new TreeSet<>();
      for (int row : layer) {
        values.add(levels[row][dim]);
      }
      for (int i = 0; values.size() > 1 && i < layer.length; i++) {
        Integer below = values.lower(levels[layer[i]][dim]);
        Integer above = values.higher(levels[layer[i]][dim]);
        if (below == null || above == null) {
          distances[layer[i]] = Double.POSITIVE_INFINITY;
        } else if (values.last() == Points.MISSING) {
          distances[layer[i]] += 2.0 / (values.size() - 1);
        } else {
          distances[layer[i]] += (double) (above - below) / (values.last() - values.first());
        }
      }
    }
    return distances;
  }

  private static Map<Long, Long> boxesOf(int[][] levels, int[] ids, int[] widths) {
    int[][] boxes = new int[levels.length][widths.length];
    double[] distances = new double[levels.length];
    for (int row : ids) {
      for (int dim = 0; dim < widths.length; dim++) {
        int level = levels[row][dim];
        boolean exact = level == Points.MISSING || widths[dim] == 0;
        boxes[row][dim] = exact ? level : level / widths[dim];
        // A complement lies one below the negated level, so one further from its box's upper edge.
        double offset = exact ? 0 : (double) (level % widths[dim] + dim % 2) / widths[dim];
        distances[row] += offset * offset;
      }
    }
    int[] best = Oracle.skyband(boxes, ids, 1).keySet().stream().mapToInt(Long::intValue).toArray();
    Map<Long, Long> result = new TreeMap<>();
    for (int[] box : Oracle.groups(best, row -> Arrays.toString(boxes[row]))) {
      int nearest = box[0];
      for (int row : box) {
        nearest = distances[row] < distances[nearest] ? row : nearest;
      }
      result.put((long) nearest, 0L);
    }
    return result;
  }
}
