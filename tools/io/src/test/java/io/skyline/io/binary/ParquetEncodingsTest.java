package io.skyline.io.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.io.InputException;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the codec, encoding and page version, the cells are those that DuckDB reads. */
class ParquetEncodingsTest {
  private static final String MIXED =
      """
      SELECT i AS id, (hash(i) >> 1)::BIGINT * (i % 3 - 1) AS wide,
        CASE WHEN hash(i) % 4 > 0 THEN (hash(i, 1) % 4294967296)::BIGINT - 2147483648 END::INT AS narrow,
        i / 4 AS real, (i / 8)::FLOAT AS single, CASE WHEN i % 7 > 0 THEN i % 3 = 0 END AS flag,
        CASE WHEN i % 5 > 0 THEN 'größe ' || hash(i) % 9 END AS kind, repeat('x', i % 9) || i AS name,
        NULL::DOUBLE AS nothing, 7 AS constant, (i / 100)::DECIMAL(30, 2) AS amount
      FROM range(5000) AS t(i)
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"uncompressed", "snappy", "zstd", "gzip", "lz4_raw", "brotli"})
  void readsWhatDuckDbWrites(String codec) throws Exception {
    for (String version : List.of("V1", "V2")) {
      String options =
          ", ROW_GROUP_SIZE 2048, COMPRESSION " + codec + ", PARQUET_VERSION " + version;
      assertSameCells(Duck.write(folder.resolve(version + ".parquet"), MIXED, options));
    }
  }

  @ParameterizedTest
  @CsvSource({"PARQUET_1_0,true", "PARQUET_1_0,false", "PARQUET_2_0,true", "PARQUET_2_0,false"})
  void readsWhatParquetJavaWrites(WriterVersion version, boolean dictionary) throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    Path file =
        ParquetJava.write(
            folder.resolve("rows.parquet"),
            "required int64 id; optional int32 n; optional binary text (STRING);"
                + " optional boolean flag; required double real;",
            options ->
                options
                    .withWriterVersion(version)
                    .withCompressionCodec(CompressionCodecName.SNAPPY)
                    .withDictionaryEncoding(dictionary)
                    .withDictionaryPageSize(4_000)
                    .withByteStreamSplitEncoding(true)
                    .withPageRowCountLimit(300)
                    .withRowGroupRowCountLimit(2_500),
            4_000,
            (row, id) -> fill(row, id, random));
    assertSameCells(file);
  }

  @Test
  void longDictionaryColumnKeepsEveryText() throws Exception {
    String select = "SELECT 'k' || nullif(hash(i) % 1500, 7) AS kind FROM range(70000) AS t(i)";
    assertSameCells(Duck.write(folder.resolve("rows.parquet"), select, ", ROW_GROUP_SIZE 40960"));
  }

  @Test
  void rowsComeInAnyOrder() throws Exception {
    Path path = Duck.write(folder.resolve("rows.parquet"), MIXED, ", ROW_GROUP_SIZE 2048");
    List<List<String>> expected = Duck.rows(path);
    try (TableFile file = Inputs.open(path)) {
      RowReader reader = file.rows();
      new SplittableRandom(1)
          .ints(300, 0, expected.size())
          .forEach(row -> assertThat(reader.cells(row)).isEqualTo(expected.get(row)));
    }
  }

  @Test
  void onlyTheRequestedColumnsAreRead() throws Exception {
    Path path = Duck.write(folder.resolve("rows.parquet"), MIXED, "");
    byte[] bytes = Files.readAllBytes(path);
    Arrays.fill(bytes, 8, 200, (byte) 0xFF);
    try (TableFile file = Inputs.open(Files.write(path, bytes))) {
      assertThat(Inputs.values(file, 3).text(10)).isEqualTo("2.5");
      assertThatThrownBy(() -> Inputs.values(file, 0))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("rows.parquet", "column 'id' is damaged");
    }
  }

  @Test
  void aFileThatIsCutShortSaysSo() throws Exception {
    Path path = Duck.write(folder.resolve("rows.parquet"), MIXED, "");
    Files.write(path, Arrays.copyOf(Files.readAllBytes(path), 1_000));
    assertThatThrownBy(() -> Inputs.rows(path)).hasMessageContaining("cut short");
  }

  private static void fill(Group row, int id, SplittableRandom random) {
    row.append("id", random.nextLong() >> (id / 64)).append("real", id / 4.0);
    if (random.nextInt(5) > 0 && (id < 1_000 || id > 1_700)) {
      row.append("n", random.nextInt()).append("flag", random.nextBoolean());
      row.append("text", "shared prefix " + random.nextInt(id + 1));
    }
  }

  private static void assertSameCells(Path path) throws Exception {
    List<List<String>> expected = Duck.rows(path);
    assertThat(Inputs.rows(path)).isEqualTo(expected);
    try (TableFile file = Inputs.open(path)) {
      var columns = file.loadAll().columns();
      for (int i = 0; i < columns.size(); i++) {
        int position = i;
        if (!columns.get(i).name().equals("amount")) {
          assertThat(Inputs.texts(columns.get(i), expected.size()))
              .isEqualTo(expected.stream().map(row -> row.get(position)).toList());
        }
      }
    }
  }
}
