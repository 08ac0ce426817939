package io.skyline;

import static io.skyline.Comparison.AT_LEAST;
import static io.skyline.Comparison.EQUAL;
import static io.skyline.Comparison.LESS;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.skyline.Explanation.Verdict;
import io.skyline.internal.sort.Words;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What values, filters and queries mean at their edges. */
class MeaningTest {
  private static final Query MIN_A = new Query().min("a");
  private static final Query MIN_AB = new Query().min("a", "b");

  @Test
  void theFiveLineExample() {
    Table hotels =
        Table.builder().doubles("price", 80, 95, 60).doubles("rating", 4.5, 4, 3).build();
    RowSet best = Skyline.of(hotels, new Query().min("price").max("rating"));
    assertThat(best.toArray()).containsExactly(0, 2);
  }

  @Test
  void theWorstIntegerIsAValueForTopAndForExplanations() {
    boolean[] lastIsMissing = {false, false, true};
    Table table =
        Table.builder()
            .longs("a", new long[] {0, Long.MAX_VALUE, 0}, lastIsMissing)
            .ints("b", 2, 1, 0)
            .floats("c", 0.5f, 0.1f, 1)
            .build();
    assertThat(Skyline.of(table, MIN_AB.top(2)).toArray()).containsExactly(0, 2);

    // Row 1 is better than row 2 in both criteria, and row 0 only in one.
    Table near =
        Table.builder()
            .longs("a", new long[] {0, Long.MAX_VALUE, 0}, new boolean[] {true, false, true})
            .ints("b", 0, 5, 10)
            .build();
    assertThat(Engine.create().explain(near, MIN_AB, 2, 2).closest()).containsExactly(0L, 1L);
    expect(table, new Query().min("c").where("c", EQUAL, 0.1f), 1);
  }

  @Test
  void doublesAreExact() {
    expect(ab(-0.0, 2, 0.0, 1), MIN_AB, 1);
    expect(ab(1277, 991.0000000000001, 1277, 991), MIN_AB, 1);
    expect(ab(1e17, 2, 1e17, 1), MIN_AB, 1);
    expect(ab(-Double.MAX_VALUE, 1, Double.MAX_VALUE, 0, Double.MAX_VALUE, 1), MIN_AB, 0, 1);
  }

  @Test
  void missingIsWorseThanInfinityInBothDirections() {
    Table table =
        Table.builder()
            .doubles("a", NaN, POSITIVE_INFINITY)
            .doubles("b", -NaN, NEGATIVE_INFINITY)
            .build();
    expect(table, MIN_A, 1);
    expect(table, new Query().max("b"), 1);
    expect(ab(NaN, 1, -NaN, 1, NaN, 2), MIN_AB, 0, 1);
  }

  @Test
  void everyIntegerIsAValue() {
    expect(Table.builder().longs("a", (1L << 53) + 1, 1L << 53).build(), MIN_A, 1);
    expect(Table.builder().longs("a", Long.MIN_VALUE, 0).build(), new Query().max("a"), 1);
    boolean[] firstMissing = {true, false};
    expect(
        Table.builder().longs("a", new long[] {0, Long.MAX_VALUE}, firstMissing).build(), MIN_A, 1);
    Table smallest =
        Table.builder()
            .longs("a", new long[] {0, Long.MIN_VALUE}, firstMissing)
            .longs("b", 1, 2)
            .build();
    expect(smallest, new Query().max("a"), 1);
    expect(smallest, new Query().min("b").by("a"), 0, 1);
    expect(smallest, new Query().min("b").where("a", LESS, 0), 1);
  }

  @Test
  void filtersCompareIntegersWithDoublesExactly() {
    long[] integers = {
      Long.MIN_VALUE, -3, 0, 2, 3, (1L << 53) + 1, Long.MAX_VALUE - 1, Long.MAX_VALUE
    };
    double[] reals = {-1e300, -0x1p63, -2.5, -0.0, 2.5, 3, 0x1p53, 0x1p53 + 2, 0x1p63};
    Table table =
        Table.builder().longs("n", integers).longs("a", new long[integers.length]).build();
    Table other = Table.builder().doubles("n", reals).longs("a", new long[reals.length]).build();
    for (Comparison comparison : Comparison.values()) {
      for (double real : reals) {
        assertThat(
                Skyline.of(table, MIN_A.where("n", comparison, real))
                    .ids()
                    .map(row -> integers[(int) row]))
            .isEqualTo(
                LongStream.of(integers)
                    .filter(n -> holds(comparison, new BigDecimal(n), new BigDecimal(real)))
                    .boxed()
                    .toList());
      }
      for (long integer : integers) {
        assertThat(Skyline.of(other, MIN_A.where("n", comparison, integer)).size())
            .isEqualTo(
                Arrays.stream(reals)
                    .filter(r -> holds(comparison, new BigDecimal(r), new BigDecimal(integer)))
                    .count());
      }
    }
  }

  @Test
  void aMissingCellFailsEveryFilter() {
    Table table =
        Table.builder().doubles("a", 1, 2).doubles("n", NaN, 1).texts("t", null, "x").build();
    expect(table, MIN_A.where("n", Comparison.NOT_EQUAL, 5), 1);
    expect(table, MIN_A.where("t", Comparison.NOT_EQUAL, "y"), 1);
    expect(table, MIN_A.where("t", AT_LEAST, "y"));
  }

  @Test
  void numbersCanBeCategories() {
    Table table = Table.builder().doubles("a", 5, 3, 4.5).longs("b", 5, 3, 4).build();
    expect(table, new Query().order("a", "3", "4.5", "5.0"), 1);
    expect(table, new Query().order("b", "4", "5", "3"), 2);
  }

