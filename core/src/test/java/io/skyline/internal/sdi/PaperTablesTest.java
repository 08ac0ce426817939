package io.skyline.internal.sdi;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Algorithm;
import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.Keys;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.Loader;
import io.skyline.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tables 1 to 5 of the paper, and the cases where its text is wrong. */
class PaperTablesTest {
  private static final double[][] SAMPLE = {
    {7.5, 1.3, 7.5, 4.5, 5.3, 2.1},
    {4.7, 6.7, 6.7, 9.3, 3.8, 5.1},
    {8.4, 9.4, 5.3, 5.8, 6.7, 7.5},
    {5.3, 6.6, 6.7, 6.8, 5.8, 9.3},
    {8.4, 5.2, 5.1, 5.5, 4.1, 7.5},
    {9.1, 7.6, 2.6, 4.7, 7.3, 6.2},
    {5.3, 7.5, 1.9, 5.9, 3.4, 1.8},
    {5.3, 7.5, 6.7, 7.2, 6.3, 8.8},
    {6.7, 7.3, 7.6, 9.7, 5.3, 8.7},
    {7.5, 9.6, 4.8, 8.9, 9.5, 6.5},
  };

  private final Context context = Context.plain();
  private final Candidates candidates = new Candidates(context.workspace());
  private final SortedCandidates indexes = new SortedCandidates(context);

  @BeforeEach
  void indexTheSample() {
    context.binding().bind(table(SAMPLE), minimizeAll(6));
    new Loader(context).load(new Scope().all(SAMPLE.length), null, candidates);
    indexes.build(candidates);
  }

  @ParameterizedTest
  @EnumSource
  void table1Skyline(Algorithm algorithm) {
    assertThat(skyline(algorithm, SAMPLE)).containsExactly(0, 1, 3, 4, 5, 6);
  }

  @Test
  void table2Indexes() {
    assertThat(IntStream.range(0, 6).mapToObj(this::entries))
        .containsExactly(
            "4.7:1 5.3:3 5.3:6 5.3:7 6.7:8 7.5:0 7.5:9 8.4:2 8.4:4 9.1:5",
            "1.3:0 5.2:4 6.6:3 6.7:1 7.3:8 7.5:6 7.5:7 7.6:5 9.4:2 9.6:9",
            "1.9:6 2.6:5 4.8:9 5.1:4 5.3:2 6.7:1 6.7:3 6.7:7 7.5:0 7.6:8",
            "4.5:0 4.7:5 5.5:4 5.8:2 5.9:6 6.8:3 7.2:7 8.9:9 9.3:1 9.7:8",
            "3.4:6 3.8:1 4.1:4 5.3:0 5.3:8 5.8:3 6.3:7 6.7:2 7.3:5 9.5:9",
            "1.8:6 2.1:0 5.1:1 6.2:5 6.5:9 7.5:2 7.5:4 8.7:8 8.8:7 9.3:3");
  }

  @Test
  void table3BlocksAndTheirSkylines() {
    Frontier frontier = new Frontier();
    Bits skyline = new Bits(context.workspace());
    frontier.clear(indexes.dims());
    skyline.reset(10);
    IndexBlock block = new IndexBlock(context);
    List<String> blocks = new ArrayList<>();
    for (long start = 0, end; start < 10; start = end) {
      end = block.read(indexes, 0, start, frontier, skyline);
      long[] kept =
          LongStream.range(0, block.skyline().size()).map(block.skyline()::tuple).toArray();
      blocks.add(Arrays.toString(kept) + " of " + (end - start));
    }
    assertThat(blocks)
        .containsExactly(
            "[1] of 1", "[3, 6] of 3", "[8] of 1", "[0, 9] of 2", "[4] of 2", "[5] of 1");
  }

