package io.skyline.spark;

import static io.skyline.spark.testing.LocalSpark.ids;
import static io.skyline.spark.testing.LocalSpark.session;
import static io.skyline.spark.testing.LocalSpark.withSetting;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.Comparison;
import io.skyline.InvalidQueryException;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.SkylineException;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class SparkSkylineTest {
  private static final Query CHEAPEST = new Query().min("price");

  private final Dataset<Row> offers =
      session()
          .sql(
              """
              SELECT * FROM VALUES
                (0, 80, 'good', array(1, 2), map('b', 1), INTERVAL 1 DAY, 4.50),
                (1, 80, 'good', array(), map('a', 1), INTERVAL 2 DAY, 5.00),
                (2, null, 'odd', null, null, null, null)
              AS offers(id, price, state, `a.b`, tags, stay, stars)
              """);

  @Test
  void rowsKeepEveryColumn() {
    Dataset<Row> skyline = SparkSkyline.of(offers, CHEAPEST);

    assertThat(skyline.schema()).isEqualTo(offers.schema());
    assertThat(skyline.collectAsList()).containsExactlyInAnyOrderElementsOf(offers.takeAsList(2));
  }

  @Test
  void distinctKeepsTheLeastRowEvenByColumnsThatSparkCannotOrder() {
    Dataset<Row> input = offers.selectExpr("price", "tags", "state AS `x.y`", "state AS `x.y`");

    Dataset<Row> skyline = SparkSkyline.of(input, CHEAPEST.distinct());

    assertThat(skyline.schema()).isEqualTo(input.schema());
    assertThat(skyline.collectAsList()).containsExactly(input.collectAsList().get(1));
  }

  @Test
  void noRowsHaveAnEmptySkyline() {
    assertThat(ids(SparkSkyline.of(offers.limit(0), CHEAPEST))).isEmpty();
    assertThat(ids(SparkSkyline.of(offers, CHEAPEST.where("id", Comparison.LESS, 0)))).isEmpty();
  }

  @Test
  void numbersMayBeCategories() {
    assertThat(ids(SparkSkyline.of(offers, new Query().order("stars", "5", "4.5"))))
        .containsExactly(1L);
  }

  @Test
  void forbiddenCellsAreNamed() {
    assertThatThrownBy(() -> SparkSkyline.of(offers, CHEAPEST.order("state", "good", "bad")))
        .isInstanceOf(SkylineException.class)
        .hasMessage("A row has 'odd' in column 'state', and the order does not list it.");
    assertThatThrownBy(() -> SparkSkyline.of(offers, CHEAPEST.missing(MissingPolicy.ERROR)))
        .isInstanceOf(SkylineException.class)
        .hasMessage("A row has no value in column 'price'.");
  }

  @Test
  void whatDoesNotRunIsRefusedByName() {
    assertRefused(CHEAPEST.layers(2), "'layers'");
    assertRefused(CHEAPEST.skyband(2), "'skyband'");
    assertRefused(CHEAPEST.top(2), "'top'");
    assertRefused(CHEAPEST.epsilon("price", 1), "'epsilon'");
    assertRefused(CHEAPEST.let("twice", "price * 2"), "'let'");
    assertRefused(CHEAPEST.where("price < 1 or price > 2"), "on Spark, 'where' takes only");
    assertRefused(new Query(), "no criteria");
    assertRefused(new Query().min("prize"), "no column 'prize'");
    assertRefused(new Query().min("state"), "type string");
    assertRefused(new Query().min("stay"), "type interval day");
    assertRefused(CHEAPEST.by("a.b"), "type array<int>");
    assertRefused(CHEAPEST.where("price", Comparison.LESS, "9"), "type int");
  }

  @Test
  void streamsAndBadSettingsAreRefused() {
    Dataset<Row> stream = session().readStream().format("rate").load();
    assertThatThrownBy(() -> SparkSkyline.of(stream, new Query().min("value")))
        .hasMessageContaining("streaming");
    for (String key : List.of("spark.skyline.partitions", "spark.skyline.blockSize")) {
      assertThatThrownBy(() -> withSetting(key, "many", () -> SparkSkyline.of(offers, CHEAPEST)))
          .isInstanceOf(InvalidQueryException.class)
          .hasMessageContainingAll(key, "'many'");
    }
  }

  private void assertRefused(Query query, String words) {
    assertThatThrownBy(() -> SparkSkyline.of(offers, query))
        .isInstanceOf(InvalidQueryException.class)
        .hasMessageContaining(words);
  }
}
