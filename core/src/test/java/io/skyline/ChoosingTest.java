package io.skyline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The best compromise and relative epsilon, against their definitions. */
class ChoosingTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final Table OFFERS =
      Table.builder()
          .doubles("cost", 10, 20, 50, 110, 900)
          .doubles("quality", 50, 70, 84, 100, 1)
          .build();
  private static final Query FRONT = new Query().min("cost").max("quality");

  @Test
  void bestEqualsTheDefinition() {
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int rows = seed % 10 == 0 ? 5000 : random.nextInt(200);
      int[][] levels = new int[rows][];
      Arrays.setAll(levels, row -> random.ints(3, 0, 12).toArray());
      Arrays.stream(levels).forEach(row -> row[2] = 24 - row[0] - row[1] + row[2] / 4);
      long[] shops = random.longs(rows, 0, 1 + seed % 4).toArray();
      int[] weights = {1, random.nextInt(4), 1 + random.nextInt(3)};
      Score score = Score.values()[seed % 3];
      int count = 1 + random.nextInt(9);
      Table table =
          Table.builder()
              .doubles("a", Arrays.stream(levels).mapToDouble(row -> row[0] * 0.25).toArray())
              .longs("b", Arrays.stream(levels).mapToLong(row -> -row[1]).toArray())
              .longs("c", Arrays.stream(levels).mapToLong(row -> row[2]).toArray())
              .longs("shop", shops)
              .build();
      Query query = new Query().min("a").max("b").min("c").by("shop").best(count).score(score);
      query = query.weight("b", weights[1]).weight("c", weights[2]);
      SortedMap<Long, Long> expected = new TreeMap<>();
      for (int[] group : Oracle.groups(Oracle.all(levels), row -> shops[row])) {
        List<Long> front = List.copyOf(Oracle.skyband(levels, group, 1).keySet());
        long[] ranges = IntStream.range(0, 3).mapToLong(d -> range(levels, front, d)).toArray();
        int[] least = IntStream.range(0, 3).map(d -> least(levels, front, d)).toArray();
        List<Long> ranked =
            front.stream()
                .sorted(
                    Comparator.comparing(
                        id -> exact(levels[id.intValue()], least, ranges, weights, score)))
                .toList();
        for (int place = 0; place < Math.min(count, ranked.size()); place++) {
          expected.put(ranked.get(place), place + 1L);
        }
      }
      Engines.checkAll(table, query, expected);
    }
  }

  @Test
  void scoresComeWithTheRows() {
    assertThat(scores(OFFERS, FRONT.best(2).score(Score.SUM))).containsExactly(0.35, 0.36);
    assertThat(scores(OFFERS, FRONT.best(1).score(Score.WORST))).containsExactly(0.2);
    assertThat(scores(OFFERS, FRONT.best(1))[0]).isCloseTo(0.362215406, within(1e-9));
    assertThat(Skyline.of(OFFERS, FRONT).score(0)).isNaN();
  }

  @Test
  void oddValuesScoreAsDefined() {
    Table table =
        Table.builder()
            .doubles("a", -INF, -1e308, 0, 1e308, INF, Double.NaN)
            .longs("b", 5, 4, 3, 2, 1, 0)
            .longs("flat", 7, 7, 7, 7, 7, 7)
            .texts("grade", "A", "A", "B", "E", "E", null)
            .build();
    Query all = new Query().min("a", "b").best(9).weight("b", 0).score(Score.SUM);
    assertThat(scores(table, all)).containsExactly(0, 0, 0.5, 1, 1, 1);
    assertThat(scores(table, all.min("flat"))).containsExactly(0, 0, 0.25, 0.5, 0.5, 0.5);
    assertThat(scores(table, all.weight("a", 0).order("grade", "A", "B", "C", "D", "E", "F")))
        .containsExactly(0, 0, 0.25, 1, 1, 1);
  }

  @Test
  void explainsAScore() {
    try (Engine engine = Engine.create()) {
      Query query = FRONT.best(1).score(Score.SUM).weight("cost", 3);
      assertThat(engine.explain(OFFERS, query, 2, 1).scoring())
          .contains(new Explanation.Scoring(0.38, 3, 4, List.of(0.75, 0.25), List.of(0.4, 0.32)));
      assertThat(engine.explain(OFFERS, query, 4, 1).scoring()).isEmpty();
    }
  }

  @Test
  void objectsTakeWeights() {
    List<int[]> offers = List.of(new int[] {10, 50}, new int[] {50, 84}, new int[] {110, 100});
    ObjectQuery<int[]> front = new ObjectQuery<int[]>().min(o -> o[0]).max(o -> o[1]);
    assertThat(front.best(1).select(offers)).containsExactly(offers.get(1));
    assertThat(offers.stream().collect(front.weight(9).best(1).collector()))
        .containsExactly(offers.get(2));
  }

  @Test
  void refusesWhatWouldHaveNoEffect() {
    assertThatThrownBy(() -> Skyline.of(OFFERS, FRONT.weight("cost", 2)))
        .hasMessageContaining("best");
    assertThatThrownBy(() -> Skyline.of(OFFERS, FRONT.best(1).weight("x", 2)))
        .hasMessageContaining("[x]");
    assertThatThrownBy(
            () -> Skyline.of(OFFERS, FRONT.best(1).weight("cost", 0).weight("quality", 0)))
        .hasMessageContaining("All the weights are 0");
    assertThatThrownBy(() -> FRONT.weight("cost", -1)).isInstanceOf(InvalidQueryException.class);
    assertThatThrownBy(() -> FRONT.best(1).top(1)).hasMessageContaining("best and top");
    assertThatThrownBy(() -> FRONT.relativeEpsilon("cost", 1e-20)).hasMessageContaining("at least");
  }

  @Test
  void relativeEpsilonEqualsTheDefinition() {
    for (int seed = 0; seed < 30; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int rows = seed % 10 == 0 ? 3000 : 300;
      double step = Math.log(1 + 0.05 * (1 + seed));
      double[] cost =
          random.ints(rows, -300, 300).mapToDouble(i -> Math.floorDiv(i, 7) * 0.13).toArray();
      long[] gain =
          Arrays.stream(cost).mapToLong(c -> (long) (9 * c) + random.nextInt(9)).toArray();
      int[][] boxes = new int[rows][];
      Arrays.setAll(boxes, row -> new int[] {box(cost[row], step), -box((double) gain[row], step)});
      SortedMap<Long, Long> expected = new TreeMap<>();
      int[] front = Oracle.skyline(boxes).keySet().stream().mapToInt(Long::intValue).toArray();
      for (int[] box : Oracle.groups(front, row -> Arrays.toString(boxes[row]))) {
        Comparator<Integer> nearest =
            Comparator.comparing(
                row -> square(offset(cost[row], step)) + square(offset((double) -gain[row], step)));
        expected.put((long) Arrays.stream(box).boxed().min(nearest).orElseThrow(), 0L);
      }
      Query query = new Query().min("cost").max("gain");
      Engines.checkAll(
          Table.builder().doubles("cost", cost).longs("gain", gain).build(),
          query
              .relativeEpsilon("cost", 0.05 * (1 + seed))
              .relativeEpsilon("gain", 0.05 * (1 + seed)),
          expected);
    }
  }

  @Test
  void relativeBoxesSpanAllDoubles() {
    double[] values = {
      -INF, -1e308, -Double.MIN_VALUE, 0, Double.MIN_VALUE, 1e308, INF, Double.NaN
    };
    Table table = Table.builder().doubles("a", values).longs("b", 0, 1, 2, 3, 4, 5, 6, 7).build();
    Query query = new Query().min("a").max("b");
    assertThat(Skyline.of(table, query.relativeEpsilon("a", 1e-12)).size()).isEqualTo(8);
    assertThat(Skyline.of(table, query.relativeEpsilon("a", 1e6)).size()).isEqualTo(8);
  }

  private static int box(double value, double step) {
    return (int)
        (Math.signum(value)
            * (value == 0 ? 0 : 1000 + Math.floor(Math.log(Math.abs(value)) / step)));
  }

  /** For a value where smaller is better. */
  private static double offset(double value, double step) {
    double steps = Math.log(Math.abs(value)) / step;
    double fraction = steps - Math.floor(steps);
    return value == 0 ? 0 : value > 0 ? fraction : 1 - fraction;
  }

  private static double square(double value) {
    return value * value;
  }

  /** Returns an integer that orders as the score does, so that ties are exact. */
  private static long exact(int[] row, int[] least, long[] ranges, int[] weights, Score score) {
    long total = 0;
    for (int dim = 0; dim < 3; dim++) {
      long z = (row[dim] - least[dim]) * (ranges[0] * ranges[1] * ranges[2] / ranges[dim]);
      total =
          switch (score) {
            case DISTANCE -> total + weights[dim] * z * z;
            case SUM -> total + weights[dim] * z;
            case WORST -> Math.max(total, weights[dim] * z);
          };
    }
    return total;
  }

  private static int least(int[][] levels, List<Long> front, int dim) {
    return front.stream().mapToInt(id -> levels[id.intValue()][dim]).min().orElseThrow();
  }

  private static long range(int[][] levels, List<Long> front, int dim) {
    int most = front.stream().mapToInt(id -> levels[id.intValue()][dim]).max().orElseThrow();
    return Math.max(1, most - least(levels, front, dim));
  }

  private static double[] scores(Table table, Query query) {
    RowSet rows = Skyline.of(table, query);
    return LongStream.range(0, rows.size()).mapToDouble(rows::score).toArray();
  }
}