  @Test
  void tables4And5StopLines() {
    StopLine line = new StopLine();
    line.clear(6);
    assertThat(line.offer(indexes, keysOf(0))).isTrue();
    assertThat(line.covered(10))
        .as("the paper prints 37, against its own definition")
        .isEqualTo(35);
    assertThat(line.offer(indexes, keysOf(6))).isTrue();
    assertThat(line.covered(10)).isEqualTo(41);
    assertThat(line.offer(indexes, keysOf(0))).isFalse();
    assertThat(line.isPassed(new long[] {4, 7, 1, 5, 1, 1})).isTrue();
    assertThat(line.isPassed(new long[] {3, 7, 1, 5, 1, 1})).as("block 5.3 is open").isFalse();
  }

  @Test
  void indexesWithMoreDistinctValuesGoFirst() {
    RangeSearch search = new RangeSearch(context);
    search.search(candidates, DimensionSwitching.BREADTH_FIRST, (tuple, rank) -> {});
    assertThat(IntStream.range(0, 6).map(turn -> search.dimensionAt(turn) + 1))
        .containsExactly(4, 2, 5, 6, 3, 1);
  }

  @ParameterizedTest
  @EnumSource
  void aKnownSkylineTupleJoinsEveryWindow(Algorithm algorithm) {
    assertThat(skyline(algorithm, new double[][] {{1, 1, 2}, {3, 2, 3}, {2, 3, 1}}))
        .containsExactly(0, 2);
  }

  @ParameterizedTest
  @EnumSource
  void duplicatesOfTheStopTupleStay(Algorithm algorithm) {
    assertThat(skyline(algorithm, new double[][] {{1, 1}, {2, 2}, {1, 1}})).containsExactly(0, 2);
  }

  @ParameterizedTest
  @EnumSource(names = {"SDI_BFS", "SDI_DFS"})
  void theStopLineEndsTheSearchEarly(Algorithm algorithm) {
    double[][] chain = new double[1000][];
    Arrays.setAll(chain, row -> new double[] {row, row, row});
    try (Engine engine = Engine.builder().algorithm(algorithm).build()) {
      assertThat(engine.run(table(chain), minimizeAll(3)).toArray()).containsExactly(0);
      assertThat(engine.stats().stopLineUpdates()).isEqualTo(1);
      assertThat(engine.stats().dominanceTests()).isLessThanOrEqualTo(1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SDI_BFS", "SDI_DFS"})
  void nbaTakesNoMoreTestsThanTheAuthorsCode(Algorithm algorithm) throws IOException {
    Path file = Prerequisites.dataFile("nba.csv");
    double[][] rows =
        Files.readAllLines(file).stream()
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    try (Engine engine = Engine.builder().algorithm(algorithm).build()) {
      assertThat(engine.run(table(rows), minimizeAll(8)).size()).isEqualTo(1796);
      assertThat(engine.stats().dominanceTests()).isBetween(17_264L, 911_089L);
    }
  }

  private String entries(int dim) {
    return LongStream.range(0, 10)
        .mapToObj(
            offset ->
                Keys.toDouble(indexes.index(dim).key(offset)) + ":" + indexes.tuple(dim, offset))
        .collect(Collectors.joining(" "));
  }

  private long[] keysOf(int tuple) {
    long[] keys = new long[7];
    for (long offset = 0; offset < indexes.size(); offset++) {
      if (indexes.tuple(0, offset) == tuple) {
        indexes.read(0, offset, keys);
      }
    }
    return keys;
  }

  private static long[] skyline(Algorithm algorithm, double[][] rows) {
    try (Engine engine = Engine.builder().algorithm(algorithm).build()) {
      return engine.run(table(rows), minimizeAll(rows[0].length)).toArray();
    }
  }

  private static Table table(double[][] rows) {
    Table.Builder builder = Table.builder();
    IntStream.range(0, rows[0].length)
        .forEach(
            dim ->
                builder.doubles("D" + dim, Arrays.stream(rows).mapToDouble(r -> r[dim]).toArray()));
    return builder.build();
  }

  private static Query minimizeAll(int dims) {
    return new Query()
        .min(IntStream.range(0, dims).mapToObj(dim -> "D" + dim).toArray(String[]::new));
  }
}
