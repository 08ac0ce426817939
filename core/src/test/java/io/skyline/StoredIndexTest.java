package io.skyline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.skyline.Points.Shape;
import io.skyline.internal.key.Keys;
import io.skyline.internal.runtime.Tuning;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Columns that bring their own index give the same rows, and are read only up to the stop line. */
class StoredIndexTest {
  @Property(tries = 120, seed = "8")
  void sameRowsAsBruteForce(
      @ForAll Shape shape, @ForAll @IntRange(min = 1, max = 4) int dims, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int rows = random.nextInt(random.nextBoolean() ? 100 : 3000);
    Points points = Points.of(shape, rows, dims, seed);
    int teams = 1 + random.nextInt(3);
    String[] team =
        random
            .ints(rows, 0, 900)
            .mapToObj(i -> i == 0 && teams == 3 ? "rare" : "t" + i % teams)
            .toArray(String[]::new);
    long[] size = random.longs(rows, 0, 10).toArray();
    Table table =
        indexed(points.builder().texts("team", team).longs("size", size).build(), new AtomicLong());
    boolean distinct = random.nextInt(4) == 0;
    Query query = points.query().where("size", Comparison.GREATER, 2);
    query = teams > 1 ? query.by("team") : query;

    TreeMap<Long, Long> expected = new TreeMap<>();
    int[] admitted = IntStream.range(0, rows).filter(row -> size[row] > 2).toArray();
    for (int[] group : Oracle.groups(admitted, row -> team[row])) {
      expected.putAll(
          Oracle.skyband(
              points.levels, distinct ? Oracle.distinct(points.levels, group) : group, 1));
    }
    Engines.checkAll(table, distinct ? query.distinct() : query, expected);
  }

