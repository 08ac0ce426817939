package io.skyline.offheap;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Algorithm;
import io.skyline.Allocator;
import io.skyline.Column;
import io.skyline.Comparison;
import io.skyline.DynamicSkyline;
import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.Skyline;
import io.skyline.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EngineOnEachMemoryTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyAlgorithmEqualsBruteForce(MemoryKind kind) {
    for (Table table :
        List.of(
            SampleTables.independent(12_000, 4, 1 << 30), SampleTables.independent(4500, 7, 6))) {
      long[] expected = bruteForce(table);
      for (Algorithm algorithm : Algorithm.values()) {
        try (Engine engine = engine(kind.allocator(folder)).algorithm(algorithm).build()) {
          assertThat(engine.run(table, minimiseAll(table)).toArray())
              .as("%s", algorithm)
              .isEqualTo(expected);
          assertThat(engine.stats().memoryKind()).isEqualTo(kind.label());
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSlidingWindowEqualsBruteForce(MemoryKind kind) {
    Table table = SampleTables.independent(6000, 3, 1 << 30);
    Allocator allocator = kind.allocator(folder);
    try (DynamicSkyline window =
        DynamicSkyline.builder(minimiseAll(table)).allocator(allocator).countWindow(6000).build()) {
      for (int id = -6000; id < 6000; id++) {
        long row = Math.floorMod(id, 6000);
        double shift = id < 0 ? -1000 : 0;
        window.put(
            id,
            table.columns().stream()
                .mapToDouble(column -> Double.longBitsToDouble(column.cell(row)) + shift)
                .toArray());
      }
      assertThat(window.toArray()).isEqualTo(bruteForce(table));
      assertThat(allocator.kind()).isEqualTo(kind.label());
    }
  }

  @Test
  void spillingPartOfTheWorkGivesTheSameRows() {
    Table table = SampleTables.independent(30_000, 5, 1000);
    try (Engine engine = engine(OffHeap.allocator(64 << 10, folder)).build()) {
      assertThat(engine.run(table, minimiseAll(table)).toArray()).isEqualTo(bruteForce(table));
      assertThat(engine.stats().memoryKind()).isEqualTo("mapped");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void storedIndexesAreReadOnlyUpToTheStopLine() {
    Table table = SampleTables.independent(400_000, 2, 1 << 30);
    try (Dataset dataset = indexed(table);
        Engine engine = engine(OffHeap.allocator()).build()) {
      assertThat(engine.run(dataset, minimiseAll(table)).toArray()).isEqualTo(bruteForce(table));
      assertThat(engine.stats().storedEntriesRead()).isBetween(1L, 40_000L);
    }
  }

  /** The heap table has no index, and the core's own tests hold its results to brute force. */
  @Test
  void manyThreadsQueryOneIndexedDataset() {
    List<Column> columns = new ArrayList<>(SampleTables.everyType(150_000).columns());
    columns.addAll(SampleTables.independent(150_000, 3, 5000).columns());
    Table table = Table.of(150_000, columns);
    List<Query> queries =
        List.of(
            new Query().min("c0").max("c1"),
            new Query().max("c0", "c1", "c2"),
            new Query().max("awkward").min("c2"),
            new Query().min("long", "spread").max("micros"),
            new Query().max("long", "c0").distinct(),
            new Query().min("nanos", "c1"),
            new Query().min("c0", "c1").where("c2", Comparison.LESS, 1000.0),
            new Query().min("c0").max("day").by("naïve name", "flag"));
    try (Dataset dataset = indexed(table)) {
      List<CompletableFuture<long[]>> results =
          queries.stream().map(query -> onOwnThread(dataset, query)).toList();
      for (int i = 0; i < queries.size(); i++) {
        assertThat(results.get(i).join())
            .as("query %d", i)
            .isEqualTo(Skyline.of(table, queries.get(i)).toArray());
      }
    }
  }

  private static CompletableFuture<long[]> onOwnThread(Table table, Query query) {
    return CompletableFuture.supplyAsync(
        () -> Skyline.of(table, query).toArray(), task -> new Thread(task).start());
  }

  private Dataset indexed(Table table) {
    Path path = folder.resolve("data.sky");
    DatasetWriter.write(table, path);
    new IndexBuilder().buildAll(path);
    return Dataset.open(path);
  }

  private static Engine.Builder engine(Allocator allocator) {
    return Engine.builder().allocator(allocator).parallel(ForkJoinPool.commonPool(), 2);
  }

  private static Query minimiseAll(Table table) {
    return new Query().min(table.columns().stream().map(Column::name).toArray(String[]::new));
  }

  private static long[] bruteForce(Table table) {
    double[][] points = new double[(int) table.rowCount()][table.columns().size()];
    for (int row = 0; row < points.length; row++) {
      for (int column = 0; column < points[row].length; column++) {
        points[row][column] = Double.longBitsToDouble(table.columns().get(column).cell(row));
      }
    }
    return IntStream.range(0, points.length)
        .filter(row -> !isDominated(points[row], points))
        .asLongStream()
        .toArray();
  }

  private static boolean isDominated(double[] point, double[][] points) {
    for (double[] other : points) {
      if (dominates(other, point)) {
        return true;
      }
    }
    return false;
  }

  private static boolean dominates(double[] one, double[] other) {
    for (int column = 0; column < one.length; column++) {
      if (one[column] > other[column]) {
        return false;
      }
    }
    return !Arrays.equals(one, other);
  }
}
