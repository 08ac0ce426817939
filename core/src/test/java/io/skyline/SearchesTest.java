package io.skyline;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Points.Shape;
import io.skyline.internal.bitmap.Kernels;
import io.skyline.internal.runtime.Tuning;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Forces each search in turn, with thresholds so low that a few hundred rows cross every tile, wave
 * and task. The build runs this class again at each vector width.
 */
class SearchesTest {
  /** Thresholds that leave the planner one choice. */
  enum Forced {
    ALL_PAIRS("batch"),
    ONE_TILE("batch"),
    SWEEP("sweep"),
    BITMAP("bitmap"),
    BITMAP_FINE_BINS("bitmap"),
    TREE("tree"),
    TREE_WITHOUT_THINNING("tree");

    private final String search;

    Forced(String search) {
      this.search = search;
    }

    Tuning tuning() {
      Tuning tuning = shrunk();
      tuning.mostBatchRows = search.equals("batch") ? 2048 : 0;
      tuning.mostUnbinnedRows = this == ALL_PAIRS ? 63 : 0;
      tuning.mostSweepDims = this == SWEEP ? 3 : -1;
      tuning.fewestBitmapRows = search.equals("tree") ? Integer.MAX_VALUE : 0;
      tuning.mostTreeDims = -1;
      tuning.fewestTrialRows = Integer.MAX_VALUE;
      tuning.leastThinningYield = this == TREE ? 0 : 1;
      tuning.fewestFineBinRows = this == BITMAP_FINE_BINS ? 0 : Integer.MAX_VALUE;
      tuning.falseHitsPerTreeVisit = Double.POSITIVE_INFINITY;
      return tuning;
    }
  }

