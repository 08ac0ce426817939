package io.skyline.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.Column;
import io.skyline.Engine;
import io.skyline.Explanation;
import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.Skyline;
import io.skyline.Table;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionsTest {
  private static final Table FLATS =
      Table.builder()
          .texts("city", "Faro", "Porto", "Faro", null)
          .longs("price", 100, 150, 300, Long.MIN_VALUE)
          .doubles("area", 50, 100, 100, Double.NaN)
          .longs("km", 1, 2, 2, 9)
          .build();

  private static final List<String> PIECES =
      List.of(
          "price area city km \"area\" x 1 0 2.5 1e400 9223372036854775807 5k 2024-01-31 'Faro' true ' \" ( ( ) ) , + - * / ^ < <= = != and or not in is missing abs( if( round( least( coalesce( km( . % \\ é \ud83d"
              .split(" ", -1));

  @Test
  void aQueryComputesAndFilters() {
    Query query = new Query().let("per_m2", "price / area").min("per_m2", "km");
    assertThat(Skyline.of(FLATS, query).toArray()).containsExactly(0, 1);
    assertThat(Skyline.of(FLATS, query.where("per_m2 > 2 or city = 'Porto'")).toArray())
        .containsExactly(1);
    try (Engine engine = Engine.create()) {
      assertThat(engine.explain(FLATS, query.where("not area < 60"), 3, 1).verdict())
          .isEqualTo(Explanation.Verdict.FILTERED_OUT);
    }
  }

  @Test
  void aTableHasTheCells() {
    Table table = FLATS.let("same", "price + 0").let("big", "same > 120");
    assertThat(table.column("big").text(1)).isEqualTo("true");
    assertThat(table.column("same").isMissing(3)).isFalse();
    assertThat(table.column("same").cell(3)).isEqualTo(Long.MIN_VALUE);
  }

  @ParameterizedTest
  @CsvSource({"price - 1", "abs(price)", "-price", "price * 2", "price + price"})
  void anIntegerNeverWraps(String expression) {
    assertThatThrownBy(() -> Skyline.of(FLATS, new Query().let("v", expression).min("v")))
        .isInstanceOf(InvalidQueryException.class)
        .hasMessageContaining("overflows");
    Query guarded = new Query().let("v", "if(price > 0, " + expression + ", 0)").min("v");
    assertThat(Skyline.of(FLATS, guarded).size()).isEqualTo(1);
  }

  @Test
  void limitsAreStated() {
    assertThat(FLATS.let("v", "(".repeat(64) + "km" + ")".repeat(64)).column("v").cell(0)).isOne();
    assertThat(FLATS.let("v", "km" + "+km".repeat(499)).column("v").cell(0)).isEqualTo(500);
    assertRefused("(".repeat(65) + "km" + ")".repeat(65), "64 levels");
    assertRefused("-".repeat(9000) + "km", "64 levels");
    assertRefused("km" + "+km".repeat(500), "500 operations");
    assertRefused("km" + " ".repeat(10_000), "10000 characters");
    Query doubling = new Query().let("v0", "area");
    for (int i = 1; i < 60; i++) {
      doubling = doubling.let("v" + i, "v%d + v%d".formatted(i - 1, i - 1));
    }
    Query query = doubling.min("v59");
    assertThatThrownBy(() -> Skyline.of(FLATS, query)).hasMessageContaining("20000 operations");
  }

  @Test
  void anyTextIsEvaluatedOrRefusedWithItsPlace() {
    SplittableRandom random = new SplittableRandom(15);
    int evaluated = 0;
    for (int round = 0; round < 60_000; round++) {
      StringBuilder text = new StringBuilder();
      for (int pieces = 1 + random.nextInt(9); pieces > 0; pieces--) {
        text.append(PIECES.get(random.nextInt(PIECES.size())))
            .append(random.nextBoolean() ? " " : "");
      }
      String prefix = List.of("", "", "km<", "city=", "km in (").get(random.nextInt(5));
      String repeated = text.toString().repeat(round % 500 == 0 ? 200 : 1);
      evaluated += evaluates(prefix + repeated) ? 1 : 0;
    }
    assertThat(evaluated).isGreaterThan(5000);
  }

  private static boolean evaluates(String text) {
    try {
      Column column = FLATS.let("v", text).column("v");
      for (int row = 0; row < FLATS.rowCount(); row++) {
        assertThat(column.text(row) == null).as(text).isEqualTo(column.isMissing(row));
      }
      return true;
    } catch (InvalidQueryException refusal) {
      assertThat(refusal.getMessage()).startsWith("In '");
      return false;
    } catch (RuntimeException crash) {
      throw new AssertionError(text, crash);
    }
  }

  private static void assertRefused(String expression, String reason) {
    assertThatThrownBy(() -> FLATS.let("v", expression))
        .isInstanceOf(InvalidQueryException.class)
        .hasMessageContaining(reason);
  }
}