  @Test
  void groupsWhoseHashesCollideStayApart() {
    long colliding = Words.mix(1) ^ Words.mix(2) ^ 7;
    Table table =
        Table.builder().longs("g", 1, 2).longs("h", 7, colliding).longs("a", 1, 2).build();
    expect(table, MIN_A.by("g", "h"), 0, 1);
  }

  @Test
  void theFirstForbiddenCellIsReportedWhateverMeetsItFirst() {
    double[] values =
        IntStream.range(0, 50_000).mapToDouble(row -> row > 7000 ? NaN : row).toArray();
    String[] colours =
        IntStream.range(0, 50_000)
            .mapToObj(row -> row > 9000 ? "pink" : "blue")
            .toArray(String[]::new);
    Table table = Table.builder().doubles("a", values).texts("colour", colours).build();
    try (Engine engine = Engine.builder().parallel(Engines.POOL, 3).build()) {
      assertThatExceptionOfType(InvalidCellException.class)
          .isThrownBy(() -> engine.run(table, MIN_A.missing(MissingPolicy.ERROR).by("colour")))
          .withMessage("Row 7001 has no value in column 'a'.");
      Query ordered = MIN_A.order("colour", "blue");
      assertThatExceptionOfType(InvalidCellException.class)
          .isThrownBy(() -> engine.run(table, ordered))
          .withMessageContaining("Row 9001 has 'pink' in column 'colour'");
      assertThat(engine.run(table, ordered.where("colour", EQUAL, "blue")).toArray())
          .containsExactly(0);
    }
  }

  @Test
  void explanationsListTheNearestDominatorsFirst() {
    Table table = ab(0, 0, 9, 10, 10, 10, 5, 5, 20, NaN);
    Engine engine = Engines.of(Algorithm.AUTO);
    assertThat(engine.explain(table, MIN_AB, 2, 2).closest()).containsExactly(1L, 3L);
    assertThat(engine.explain(table, MIN_AB, 2, 2).dominators()).isEqualTo(3);
    assertThat(engine.explain(table, MIN_AB.where("a", LESS, 9), 2, 2).verdict())
        .isEqualTo(Verdict.FILTERED_OUT);
    assertThat(engine.explain(table, MIN_AB.missing(MissingPolicy.SKIP), 4, 2).verdict())
        .isEqualTo(Verdict.SKIPPED);
  }

  @Test
  void aBoxIsNeverRepresentedByADominatedRow() {
    expect(ab(0.5, 1e-9, 0.5, 0), MIN_AB.epsilon("a", 1).epsilon("b", 1), 1);
    refused("too small", () -> Skyline.of(ab(2e300, 0, 1e300, 0), MIN_A.epsilon("a", 1e-10)));
  }

  @Test
  void queriesWithNoMeaningAreRefusedWithTheReason() {
    Table table =
        Table.builder().doubles("a", 1).texts("t", "x").longs("d", 1).longs("d", 2).build();
    refused("no criteria", () -> Skyline.of(table, new Query()));
    refused("no column 'b'. The columns are: a, t", () -> Skyline.of(table, MIN_AB));
    refused("Two columns", () -> Skyline.of(table, MIN_A.by("d")));
    refused("holds text", () -> Skyline.of(table, new Query().min("t")));
    refused("holds text", () -> Skyline.of(table, MIN_A.where("t", LESS, 1)));
    refused("holds numbers", () -> Skyline.of(table, MIN_A.where("a", LESS, "1")));
    refused("epsilon", () -> Skyline.of(table, MIN_A.epsilon("t", 1)));
    refused("twice", () -> MIN_A.max("a"));
    refused("once", () -> MIN_A.order("t", "x", "x"));
    refused("both layers and top", () -> MIN_A.layers(2).top(1));
    refused("both epsilon and skyband", () -> MIN_A.skyband(2).epsilon("a", 1));
    refused("above 0", () -> MIN_A.epsilon("a", 0));
    refused("at least 1", () -> MIN_A.top(0));
    refused("NaN", () -> MIN_A.where("a", LESS, NaN));
    refused("no row 1", () -> Engines.of(Algorithm.AUTO).explain(table, MIN_A, 1, 1));
  }

  @Test
  void theMostCriteriaWorkAndOneMoreIsRefused() {
    Points points = Points.of(Points.Shape.CORRELATED, 2100, Query.MAX_CRITERIA, 1);
    Engines.checkTuned(points.table(), points.query(), Oracle.skyline(points.levels));
    refused("at most 1024", () -> points.query().min("another"));
  }

  private static boolean holds(Comparison comparison, BigDecimal cell, BigDecimal value) {
    int order = cell.compareTo(value);
    return switch (comparison) {
      case LESS -> order < 0;
      case AT_MOST -> order <= 0;
      case EQUAL -> order == 0;
      case NOT_EQUAL -> order != 0;
      case AT_LEAST -> order >= 0;
      case GREATER -> order > 0;
    };
  }

  private static Table ab(double... pairs) {
    return Table.builder()
        .doubles("a", IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i]).toArray())
        .doubles(
            "b", IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i + 1]).toArray())
        .build();
  }

  private static void expect(Table table, Query query, long... ids) {
    Map<Long, Long> expected = new TreeMap<>();
    LongStream.of(ids).forEach(id -> expected.put(id, 0L));
    Engines.checkAll(table, query, expected);
  }

  private static void refused(String reason, ThrowingCallable call) {
    assertThatExceptionOfType(InvalidQueryException.class)
        .isThrownBy(call)
        .withMessageContaining(reason);
  }
}