  @Property(tries = 60, seed = "9")
  void aScanTakesOverAtAnyDepth(
      @ForAll Shape shape,
      @ForAll @IntRange(min = 1, max = 4) int dims,
      @ForAll @IntRange(max = 600) int entries,
      @ForAll long seed) {
    Points points = Points.asDoubles(Points.of(shape, 1000, dims, seed).levels);
    Tuning tuning = new Tuning();
    tuning.freeStoredEntries = entries;
    try (Engine engine = Engine.builder().tuning(tuning).build()) {
      RowSet rows = engine.run(indexed(points.table(), new AtomicLong()), points.query());
      Engines.assertSame(Oracle.read(rows), Oracle.skyline(points.levels));
      assertThat(engine.stats().searches()).contains("stored-index");
      assertThat(engine.stats().storedEntriesRead()).isLessThanOrEqualTo(entries);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SDI_BFS", "SDI_DFS"})
  void onlyTheHeadsAreRead(Algorithm algorithm) {
    SplittableRandom random = new SplittableRandom(1);
    int rows = 100_000;
    Table plain =
        Table.builder()
            .doubles("a", random.doubles(rows).toArray())
            .longs("b", random.longs(rows).toArray())
            .texts("team", random.ints(rows, 0, 3).mapToObj(i -> "t" + i).toArray(String[]::new))
            .build();
    AtomicLong cellsRead = new AtomicLong();
    Table table = indexed(plain, cellsRead);
    Query query = new Query().min("a").max("b");
    for (Query each : List.of(query, query.by("team"), query.where("a", Comparison.LESS, 0.5))) {
      cellsRead.set(0);
      Engine engine = Engines.of(algorithm);
      assertThat(engine.run(table, each).toArray()).isEqualTo(Skyline.of(plain, each).toArray());
      assertThat(engine.stats().storedEntriesRead()).isBetween(1L, rows / 20L);
      assertThat(engine.stats().searches()).contains("stored-index");
      assertThat(cellsRead.get()).isLessThan(rows / 5);
    }
  }

  /** The search passes many stretches that are read ahead, each shared among the threads. */
  @ParameterizedTest
  @EnumSource(names = {"SDI_BFS", "SDI_DFS"})
  void readingAheadChangesNeitherRowsNorCounts(Algorithm algorithm) {
    // Each row is good in one criterion only, so no stop line comes before half of each index.
    int rows = 80_000;
    int[][] levels = new int[rows][2];
    for (int row = 0; row < rows; row++) {
      levels[row][row % 2] = row;
      levels[row][1 - row % 2] = 3 * rows + (row % 499 == 0 ? -row : row);
    }
    Points points = Points.asDoubles(levels);
    points.builder().longs("third", LongStream.range(0, rows).map(row -> row % 3).toArray());
    Table table = indexed(points.table(), new AtomicLong());
    Query query = points.query().where("third", Comparison.GREATER, 0);
    int[] admitted = IntStream.range(0, rows).filter(row -> row % 3 > 0).toArray();
    Tuning tuning = new Tuning();
    tuning.taskDivisor = 50;
    tuning.mostReadAheadWords = 7000;
    Engine.Builder builder = Engine.builder().algorithm(algorithm);
    try (Engine alone = builder.build();
        Engine parallel = builder.tuning(tuning).parallel(Engines.POOL, 3).build()) {
      for (Engine engine : List.of(alone, parallel)) {
        Engines.assertSame(
            Oracle.read(engine.run(table, query)), Oracle.skyband(levels, admitted, 1));
        assertThat(engine.stats().storedEntriesRead()).isGreaterThan(rows / 2);
      }
      assertThat(parallel.stats().storedEntriesRead()).isEqualTo(alone.stats().storedEntriesRead());
      assertThat(parallel.stats().dominanceTests()).isEqualTo(alone.stats().dominanceTests());
    }
  }

  /** The index gives its own criterion's keys, but a row is skipped for a gap in that one too. */
  @Property(tries = 60, seed = "10")
  void rowsWithMissingCellsAreSkippedInEveryIndex(
      @ForAll Shape shape, @ForAll @IntRange(min = 1, max = 4) int dims, @ForAll long seed) {
    int[][] levels = Points.of(shape, 700, dims, seed).levels;
    for (int row = 0; row < levels.length; row += 5) {
      levels[row][row % dims] = Points.MISSING;
    }
    Points points = Points.asDoubles(levels);
    int[] complete =
        IntStream.range(0, levels.length)
            .filter(row -> IntStream.of(levels[row]).noneMatch(level -> level == Points.MISSING))
            .toArray();
    Engines.checkAll(
        indexed(points.table(), new AtomicLong()),
        points.query().missing(MissingPolicy.SKIP),
        Oracle.skyband(levels, complete, 1));
  }

  @Test
  void readingAheadKeepsWithinAMemoryLimit() {
    Points points = Points.asDoubles(Points.of(Shape.ANTI_CORRELATED, 60_000, 3, 1).levels);
    Table table = indexed(points.table(), new AtomicLong());
    Engine.Builder builder = Engine.builder().algorithm(Algorithm.SDI_BFS);
    try (Engine free = builder.build();
        Engine bounded = builder.memoryLimit(1_000_000).build()) {
      assertThat(bounded.run(table, points.query()).toArray())
          .isEqualTo(free.run(table, points.query()).toArray());
      assertThat(free.stats().peakBytes()).isGreaterThan(1_000_000);
    }
  }

  @Test
  void wideRowsAreReadOneAtATimeUnderATightLimit() {
    int[][] levels = new int[300][100];
    for (int row = 0; row < levels.length; row++) {
      Arrays.fill(levels[row], row);
    }
    Points points = Points.asDoubles(levels);
    Table table = indexed(points.table(), new AtomicLong());
    try (Engine engine =
        Engine.builder().algorithm(Algorithm.SDI_BFS).memoryLimit(200_000).build()) {
      assertThat(engine.run(table, points.query()).toArray()).containsExactly(0);
    }
  }

  @Test
  void anIndexOfMoreRowsThanTheTableIsNotUsed() {
    Table whole = Table.builder().longs("a", LongStream.range(0, 1000).toArray()).build();
    Table cut = Table.of(100, indexed(whole, new AtomicLong()).columns());
    assertThat(Skyline.of(cut, new Query().max("a")).toArray()).containsExactly(99);
  }

  @Test
  void equalRowsAreNotComparedPairwise() {
    Table ties = Table.builder().longs("a", new long[20_000]).longs("b", new long[20_000]).build();
    Engine engine = Engines.of(Algorithm.SDI_BFS);
    RowSet rows = engine.run(indexed(ties, new AtomicLong()), new Query().min("a", "b"));
    assertThat(rows.size()).isEqualTo(20_000);
    assertThat(engine.stats().dominanceTests()).isLessThan(20_000);
  }

  @Test
  void aForbiddenMissingCellIsFoundBeyondTheStopLine() {
    double[] values =
        IntStream.range(0, 1000).mapToDouble(i -> i == 700 ? Double.NaN : i).toArray();
    Table table = indexed(Table.builder().doubles("a", values).build(), new AtomicLong());
    assertThatExceptionOfType(InvalidCellException.class)
        .isThrownBy(() -> Skyline.of(table, new Query().min("a").missing(MissingPolicy.ERROR)))
        .withMessageContaining("Row 700");
  }

  private static Table indexed(Table table, AtomicLong cellsRead) {
    return Table.of(
        table.rowCount(),
        table.columns().stream()
            .map(
                c ->
                    c.type() == ColumnType.TEXT
                        ? c
                        : new Indexed(c, indexOf(c, table.rowCount()), cellsRead))
            .toList());
  }

  private static Memory indexOf(Column column, long rows) {
    long[] words =
        LongStream.range(0, rows)
            .boxed()
            .sorted(
                Comparator.comparing(column::isMissing)
                    .thenComparingLong(row -> Keys.ofCell(column.type(), column.cell(row))))
            .flatMapToLong(row -> LongStream.of(row, column.cell(row)))
            .toArray();
    Memory memory = Allocator.heap().allocate(words.length);
    memory.write(0, words, 0, words.length);
    return memory;
  }

  private record Indexed(Column column, Memory index, AtomicLong cellsRead) implements Column {
    @Override
    public String name() {
      return column.name();
    }

    @Override
    public ColumnType type() {
      return column.type();
    }

    @Override
    public long cell(long row) {
      cellsRead.incrementAndGet();
      return column.cell(row);
    }

    @Override
    public boolean isMissing(long row) {
      return column.isMissing(row);
    }

    @Override
    public boolean mayHaveMissing() {
      return column.mayHaveMissing();
    }
  }
}
