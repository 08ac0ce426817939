package io.skyline;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Points.Shape;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every algorithm, kernel and thread count gives the brute-force skyline. */
class SkylinePropertiesTest {
  @Test
  void everyAlgorithmFrom1To70Criteria() {
    for (int dims = 1; dims <= 70; dims++) {
      for (Shape shape : Shape.values()) {
        Points points = Points.of(shape, (dims * 37 + shape.ordinal() * 61) % 200, dims, dims);
        Engines.checkAll(points.table(), points.query(), Oracle.skyline(points.levels));
      }
    }
  }

  @Test
  void beyondOneBatchFrom1To70Criteria() {
    for (int dims = 1; dims <= 70; dims++) {
      Points points = Points.of(Shape.values()[dims % Shape.values().length], 2400, dims, dims);
      Engines.checkTuned(points.table(), points.query(), Oracle.skyline(points.levels));
    }
  }

  @Property(tries = 200, seed = "1")
  void smallTables(
      @ForAll Shape shape,
      @ForAll @IntRange(max = 2200) int rows,
      @ForAll @IntRange(min = 1, max = 9) int dims,
      @ForAll long seed,
      @ForAll boolean distinct) {
    Points points = Points.of(shape, rows, dims, seed);
    int[] all = Oracle.all(points.levels);
    Engines.checkAll(
        points.table(),
        distinct ? points.query().distinct() : points.query(),
        Oracle.skyband(points.levels, distinct ? Oracle.distinct(points.levels, all) : all, 1));
  }

  @ParameterizedTest
  @EnumSource
  void severalTiles(Shape shape) {
    for (int dims : new int[] {2, 3, 4, 6, 13}) {
      Points points = Points.of(shape, 9000, dims, dims * 31L + shape.ordinal());
      Engines.checkTuned(points.table(), points.query(), Oracle.skyline(points.levels));
    }
  }

  @Property(tries = 80, seed = "2")
  void groupsFiltersAndSkipping(
      @ForAll Shape shape,
      @ForAll @IntRange(min = 1, max = 6) int dims,
      @ForAll long seed,
      @ForAll boolean distinct) {
    SplittableRandom random = new SplittableRandom(seed);
    int rows = random.nextInt(2) == 0 ? random.nextInt(300) : 9000;
    Points points = Points.of(shape, rows, dims, seed);
    int tinyGroups = 1 + random.nextInt(2000);
    long[] team = random.longs(rows, -tinyGroups, tinyGroups).map(i -> Math.max(0, i)).toArray();
    String[] site = new String[rows];
    Arrays.setAll(site, row -> random.nextInt(9) == 0 ? null : "site " + random.nextInt(2));
    double[] price = random.doubles(rows).map(p -> p < 0.1 ? Double.NaN : p).toArray();
    Table table =
        points.builder().longs("team", team).texts("site", site).doubles("price", price).build();
    boolean bySite = random.nextBoolean();
    boolean skips = random.nextBoolean();
    Query query = points.query().by("team").where("price", Comparison.LESS, 0.9);
    query = bySite ? query.by("site") : query;
    query = skips ? query.missing(MissingPolicy.SKIP) : query;

    int[] admitted =
        IntStream.range(0, rows)
            .filter(row -> price[row] < 0.9)
            .filter(
                row ->
                    !skips || IntStream.of(points.levels[row]).allMatch(l -> l != Points.MISSING))
            .toArray();
    TreeMap<Long, Long> expected = new TreeMap<>();
    for (int[] group : Oracle.groups(admitted, row -> team[row] + (bySite ? "" + site[row] : ""))) {
      int[] members = distinct ? Oracle.distinct(points.levels, group) : group;
      expected.putAll(Oracle.skyband(points.levels, members, 1));
    }
    Engines.checkAll(table, distinct ? query.distinct() : query, expected);
  }

  /**
   * Too large for brute force, so the answer is planted: rows of one sum cannot dominate each
   * other, and each of the others is a worsened copy of one. This crosses the thresholds of the
   * shared radix pass, of split walks, of the false-hit budget and of the tree's waves.
   */
  @ParameterizedTest
  @CsvSource({"2, false", "3, false", "4, false", "5, false", "12, false", "4, true", "7, true"})
  void largePlantedFront(int dims, boolean onCurve) {
    SplittableRandom random = new SplittableRandom(dims);
    int[][] levels = new int[160_000][];
    TreeMap<Long, Long> expected = new TreeMap<>();
    for (int row = 0; row < levels.length; row++) {
      if (row > 0 && random.nextInt(4) == 0) {
        levels[row] = levels[random.nextInt(row)].clone();
        levels[row][random.nextInt(dims)] += 1 << random.nextInt(14);
      } else {
        levels[row] = onPlane(dims, onCurve, random);
        expected.put((long) row, 0L);
      }
    }
    Points points = new Points(levels, dims, dims);
    Engines.checkTuned(points.table(), points.query(), expected);
  }

  /**
   * Long enough to be searched for pruners, with pivots of either sign, either direction and every
   * type.
   */
  @ParameterizedTest
  @EnumSource(names = {"INDEPENDENT", "CORRELATED", "MIXED_LEVELS", "SORTED", "DUPLICATES"})
  void strengthenedPrefilter(Shape shape) {
    for (int seed = 0; seed < 6; seed++) {
      Points points = Points.of(shape, 52_000, 2 + seed % 3, seed * 7L + shape.ordinal());
      Engines.checkTuned(points.table(), points.query(), Oracle.skyline(points.levels));
    }
  }

  @Test
  void aMillionTinyGroups() {
    int groups = 1_000_000;
    long[] group = IntStream.range(0, 2 * groups).mapToLong(row -> row % groups).toArray();
    long[] cost = IntStream.range(0, 2 * groups).mapToLong(row -> -row).toArray();
    Table table = Table.builder().longs("group", group).longs("cost", cost).build();
    try (Engine engine = Engine.builder().parallel(Engines.POOL, 3).build()) {
      RowSet rows = engine.run(table, new Query().min("cost").by("group"));
      assertThat(rows.size()).isEqualTo(groups);
      assertThat(rows.id(0)).isEqualTo(groups);
    }
  }

  private static int[] onPlane(int dims, boolean onCurve, SplittableRandom random) {
    int span = 1_000_000 / dims;
    int along = random.nextInt(span);
    int[] row = new int[dims];
    for (int dim = 1; dim < dims; dim++) {
      row[dim] = onCurve ? along : random.nextInt(span);
    }
    row[0] = 1_000_000 - Arrays.stream(row).sum();
    return row;
  }
}