  @Property(tries = 300, seed = "11")
  void eachSearchFindsTheSkyline(
      @ForAll Forced forced,
      @ForAll Shape shape,
      @ForAll @IntRange(min = 1, max = 700) int rows,
      @ForAll @IntRange(min = 1, max = 18) int dims,
      @ForAll long seed) {
    // A criterion can take two dimensions, and a sweep has at most three.
    Points points =
        forced == Forced.SWEEP
            ? Points.asDoubles(Points.of(shape, rows, 1 + dims % 3, seed).levels)
            : Points.of(shape, forced == Forced.ALL_PAIRS ? 1 + rows % 63 : rows, dims, seed);
    check(
        forced.tuning(),
        points.table(),
        points.query(),
        Oracle.skyline(points.levels),
        stats -> {
          assertThat(stats.searches()).containsExactly(forced.search);
          assertThat(stats.usedKernel()).isEqualTo(forced.search.equals("bitmap"));
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"SPHERE", "NEAR_SPHERE", "LINE", "CLUSTERS", "RATINGS", "DRIFT"})
  void everySearchOnWhatOptimisersMake(Shape shape) {
    for (Forced forced : Forced.values()) {
      for (int dims = 2; dims <= (forced == Forced.SWEEP ? 3 : 6); dims++) {
        Points points =
            Points.asDoubles(
                Points.of(shape, forced == Forced.ALL_PAIRS ? 63 : 600, dims, dims).levels);
        check(
            forced.tuning(),
            points.table(),
            points.query(),
            Oracle.skyline(points.levels),
            stats -> assertThat(stats.searches()).containsExactly(forced.search));
      }
    }
  }

  /** Regions and leaves have their usual sizes here, and there are several of each. */
  @ParameterizedTest
  @EnumSource(names = {"NEAR_SPHERE", "CLUSTERS", "MIXED_LEVELS"})
  void aFullSizeTree(Shape shape) {
    Tuning tuning = new Tuning();
    tuning.fewestPrefilterRows = Integer.MAX_VALUE;
    tuning.mostTreeDims = Integer.MAX_VALUE;
    tuning.treeWaveLeaves = 4;
    Points points = Points.of(shape, 12_000, 4, 7);
    check(
        tuning,
        points.table(),
        points.query().skyband(2),
        Oracle.skyband(points.levels, Oracle.all(points.levels), 2),
        stats -> assertThat(stats.searches()).containsExactly("tree"));
  }

  /** A region is sifted by 64 rows, which cannot rule a row out of a wider skyband. */
  @ParameterizedTest
  @CsvSource({"CLUSTERS, 1", "CLUSTERS, 9", "RATINGS, 1", "DRIFT, 64", "DRIFT, 65"})
  void aTreeWhoseRegionsAreSifted(Shape shape, int limit) {
    Tuning tuning = Forced.TREE.tuning();
    tuning.mostRegionRows = 1500;
    tuning.mostLeafRows = 100;
    tuning.leastRegionSieveYield = 0;
    Points points = Points.of(shape, 4000, 4, limit);
    check(
        tuning,
        points.table(),
        points.query().skyband(limit),
        Oracle.skyband(points.levels, Oracle.all(points.levels), limit),
        stats -> assertThat(stats.searches()).containsExactly("tree"));
  }

  /** Too few to be collapsed, the equal rows fill a region that no cut can part. */
  @Test
  void theTreeTakesMoreEqualRowsThanARegionHolds() {
    int[][] levels = Points.of(Shape.SPHERE, 9000, 4, 2).levels;
    for (int row = 0; row < 70; row++) {
      levels[row * 101] = levels[0];
    }
    Points points = Points.asDoubles(levels);
    check(
        Forced.TREE.tuning(),
        points.table(),
        points.query(),
        Oracle.skyline(levels),
        stats -> assertThat(stats.dominanceTests()).isGreaterThan(70 * 60));
  }

  @Property(tries = 150, seed = "16")
  void smallGroupsWithAndWithoutACopy(
      @ForAll Shape shape,
      @ForAll @IntRange(min = 1, max = 900) int rows,
      @ForAll @IntRange(min = 1, max = 7) int dims,
      @ForAll @IntRange(min = 1, max = 200) int groups,
      @ForAll boolean copied,
      @ForAll long seed) {
    Tuning tuning = shrunk();
    tuning.mostBatchRows = 100;
    tuning.mostCopiedGroupWords = copied ? Integer.MAX_VALUE : -1;
    Points points = Points.of(shape, rows, dims, seed);
    // A tenth of the rows share one group, which may be too large for a batch.
    long[] labels =
        new SplittableRandom(seed)
            .longs(rows, -groups / 9, groups)
            .map(label -> Math.max(0, label))
            .toArray();
    points.builder().longs("group", labels);
    Map<Long, Long> expected = new HashMap<>();
    Oracle.groups(Oracle.all(points.levels), row -> labels[row])
        .forEach(members -> expected.putAll(Oracle.skyband(points.levels, members, 1)));
    check(
        tuning,
        points.table(),
        points.query().by("group"),
        expected,
        stats -> assertThat(stats.candidates()).isEqualTo(rows));
  }

  @Property(tries = 150, seed = "17")
  void allLayersInOneSweep(
      @ForAll Shape shape,
      @ForAll @IntRange(min = 20, max = 900) int rows,
      @ForAll @IntRange(min = 1, max = 3) int dims,
      @ForAll long seed) {
    Points points = Points.asDoubles(Points.of(shape, rows, dims, seed).levels);
    check(
        shrunk(),
        points.table(),
        points.query().allLayers(),
        Oracle.layers(points.levels, Oracle.all(points.levels), Long.MAX_VALUE),
        stats -> assertThat(stats.searches()).containsExactly("layer-sweep"));
  }

  /** Every row is a step of one staircase. Unbalanced, its tree would take some 10^10 steps. */
  @ParameterizedTest
  @ValueSource(ints = {1, -1, 7919})
  void oneLongStaircaseInAnyOrder(int stride) {
    int[][] levels = new int[200_003][];
    Arrays.setAll(
        levels,
        row -> {
          int step = Math.floorMod((long) row * stride, levels.length);
          return new int[] {row, step, levels.length - step};
        });
    Points points = Points.asDoubles(levels);
    Tuning neverPeels = new Tuning();
    neverPeels.leastPeeledShare = 2;
    Engine engine = Engine.builder().tuning(neverPeels).build();
    assertThat(Oracle.read(engine.run(points.table(), points.query().allLayers())).values())
        .hasSize(levels.length)
        .containsOnly(1L);
    assertThat(engine.stats().searches()).containsExactly("layer-sweep");
  }

  @Property(tries = 100, seed = "12")
  void bitmapsAndTreeCountDominators(
      @ForAll boolean byTree,
      @ForAll Shape shape,
      @ForAll @IntRange(min = 1, max = 500) int rows,
      @ForAll @IntRange(min = 1, max = 10) int dims,
      @ForAll @IntRange(min = 2, max = 40) int limit,
      @ForAll long seed) {
    Forced forced = byTree ? Forced.TREE : Forced.BITMAP;
    Points points = Points.of(shape, rows, dims, seed);
    check(
        forced.tuning(),
        points.table(),
        points.query().skyband(limit),
        Oracle.skyband(points.levels, Oracle.all(points.levels), limit),
        stats -> assertThat(stats.searches()).containsExactly(forced.search));
  }

  /** The widest tile holds 4,096 rows, so this fills every word of one and starts another. */
  @ParameterizedTest
  @EnumSource(names = {"ANTI_CORRELATED", "MIXED_LEVELS"})
  void fullTiles(Shape shape) {
    Tuning tuning = Forced.BITMAP.tuning();
    tuning.mostTileRows = Integer.MAX_VALUE;
    tuning.fewestWalkProbes = 2000;
    Points points = Points.of(shape, 9000, 7, 5);
    check(
        tuning,
        points.table(),
        points.query().skyband(3),
        Oracle.skyband(points.levels, Oracle.all(points.levels), 3),
        stats -> {
          assertThat(stats.candidates()).isEqualTo(9000);
          assertThat(stats.usedKernel()).isTrue();
        });
  }

  @Property(tries = 40, seed = "13")
  void theTreeTakesOverAtAnyPoint(
      @ForAll @IntRange(min = 300, max = 900) int rows,
      @ForAll @IntRange(min = 2, max = 6) int dims,
      @ForAll @IntRange(max = 50) int falseHits,
      @ForAll long seed) {
    Tuning tuning = Forced.BITMAP.tuning();
    tuning.falseHitsPerTreeVisit = falseHits / (double) (rows << dims);
    Points points = Points.asDoubles(Points.of(Shape.CURVE, rows, dims, seed).levels);
    check(
        tuning,
        points.table(),
        points.query(),
        Oracle.skyline(points.levels),
        stats -> assertThat(stats.searches()).containsExactly("bitmap", "tree"));
  }

  @Property(tries = 60, seed = "14")
  void everyStepOfThePrefilter(
      @ForAll Shape shape,
      @ForAll @IntRange(min = 256, max = 3500) int rows,
      @ForAll @IntRange(min = 1, max = 6) int dims,
      @ForAll @IntRange(min = 1, max = 3) int limit,
      @ForAll boolean withPivot,
      @ForAll long seed) {
    Tuning tuning = Forced.TREE.tuning();
    tuning.fewestPrefilterRows = 256;
    tuning.leastPivotYield = withPivot ? 0 : 2;
    Points points = Points.of(shape, rows, dims, seed);
    Map<Long, Long> expected = Oracle.skyband(points.levels, Oracle.all(points.levels), limit);
    boolean mostAreDominated = shape == Shape.CORRELATED && dims > 1;
    check(
        tuning,
        points.table(),
        points.query().skyband(limit),
        expected,
        stats ->
            assertThat(stats.candidates())
                .isBetween((long) expected.size(), mostAreDominated ? rows * 9L / 10 : rows));
  }

  /** A dominated row differs from its dominator only in the criterion with the fewest values. */
  @Test
  void prunersDropRowsThatTieWithThemButNotTheirCopies() {
    int[][] levels = new int[20_000][];
    SplittableRandom random = new SplittableRandom(1);
    for (int row = 0; row < levels.length; row++) {
      int step = random.nextInt(90);
      levels[row] = new int[] {step, 90 - step, step % 2 | random.nextInt(2)};
    }
    Points points = Points.asDoubles(levels);
    Map<Long, Long> expected = Oracle.skyline(levels);
    Tuning tuning = new Tuning();
    tuning.leastYield = 0.1;
    check(
        tuning,
        points.table(),
        points.query(),
        expected,
        stats -> assertThat(stats.candidates()).isLessThan(expected.size() + 200));
  }

  /** Among so few values, the strongest thousand rows are copies of a few. */
  @Test
  void theSearchForPrunersLooksBeyondCopies() {
    Points points = Points.asDoubles(Points.of(Shape.RATINGS, 400_000, 5, 3).levels);
    Engine engine = Engines.of(Algorithm.AUTO);
    long[] found = engine.run(points.table(), points.query()).toArray();
    assertThat(engine.stats().candidates()).isLessThan(20_000);
    assertThat(found)
        .isEqualTo(Engines.of(Algorithm.SFS).run(points.table(), points.query()).toArray());
  }

  /**
   * Ties in the first criterion, of lengths around the longest that a thread orders alone. With a
   * divisor that length is less, and the blocks cross tasks. Layers show any row out of order.
   */
  @ParameterizedTest
  @CsvSource({"2, 1", "3, 1", "2, 16", "3, 16", "2, 2048", "3, 2048"})
  void aSweepOrdersShortAndLongTies(int dims, int taskDivisor) {
    SplittableRandom random = new SplittableRandom(dims);
    int[] lengths = IntStream.range(0, 140).map(i -> i < 40 ? i + 1 : 1 + i % 2).toArray();
    System.arraycopy(new int[] {255, 256, 257, 600}, 0, lengths, 100, 4);
    int[] firsts =
        IntStream.range(0, lengths.length)
            .flatMap(block -> IntStream.range(0, lengths[block]).map(i -> block))
            .toArray();
    int[][] levels = new int[firsts.length][];
    for (int row = 0; row < levels.length; row++) {
      levels[row] = random.ints(dims, 0, 9000).toArray();
      levels[row][0] = firsts[row];
      levels[row][1] -= 20 * firsts[row] - 12_000;
      if (row % 100 == 99) {
        levels[row] = levels[row - 1];
      }
    }
    Points points = Points.asDoubles(levels);
    Tuning tuning = Forced.SWEEP.tuning();
    tuning.taskDivisor = taskDivisor;
    check(
        tuning,
        points.table(),
        points.query(),
        Oracle.skyline(levels),
        stats -> assertThat(stats.searches()).containsExactly("sweep"));
    check(
        tuning,
        points.table(),
        points.query().allLayers(),
        Oracle.layers(levels, Oracle.all(levels), Long.MAX_VALUE),
        stats -> assertThat(stats.searches()).containsExactly("layer-sweep"));
  }

  @Property(tries = 120, seed = "18")
  void theGridDropsOnlyDominatedRows(
      @ForAll Shape shape,
      @ForAll @IntRange(min = 256, max = 3500) int rows,
      @ForAll @IntRange(min = 2, max = 4) int dims,
      @ForAll @IntRange(min = 1, max = 4) int limit,
      @ForAll long seed) {
    Points points = Points.of(shape, rows, dims, seed);
    check(
        withGrid(),
        points.table(),
        points.query().skyband(limit),
        Oracle.skyband(points.levels, Oracle.all(points.levels), limit),
        stats -> assertThat(stats.candidates()).isPositive());
  }

  @ParameterizedTest
  @CsvSource({"1, 1.5", "3, 2"})
  void theGridDropsWhatThePrunersLeave(int limit, double mostCandidatesPerRow) {
    Points points = Points.asDoubles(Points.of(Shape.NEAR_SPHERE, 20_000, 3, 1).levels);
    Map<Long, Long> expected = Oracle.skyband(points.levels, Oracle.all(points.levels), limit);
    check(
        withGrid(),
        points.table(),
        points.query().skyband(limit),
        expected,
        stats ->
            assertThat(stats.candidates())
                .isLessThan((long) (mostCandidatesPerRow * expected.size())));
  }

  /** Each part of the grid would hold a copy of the same dominator. */
  @Test
  void aDistinctSkybandCountsCopiesOnce() {
    int[][] originals = Points.of(Shape.NEAR_SPHERE, 3001, 3, 1).levels;
    int[][] levels = new int[4 * originals.length][];
    Arrays.setAll(levels, row -> originals[row % originals.length]);
    Points points = Points.asDoubles(levels);
    Map<Long, Long> expected = Oracle.skyband(originals, Oracle.all(originals), 3);
    check(
        withGrid(),
        points.table(),
        points.query().skyband(3).distinct(),
        expected,
        stats -> assertThat(stats.candidates()).isPositive());
  }

  /** The layers cross from the heap to working memory, and from binned staircases to whole ones. */
  @Property(tries = 250, seed = "19")
  void aSweepRanksEveryRow(
      @ForAll Shape shape,
      @ForAll @IntRange(min = 1, max = 2500) int rows,
      @ForAll @IntRange(min = 2, max = 3) int dims,
      @ForAll @IntRange(max = 40) int nearLayers,
      @ForAll long seed) {
    Tuning tuning = shrunk();
    tuning.mostHeapLayers = nearLayers;
    tuning.mostBinnedLayers = nearLayers;
    tuning.fewestSweptLayers = 0;
    tuning.leastPeeledShare = 2;
    Points points = Points.asDoubles(Points.of(shape, rows, dims, seed).levels);
    check(
        tuning,
        points.table(),
        points.query().allLayers(),
        Oracle.layers(points.levels, Oracle.all(points.levels), Long.MAX_VALUE),
        stats -> assertThat(stats.searches()).containsExactly("layer-sweep"));
  }

  /** Every row is a layer, and bins for them all would take more than the limit. */
  @Test
  void aSweepTakesFewerBinsUnderAMemoryLimit() {
    int[][] levels = new int[2100][];
    Arrays.setAll(levels, row -> new int[] {row, row, row});
    Points points = Points.asDoubles(levels);
    try (Engine engine = Engine.builder().memoryLimit(600_000).build()) {
      RowSet rows = engine.run(points.table(), points.query().allLayers());
      assertThat(rows.rank(levels.length - 1)).isEqualTo(levels.length);
    }
  }

  @Property(tries = 60, seed = "15")
  void layersPeeledOrRankedAtOnce(
      @ForAll Shape shape,
      @ForAll @IntRange(min = 1, max = 400) int rows,
      @ForAll @IntRange(min = 1, max = 6) int dims,
      @ForAll boolean peeled,
      @ForAll long seed) {
    Tuning tuning = Forced.TREE.tuning();
    tuning.mostPeelExponent = peeled ? 8 : 0;
    tuning.fewestSweptLayers = Integer.MAX_VALUE;
    Points points = Points.asDoubles(Points.of(shape, rows, dims, seed).levels);
    long most = peeled ? 3 : Long.MAX_VALUE;
    Map<Long, Long> expected = Oracle.layers(points.levels, Oracle.all(points.levels), most);
    boolean rankedAtOnce = !peeled && dims > 3 && Collections.max(expected.values()) > 2L * dims;
    check(
        tuning,
        points.table(),
        points.query().layers(most),
        expected,
        stats -> {
          assertThat(stats.searches()).contains("tree").hasSize(rankedAtOnce ? 2 : 1);
        });
  }

  @ParameterizedTest
  @CsvSource({"SDI_BFS, sdi-bfs", "SDI_DFS, sdi-dfs", "BNL, bnl", "SFS, sfs", "SALSA, salsa"})
  void aPaperAlgorithmRunsAloneExceptForASkyband(Algorithm algorithm, String name) {
    Points points = Points.of(Shape.INDEPENDENT, 100, 4, 1);
    Engine engine = Engines.of(algorithm);
    engine.run(points.table(), points.query());
    assertThat(engine.stats().searches()).containsExactly(name);
    engine.run(points.table(), points.query().skyband(2));
    assertThat(engine.stats().searches()).containsExactly("tree");
  }

  /** The other tests rely on such inputs to reach each search under the usual thresholds. */
  @ParameterizedTest
  @CsvSource({
    "ANTI_CORRELATED, 2048, 6, batch",
    "CORRELATED, 9000, 3, batch",
    "CURVE, 9000, 3, sweep",
    "ANTI_CORRELATED, 9000, 8, bitmap",
    "CURVE, 8000, 6, bitmap tree",
    "NEAR_SPHERE, 9000, 5, tree",
    "LINE, 9000, 9, tree",
    "SPHERE, 9000, 9, bitmap"
  })
  void theUsualPlan(Shape shape, int rows, int dims, String searches) {
    Points points = Points.asDoubles(Points.of(shape, rows, dims, 3).levels);
    Engine engine = Engines.of(Algorithm.AUTO);
    engine.run(points.table(), points.query());
    assertThat(engine.stats().searches()).containsExactly(searches.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"2, layer-sweep", "3, layer-sweep", "4, batch layer-tree"})
  void theUsualPlanForAllLayers(int dims, String searches) {
    Points points = Points.asDoubles(Points.of(Shape.CHAIN, 2000, dims, 3).levels);
    Engine engine = Engines.of(Algorithm.AUTO);
    engine.run(points.table(), points.query().allLayers());
    assertThat(engine.stats().searches()).containsExactly(searches.split(" "));
  }

  @Test
  void aConvergedPopulationIsPeeled() {
    Points points = Points.asDoubles(Points.of(Shape.LINE, 5000, 3, 1).levels);
    check(
        new Tuning(),
        points.table(),
        points.query().allLayers(),
        Oracle.layers(points.levels, Oracle.all(points.levels), Long.MAX_VALUE),
        stats -> assertThat(stats.searches()).contains("sweep"));
  }

  /**
   * A sweep would load every row, which is slow for the first table and too much for the second
   * limit.
   */
  @ParameterizedTest
  @CsvSource({"140000, 9223372036854775807", "20000, 2000000"})
  void aFewDozenLayersOfManyRowsArePeeled(int rows, long memoryLimit) {
    Points points = Points.asDoubles(Points.of(Shape.INDEPENDENT, rows, 3, 1).levels);
    Map<Long, Long> expected =
        Oracle.read(Engines.of(Algorithm.AUTO).run(points.table(), points.query().allLayers()));
    expected.values().removeIf(layer -> layer > 20);
    try (Engine engine = Engine.builder().memoryLimit(memoryLimit).build()) {
      RowSet found = engine.run(points.table(), points.query().layers(20));
      Engines.assertSame(Oracle.read(found), expected);
      assertThat(engine.stats().searches()).doesNotContain("layer-sweep");
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1000, 1L << 31, (1L << 32) + 1, Long.MAX_VALUE})
  void fewerPrunersThanTheLimitDropNothing(long limit) {
    Points points = Points.of(Shape.CORRELATED, 400, 3, 1);
    check(
        withGrid(),
        points.table(),
        points.query().skyband(limit),
        Oracle.skyband(points.levels, Oracle.all(points.levels), limit),
        stats -> assertThat(stats.candidates()).isEqualTo(400));
  }

  /** The table of rows seen grows among the originals, and the copies come after that. */
  @Test
  void copiesAreFoundAfterTheTableOfDuplicatesHasGrown() {
    int originals = 100_000;
    int[][] levels = new int[2 * originals][];
    Arrays.setAll(levels, row -> new int[] {row % originals, originals - row % originals});
    Points points = Points.asDoubles(levels);
    RowSet rows = Engines.of(Algorithm.AUTO).run(points.table(), points.query().distinct());
    assertThat(rows.size()).isEqualTo(originals);
    assertThat(rows.id(originals - 1)).isEqualTo(originals - 1);
  }

  @Test
  void aSweepComparesNoRows() {
    Points points = Points.asDoubles(Points.of(Shape.CURVE, 500, 3, 1).levels);
    check(
        Forced.SWEEP.tuning(),
        points.table(),
        points.query(),
        Oracle.skyline(points.levels),
        stats -> assertThat(stats.dominanceTests()).isZero());
  }

  @Test
  void theVectorKernelHasTheWidthThatWasAskedFor() {
    int words = Kernels.load(Kernel.VECTOR, true).own().tileWords();
    Integer bits = Integer.getInteger("skyline.test.vectorBits");
    assertThat(words).isIn(bits == null ? List.of(16, 32, 64) : List.of(bits / 8));
  }

  /** The prefilter is off, and would take every step if it were on. */
  private static Tuning shrunk() {
    Tuning tuning = new Tuning();
    tuning.fewestPrefilterRows = Integer.MAX_VALUE;
    tuning.rowsPerPruner = 4;
    tuning.leastYield = 0;
    tuning.leastYieldToSearch = 0;
    tuning.leastLeftToSearch = -1;
    tuning.batchesPerSearched = 1;
    tuning.fewestSearchedBatches = 1;
    tuning.mostTileRows = 70;
    tuning.fewestWalkProbes = 8;
    tuning.mostRegionRows = 60;
    tuning.mostLeafRows = 9;
    tuning.treeWaveLeaves = 3;
    tuning.fewestCopiedGroupWords = 0;
    tuning.groupPartRows = 40;
    tuning.taskDivisor = 128;
    return tuning;
  }

  private static Tuning withGrid() {
    Tuning tuning = shrunk();
    tuning.fewestPrefilterRows = 256;
    tuning.rowsPerPruner = 128;
    tuning.fewestGridRows = 0;
    tuning.fewestGridPartRows = 0;
    tuning.fewestGridValues = 0;
    tuning.mostYieldBeforeGrid = 2;
    return tuning;
  }

  /** Runs on each kernel: once with threads, and once alone and progressively. */
  private static void check(
      Tuning tuning,
      Table table,
      Query query,
      Map<Long, Long> expected,
      Consumer<Stats> checkStats) {
    for (Kernel kernel : Kernel.values()) {
      Engine.Builder builder = Engine.builder().tuning(tuning).kernel(kernel);
      try (Engine alone = builder.build();
          Engine parallel = builder.parallel(Engines.POOL, 3).build()) {
        Engines.assertSame(Oracle.stream(alone, table, query), expected);
        checkStats.accept(alone.stats());
        Engines.assertSame(Oracle.read(parallel.run(table, query)), expected);
        checkStats.accept(parallel.stats());
      }
    }
  }
}
