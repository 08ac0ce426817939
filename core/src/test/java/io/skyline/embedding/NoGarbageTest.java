package io.skyline.embedding;

import static io.skyline.embedding.Allocations.FEW_ROUNDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.ArrayTable;
import io.skyline.Cancellation;
import io.skyline.Comparison;
import io.skyline.DynamicSkyline;
import io.skyline.Engine;
import io.skyline.Kernel;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.RowSink;
import io.skyline.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A round wraps inputs of several sizes in turn, and takes each result in all three ways. */
class NoGarbageTest {
  private static final int[] SIZES = {0, 30, 400, 6_000};
  private static final Query ALL = Queries.minimizing(Input.DIMS);

  /** Vectors are objects until the optimizing compiler has compiled the kernel. */
  private static final int ROUNDS_TO_COMPILE = 2_000;

  private final Cancellation deadline = new Cancellation();
  private long checksum;
  private final RowSink takeAll = (row, rank) -> (checksum += row + rank) >= 0;
  private final RowSink takeFirst = (row, rank) -> false;

  @Test
  void theCounterSeesOneSmallObject() {
    List<Object> kept = new ArrayList<>(1);
    assertThat(Allocations.during(() -> kept.add(new Object()))).isPositive();
    assertThat(kept).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void forEachInput(Input input) {
    assertNoGarbage(Kernel.PLAIN, FEW_ROUNDS, requests(input), ALL);
  }

  @Test
  void withTheVectorKernel() {
    assertNoGarbage(Kernel.VECTOR, ROUNDS_TO_COMPILE, requests(Input.DOUBLES_BY_ROW), ALL);
  }

  @ParameterizedTest
  @MethodSource
  void forEachQuery(Query query) {
    ArrayTable table = new ArrayTable("c0", "c1", "c2", "c3", "shop", "grade");
    List<Supplier<Table>> requests = new ArrayList<>();
    for (int size : SIZES) {
      Object[] columns = mixedColumns(Input.rows(size, size));
      requests.add(() -> table.wrapColumns(columns, size));
    }
    assertNoGarbage(Kernel.PLAIN, FEW_ROUNDS, requests, query);
  }

  @ParameterizedTest
  @EnumSource
  void inADynamicSkyline(Arrival arrival) {
    double[][] rows = arrival.rows(12_000, 3, 1);
    DynamicSkyline skyline =
        DynamicSkyline.builder(Queries.minimizing(3)).countWindow(5_000).timeWindow(6_000).build();
    long[] clock = {0};
    Allocations.assertNoneWithin(
        FEW_ROUNDS,
        () -> {
          for (int row = 0; row < rows.length; row++) {
            clock[0] += row == 11_000 ? 4_000 : 1;
            if (skyline.put(row % 7_000, rows[row], clock[0]) && row % 3 == 0) {
              skyline.remove(row % 7_000);
            }
            checksum += skyline.enteredCount() > 0 ? skyline.entered(0) : 0;
            checksum += skyline.leftCount() > 0 ? skyline.left(0) : 0;
          }
        });
    assertThat(checksum).isPositive();
  }

  static Stream<Named<Query>> forEachQuery() {
    Query four = Queries.minimizing(4);
    return Stream.of(
        Named.of("one criterion", Queries.minimizing(1)),
        Named.of("two criteria", new Query().min("c0").max("c1")),
        Named.of("three criteria", Queries.minimizing(3)),
        Named.of("distinct", four.distinct()),
        Named.of("skipping", four.missing(MissingPolicy.SKIP)),
        Named.of("real filter", four.where("c0", Comparison.LESS, 50.5)),
        Named.of("integer filter", four.where("shop", Comparison.NOT_EQUAL, 1)),
        Named.of("text filter", four.where("grade", Comparison.AT_MOST, "b")),
        Named.of("integer groups", four.by("shop")),
        Named.of("text groups", four.by("grade", "shop")),
        Named.of("categories", four.order("grade", "b", "a", "c")),
        Named.of("layers", four.allLayers()),
        Named.of("layers of two", Queries.minimizing(2).allLayers()),
        Named.of("layers of three", Queries.minimizing(3).allLayers()),
        Named.of("skyband", four.skyband(3)),
        Named.of("top", four.top(10).by("shop")),
        Named.of("best", four.best(3).weight("c0", 2).by("shop")),
        Named.of("relative epsilon", four.relativeEpsilon("c0", 0.2)),
        Named.of("epsilon", four.epsilon("c0", 20)));
  }

  private static Object[] mixedColumns(double[][] rows) {
    String[] grades = {"a", "b", "c", null};
    Object[] columns = new Object[6];
    Arrays.setAll(
        columns,
        column ->
            switch (column) {
              case 4 -> Arrays.stream(rows).mapToLong(row -> (long) row[4]).toArray();
              case 5 ->
                  Arrays.stream(rows).map(row -> grades[(int) row[0] & 3]).toArray(String[]::new);
              default ->
                  Arrays.stream(rows)
                      .mapToDouble(row -> row[column] == 0 ? Double.NaN : row[column])
                      .toArray();
            });
    return columns;
  }

  private static List<Supplier<Table>> requests(Input input) {
    Input.Tables tables = new Input.Tables();
    return Arrays.stream(SIZES)
        .mapToObj(size -> input.store(Input.rows(size, size), tables))
        .toList();
  }

  private void assertNoGarbage(
      Kernel kernel, int rounds, List<Supplier<Table>> requests, Query query) {
    try (Engine engine = Engine.builder().kernel(kernel).cancellation(deadline).build()) {
      Allocations.assertNoneWithin(rounds, () -> serve(engine, requests, query));
    }
    assertThat(checksum).isPositive();
  }

  private void serve(Engine engine, List<Supplier<Table>> requests, Query query) {
    for (int request = 0; request < requests.size(); request++) {
      deadline.cancelAfter(1, TimeUnit.HOURS);
      Table table = requests.get(request).get();
      RowSet rows = engine.run(table, query);
      for (long position = 0; position < rows.size(); position++) {
        checksum += rows.id(position) + rows.rank(position);
      }
      engine.run(table, query, takeAll);
      engine.run(table, query, takeFirst);
    }
  }
}
