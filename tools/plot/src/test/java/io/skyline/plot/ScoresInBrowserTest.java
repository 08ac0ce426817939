package io.skyline.plot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.skyline.ColumnType;
import io.skyline.Criterion;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.Score;
import io.skyline.Skyline;
import io.skyline.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the scores and places that a page works out equal to the engine's. */
class ScoresInBrowserTest extends BrowserTestBase {
  private static final Query AWKWARD =
      new Query()
          .min("wild", "flat", "huge")
          .max("few", "exact", "day")
          .order("grade", "a", "b", "unused", "c")
          .by("group");

  static Stream<Query> rankings() {
    return Stream.of(
        AWKWARD,
        AWKWARD.best(2),
        AWKWARD.missing(MissingPolicy.SKIP).distinct(),
        AWKWARD.layers(2),
        AWKWARD.skyband(3));
  }

  @ParameterizedTest
  @MethodSource("rankings")
  void slidersRankAsTheEngineDoes(Query query) throws Exception {
    Table table = awkwardTable();
    open(Examples.plot(table, query).log("few"));
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 6; trial++) {
      Query best = query.unranked().best(Long.MAX_VALUE).score(Score.values()[trial % 3]);
      for (Criterion criterion : query.criteria()) {
        best =
            best.weight(
                criterion.column(), trial < 3 ? 1 : Math.max(0, random.nextInt(-9, 51)) / 10.0);
      }
      setControls(best);
      RowSet expected = Skyline.of(table, best);
      assertThat(scoresEqualTo(expected, true)).isEqualTo(expected.size());
    }
  }

  @Test
  void pageStartsWithTheQuerysWeightsAndChoice() throws Exception {
    Table table = awkwardTable();
    Query query = AWKWARD.best(2).score(Score.WORST).weight("few", 0.123).weight("day", 77);
    open(Examples.plot(table, query));
    String chosen = "results.filter(row => row.chosen).map(row => row.id).join(', ')";
    String expected = Arrays.toString(Skyline.of(table, query).toArray());
    scoresEqualTo(Skyline.of(table, query.best(Long.MAX_VALUE)), true);
    assertThat("[" + browser.evaluate(chosen).asText() + "]").isEqualTo(expected);
    setControls(AWKWARD.best(2));
    assertThat("[" + browser.evaluate(chosen).asText() + "]")
        .isEqualTo(Arrays.toString(Skyline.of(table, AWKWARD.best(2)).toArray()));
    browser.evaluate("byId('reset').click()");
    assertThat("[" + browser.evaluate(chosen).asText() + "]").isEqualTo(expected);
  }

  @Test
  void partOfASkylineIsScoredAgainstTheWhole() throws Exception {
    Table table = awkwardTable();
    open(Examples.plot(table, AWKWARD.top(2)));
    assertThat(scoresEqualTo(Skyline.of(table, AWKWARD.best(Long.MAX_VALUE)), false)).isPositive();
    assertThat(text("#weights-note")).contains("Places are among");

    Table large = Examples.uniform(3_000, 40, Examples.texts("g", row -> "g" + row % 30));
    Query query = Examples.minimize(40).by("g");
    open(Examples.plot(large, query.best(1)));
    assertThat(scoresEqualTo(Skyline.of(large, query.best(Long.MAX_VALUE)), false))
        .isBetween(1_000L, 2_000L);
    assertThat(text("#weights-note")).contains("a row left out may be better");
  }

  @Test
  void noWeightRanksNothing() throws Exception {
    Query query = new Query().min("price").max("rating").best(1);
    open(Examples.plot(Examples.hotels(), query));
    setControls(query.weight("price", 0).weight("rating", 0));
    assertThat(text("#weights-note")).contains("All weights are 0");
    assertThat(text("#lines")).doesNotContain("NaN");
    assertThat(browser.evaluate("results.some(row => row.chosen)").asBoolean()).isFalse();
  }

  /** Has missing cells, both infinities, ties, and ranges that a double cannot hold or resolve. */
  private static Table awkwardTable() {
    double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    String[] grades = {"a", "b", "c", null};
    LongToDoubleFunction wild = row -> row % 9 < 3 ? odd[(int) row % 9] : Examples.noise(row, 1);
    return Table.of(
        400,
        List.of(
            Examples.doubles("wild", wild),
            Examples.doubles("flat", row -> row % 17 == 0 ? Double.NaN : 3),
            Examples.doubles("huge", row -> (pick(row, 2, 3) - 1) * Double.MAX_VALUE),
            Examples.doubles("few", row -> row % 23 < 3 ? odd[(int) row % 23] : pick(row, 3, 4)),
            Examples.cells("exact", ColumnType.LONG, row -> (1L << 60) + pick(row, 4, 5)),
            Examples.cells("day", ColumnType.DATE, row -> 19_000 + pick(row, 5, 3)),
            Examples.texts("grade", row -> grades[pick(row, 6, 4)]),
            // More groups than colours, a missing one, and one of a single row.
            Examples.texts(
                "group", row -> row == 5 ? "alone" : row % 13 == 0 ? null : "g" + row % 13)));
  }

  private static int pick(long row, int stream, int choices) {
    return (int) (choices * Examples.noise(row, stream));
  }

  private static void setControls(Query query) throws Exception {
    List<Double> weights =
        query.criteria().stream()
            .map(criterion -> query.weights().getOrDefault(criterion.column(), 1.0))
            .toList();
    browser.evaluate(
        """
        document.querySelectorAll('#sliders input').forEach((slider, index) => {
          slider.step = 'any';
          slider.value = %s[index];
          slider.dispatchEvent(new Event('input'));
        });
        byId('formula').value = '%s';
        byId('formula').dispatchEvent(new Event('change'));
        """
            .formatted(weights, query.score().name().toLowerCase(Locale.ROOT)));
  }

  /** Checks each scored row of the page, and returns how many there are. */
  private static long scoresEqualTo(RowSet expected, boolean withPlaces) throws Exception {
    long[] ids = expected.toArray();
    JsonNode rows = browser.evaluate("scoredRows.map(row => [row.id, row.score, row.place])");
    for (JsonNode row : rows) {
      int position = Arrays.binarySearch(ids, row.get(0).asLong());
      assertThat(row.get(1).asDouble(-1)).isEqualTo(expected.score(position));
      if (withPlaces) {
        assertThat(row.get(2).asLong()).isEqualTo(expected.rank(position));
      }
    }
    return rows.size();
  }
}
