package io.skyline.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Column;
import io.skyline.Comparison;
import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.Table;
import io.skyline.io.ReadOptions;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import io.skyline.spark.testing.LocalSpark;
import io.skyline.spark.testing.Pool;
import io.skyline.spark.testing.SeededTable;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The local reader gives Spark's answers on the folders that Spark writes. */
class WrittenFoldersTest {
  private static final SeededTable OFFERS =
      new SeededTable(
          1,
          600,
          1,
          List.of(
              Pool.of(
                  "city",
                  "string",
                  "Faro",
                  "a b+c",
                  "a/b=c",
                  "50%",
                  "%41",
                  "x:y,\"z\"",
                  "[*?]",
                  "_x"),
              Pool.of("year", "int", -1, 9, 10),
              Pool.upTo("price", 100),
              Pool.of("rating", "double", -0.5, 1e-7, 1.125, 2.0, 3e10),
              Pool.of(
                  "day",
                  "date",
                  LocalDate.EPOCH,
                  LocalDate.of(2024, 2, 29),
                  LocalDate.of(2024, 3, 1))));

  private static final Query BEST = new Query().min("price").max("rating");
  private static final List<Query> QUERIES =
      List.of(
          BEST.max("day", "year"),
          BEST.by("city", "year"),
          BEST.where("year", Comparison.GREATER, 9L),
          BEST.where("city", Comparison.EQUAL, "a/b=c"),
          BEST.where("city", Comparison.NOT_EQUAL, "%41").by("city"));

  private static List<List<Long>> answers;

  @TempDir Path root;

  @BeforeAll
  static void askSpark() {
    answers =
        QUERIES.stream()
            .map(query -> LocalSpark.ids(SparkSkyline.of(OFFERS.frame(2), query)))
            .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "parquet, snappy",
    "parquet, zstd",
    "csv, none",
    "csv, gzip",
    "json, none",
    "json, gzip"
  })
  void aPlainFolder(String format, String compression) {
    assertReadAsWritten(write(format, compression));
  }

  @ParameterizedTest
  @CsvSource({"parquet, snappy", "csv, none", "json, none"})
  void aPartitionedFolder(String format, String compression) {
    Path folder = write(format, compression, "city", "year");
    assertThat(folder.resolve("city=a%2Fb%3Dc/year=__HIVE_DEFAULT_PARTITION__")).isDirectory();
    assertReadAsWritten(folder);
    try (TableFile file = TableFile.open(folder, ReadOptions.defaults())) {
      assertThat(file.columnNames()).endsWith("city", "year");
    }
  }

  @Test
  void aFolderPartitionedByDatesAndDoubles() {
    assertReadAsWritten(write("parquet", "snappy", "day", "rating"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"parquet", "csv"})
  void aFolderWithoutRowsHasItsColumns(String format) {
    Path folder = root.resolve("none");
    OFFERS.frame(1).limit(0).write().format(format).option("header", true).save(folder.toString());
    try (TableFile file = TableFile.open(folder, ReadOptions.defaults())) {
      assertThat(file.columnNames()).containsExactly(OFFERS.schema().fieldNames());
      assertThat(idsOf(file, BEST)).isEmpty();
    }
  }

  private Path write(String format, String compression, String... keys) {
    Path folder = root.resolve("offers");
    // An empty first partition makes Spark write a file without rows.
    Dataset<Row> empty =
        LocalSpark.session()
            .createDataFrame(LocalSpark.context().parallelize(List.<Row>of(), 1), OFFERS.schema());
    empty
        .union(OFFERS.frame(2))
        .write()
        .format(format)
        .option("header", true)
        .option("compression", compression)
        .partitionBy(keys)
        .save(folder.toString());
    return folder;
  }

  private static void assertReadAsWritten(Path folder) {
    try (TableFile file = TableFile.open(folder, ReadOptions.defaults())) {
      assertThat(file.columnNames()).containsExactlyInAnyOrder(OFFERS.schema().fieldNames());
      assertEveryRowHasItsCity(file);
    }
    for (int at = 0; at < QUERIES.size(); at++) {
      Query query = QUERIES.get(at);
      ReadOptions skipping = ReadOptions.builder().partitionFilters(query.filters()).build();
      for (ReadOptions options : List.of(ReadOptions.defaults(), skipping)) {
        try (TableFile file = TableFile.open(folder, options)) {
          assertThat(idsOf(file, query)).as("%s", query).isNotEmpty().isEqualTo(answers.get(at));
        }
      }
    }
  }

  private static void assertEveryRowHasItsCity(TableFile file) {
    Table table = file.loadAll();
    Column ids = table.column("id");
    Column cities = table.column("city");
    List<String> read = new ArrayList<>();
    for (long row = 0; row < table.rowCount(); row++) {
      read.add(ids.cell(row) + " " + (cities.isMissing(row) ? null : cities.text(row)));
    }
    assertThat(read)
        .containsExactlyInAnyOrderElementsOf(
            OFFERS.rows().stream().map(row -> row.get(0) + " " + row.get(1)).toList());
  }

  /** Returns the values of the column {@code id} in the result, sorted. */
  private static List<Long> idsOf(TableFile file, Query query) {
    try (Engine engine = Engine.create()) {
      RowSet result = file.scan(query).run(engine);
      RowReader rows = file.rows(result);
      int id = file.columnNames().indexOf("id");
      return result.ids().mapToObj(row -> Long.valueOf(rows.cells(row).get(id))).sorted().toList();
    }
  }
}
