package io.skyline.io.binary;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.io.TableFile;
import io.skyline.io.internal.write.OutputFormat;
import io.skyline.io.internal.write.RowWriter;
import io.skyline.io.internal.write.WriteOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JSON output has each value as its file typed it. */
class ParquetJsonTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'a': [1, NULL], 'b': 0.1::FLOAT}     | {"a":[1,null],"b":0.1}
          MAP {'k': 'nan'::DOUBLE}              | [{"key":"k","value":"NaN"}]
          '[1]'                                 | "[1]"
          TIMESTAMP '2024-02-29 12:00:00'       | "2024-02-29T12:00:00"
          TIMESTAMPTZ '2024-02-29 12:00:00+00'  | "2024-02-29T12:00:00Z"
          0.1::FLOAT                            | 0.1
          1073741824::FLOAT                     | 1.0737418E9
          0.1::FLOAT::DOUBLE                    | 0.10000000149011612
          'nan'::FLOAT                          | null
          '-inf'::DOUBLE                        | "-Infinity"
          1.0000000000000001::DECIMAL(20, 16)   | 1.0000000000000001
          18446744073709551615::UBIGINT         | 18446744073709551615
          true                                  | true
          """)
  void valuesKeepTheirType(String sql, String json) throws Exception {
    String select = "SELECT CASE WHEN i = 0 THEN " + sql + " END AS v FROM range(2) AS t(i)";
    assertThat(Inputs.json(Duck.write(folder.resolve("in.parquet"), select, "")))
        .containsExactly("{\"v\":" + json + "}", "{\"v\":null}");
  }

  @Test
  void partsKeepTheirTypesBesideTheirPartitions() throws Exception {
    Duck.write(part("k=1.5/a.parquet"), "SELECT 0.1::FLOAT AS x, [1] AS list", "");
    Duck.write(part("k=2.5/a.parquet"), "SELECT {'a': 1} AS s, 0.2::FLOAT AS x", "");
    assertThat(Inputs.json(folder))
        .containsExactly(
            "{\"x\":0.1,\"list\":[1],\"s\":null,\"k\":1.5}",
            "{\"x\":0.2,\"list\":null,\"s\":{\"a\":1},\"k\":2.5}");
  }

  @Test
  void partsThatDisagreeGetOneTypeButKeepWhatItWouldLose() throws Exception {
    Duck.write(part("a.parquet"), "SELECT 2 AS x, [1] AS l, TIMESTAMP '2024-02-29 12:00' AS t", "");
    Duck.write(part("b.parquet"), "SELECT 0.1::FLOAT AS x", "");
    assertThat(Inputs.json(folder))
        .containsExactly(
            "{\"x\":2.0,\"l\":[1],\"t\":\"2024-02-29T12:00:00\"}",
            "{\"x\":0.1,\"l\":null,\"t\":null}");
  }

  @Test
  void floatsOfArraysGainNoDigitsAloneOrAmongOtherFiles() throws Exception {
    Path floats =
        Inputs.npy(
            part("a.npy"),
            Inputs.npyHeader(1, "[('x', '>f4')]", false, "(1,)"),
            ByteBuffer.allocate(4).putFloat(0.1f).array());
    assertThat(Inputs.json(floats)).containsExactly("{\"x\":0.1}");
    Files.writeString(part("b.csv"), "x\n0.10000000149011612\n");
    Duck.write(part("c.parquet"), "SELECT 0.3::FLOAT AS x", "");
    assertThat(Inputs.json(folder))
        .containsExactly("{\"x\":0.1}", "{\"x\":0.10000000149011612}", "{\"x\":0.3}");
  }

  @Test
  void rowGroupsWithoutResultRowsAreNotDecoded() throws Exception {
    String select = "SELECT 'row ' || i AS name, i FROM range(5000) AS t(i)";
    Path path = Duck.write(part("in.parquet"), select, ", ROW_GROUP_SIZE 2048");
    byte[] bytes = Files.readAllBytes(path);
    Arrays.fill(bytes, 8, 200, (byte) 0xFF);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (TableFile file = Inputs.open(Files.write(path, bytes));
        Engine engine = Engine.create()) {
      RowSet best = file.scan(new Query().max("i")).run(engine);
      RowWriter writer = RowWriter.open(file, best, out, WriteOptions.of(OutputFormat.JSON_LINES));
      writer.write(best.id(0), 0);
      writer.finish();
    }
    assertThat(out.toString(US_ASCII)).isEqualTo("{\"name\":\"row 4999\",\"i\":4999}\n");
  }

  private Path part(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return folder.resolve(name);
  }
}
