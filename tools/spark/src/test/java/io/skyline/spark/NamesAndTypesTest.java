package io.skyline.spark;

import static io.skyline.Comparison.AT_LEAST;
import static io.skyline.Comparison.EQUAL;
import static io.skyline.Comparison.LESS;
import static io.skyline.Comparison.NOT_EQUAL;
import static io.skyline.spark.testing.LocalSpark.ids;
import static io.skyline.spark.testing.LocalSpark.session;
import static io.skyline.spark.testing.LocalSpark.withSetting;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.spark.testing.LocalSpark;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.TimeUnit;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamesAndTypesTest {
  /** Every row is its own group, so the result is what the filters leave. */
  private static final Query EACH = new Query().min("id").by("id");

  @Test
  void namesResolveAsSparksDo() {
    Dataset<Row> input =
        session()
            .sql(
                """
                SELECT * FROM VALUES (0, 5, named_struct('a', 2), 1), (1, 3, named_struct('a', 1), 2),
                  (2, 3, null, 3) AS t(id, Price, s, `x.y`)
                """);
    assertThat(ids(SparkSkyline.of(input, new Query().max("PRICE")))).containsExactly(0L);
    assertThat(ids(SparkSkyline.of(input, new Query().max("x.y")))).containsExactly(2L);
    assertThat(ids(SparkSkyline.of(input, new Query().max("`X.y`")))).containsExactly(2L);
    assertThat(ids(SparkSkyline.of(input, EACH.where("s.a > 1")))).containsExactly(0L);
    assertThat(ids(SparkSkyline.of(input, "--max price --where t.s.a<2"))).containsExactly(1L);
    Dataset<Row> nested = SparkSkyline.of(input, new Query().min("S.a").distinct());
    assertThat(nested.schema()).isEqualTo(input.schema());
    assertThat(ids(nested)).containsExactly(1L);

    Dataset<Row> joined = input.as("l").join(input.select("id").as("r"), "id");
    assertThat(ids(SparkSkyline.of(joined, new Query().max("r.id")))).containsExactly(2L);

    assertRefused(input, new Query().min("s.b"), "no column 's.b'");
    assertRefused(input, new Query().min("s.*"), "no column 's.*'");
    assertRefused(input.selectExpr("id AS ab", "Price AS AB"), new Query().min("Ab"), "several");
    assertThatThrownBy(
            () ->
                withSetting(
                    "spark.sql.caseSensitive",
                    true,
                    () -> SparkSkyline.of(input, new Query().min("price"))))
        .hasMessageContaining("no column 'price'");
  }

  @Test
  void trailingSpacesOfACharDoNotCount(@TempDir Path folder) {
    session()
        .sql(
            "CREATE TABLE codes (id INT, code CHAR(5), s STRUCT<c: CHAR(3)>) USING parquet LOCATION '%s'"
                .formatted(folder));
    try {
      session().sql("INSERT INTO codes VALUES (0, 'ab', struct('x')), (1, 'abc', struct('y'))");
      Dataset<Row> codes = session().table("codes");
      assertThat(ids(SparkSkyline.of(codes, EACH.where("code", EQUAL, "ab")))).containsExactly(0L);
      assertThat(ids(SparkSkyline.of(codes, EACH.where("code", NOT_EQUAL, "ab      "))))
          .containsExactly(1L);
      assertThat(ids(SparkSkyline.of(codes, EACH.where("s.c", EQUAL, "y")))).containsExactly(1L);
      assertThat(ids(SparkSkyline.of(codes, new Query().order("code", "abc", "ab"))))
          .containsExactly(1L);
    } finally {
      session().sql("DROP TABLE codes");
    }
  }

  /** Another program's files need not be padded, and Spark can be told to leave them so. */
  @Test
  void unpaddedCharsAreStillOneGroup(@TempDir Path folder) {
    session()
        .sql("SELECT * FROM VALUES (0, 'ab', 1), (1, 'ab ', 1) AS t(id, code, cost)")
        .write()
        .mode("overwrite")
        .parquet(folder.toString());
    session()
        .sql(
            "CREATE TABLE raw (id INT, code CHAR(5), cost INT) USING parquet LOCATION '%s'"
                .formatted(folder));
    try {
      for (Query query : new Query[] {new Query().min("id"), new Query().min("cost").distinct()}) {
        assertThat(
                withSetting(
                    "spark.sql.readSideCharPadding",
                    false,
                    () -> ids(SparkSkyline.of(session().table("raw"), query.by("code")))))
            .containsExactly(0L);
      }
    } finally {
      session().sql("DROP TABLE raw");
    }
  }

  @Test
  void aCollationIsRefusedOnlyWhereItWouldMatter() {
    assumeTrue(LocalSpark.IS_SPARK_4);
    Dataset<Row> input =
        session()
            .sql(
                """
                SELECT id, city COLLATE UTF8_LCASE AS city,
                  collate(lower(city COLLATE UTF8_LCASE), 'UTF8_BINARY') AS plain
                FROM VALUES (0, 'Paris'), (1, 'PARIS') AS t(id, city)
                """);
    Query lowest = new Query().min("id");
    assertRefused(input, lowest.by("city"), "UTF8_LCASE");
    assertRefused(input, lowest.where("city", EQUAL, "paris"), "UTF8_LCASE");
    assertRefused(input, lowest.order("city", "paris"), "UTF8_LCASE");
    assertThat(ids(SparkSkyline.of(input, lowest.by("plain").distinct()))).containsExactly(0L);
  }

  @Test
  void aDateIsGivenAsTextInDaysOrInMicroseconds() {
    Dataset<Row> input =
        session()
            .sql(
                """
                SELECT * FROM VALUES (0, DATE'2023-12-31', TIMESTAMP'2023-12-31 23:59:59Z'),
                  (1, DATE'2024-01-01', TIMESTAMP'2024-01-01 00:00:00Z') AS t(id, day, at)
                """);
    long days = LocalDate.of(2024, 1, 1).toEpochDay();
    long micros = TimeUnit.DAYS.toMicros(days);
    for (Query query :
        new Query[] {
          EACH.where("day", EQUAL, "2024-01-01"),
          EACH.where("day", EQUAL, days),
          EACH.where("day", EQUAL, micros),
          EACH.where("day", AT_LEAST, micros - 1).where("day", LESS, micros + 1),
          EACH.where("at", AT_LEAST, "2024-01-01")
        }) {
      assertThat(ids(SparkSkyline.of(input, query))).containsExactly(1L);
    }
    assertRefused(input, EACH.where("day", EQUAL, "soon"), "'soon'");
  }

  @Test
  void distinctSurvivesAColumnThatCannotBeWrittenAsJson() {
    assumeTrue(LocalSpark.IS_SPARK_4);
    String point = "st_geomfromwkb(X'0101000000000000000000F03F0000000000000040')";
    Dataset<Row> input =
        session()
            .range(3)
            .selectExpr(point + " AS shape", "array(" + point + ") AS shapes", "id", "1 AS cost");
    assertThat(ids(SparkSkyline.of(input, new Query().min("cost").distinct()).select("id")))
        .containsExactly(0L);
  }

  @Test
  void badOptionsAreRefusedByName() {
    Dataset<Long> input = session().range(1);
    for (String[] refusal :
        new String[][] {
          {"--min id --best 1", "'best'"},
          {"--min id --let a=id*2", "'--let'"},
          {"--min id --where 'id<1 or id>2'", "'where' takes only"},
          {"--min id --plot x.html", "'--plot'"},
          {"--min 'id", "quote at character 7"},
          {"", "--min"}
        }) {
      assertThatThrownBy(() -> SparkSkyline.of(input, refusal[0]))
          .isInstanceOf(InvalidQueryException.class)
          .hasMessageContaining(refusal[1]);
    }
  }

  private static void assertRefused(Dataset<Row> input, Query query, String words) {
    assertThatThrownBy(() -> SparkSkyline.of(input, query))
        .isInstanceOf(InvalidQueryException.class)
        .hasMessageContaining(words);
  }
}
