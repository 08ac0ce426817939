package io.skyline.io.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.io.TableFile;
import io.skyline.io.internal.write.OutputFormat;
import io.skyline.io.internal.write.RowWriter;
import io.skyline.io.internal.write.WriteOptions;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParquetOutputTest {
  @TempDir Path folder;

  @Test
  void textGetsTheTypesThatFitItAndARank() throws Exception {
    Path csv =
        Files.writeString(
            folder.resolve("in.csv"),
            "name,n,x,ok,day,name\nÅs,1,0.5,true,2024-02-29,a\nskipped,2,1,true,2024-01-01,b\nc,,,,,d\n");
    Path output = write(csv, 2, 0);
    assertThat(Duck.types(output))
        .extracting(column -> column.get(1))
        .containsExactly("VARCHAR", "BIGINT", "DOUBLE", "BOOLEAN", "DATE", "VARCHAR", "BIGINT");
    assertThat(Duck.rows(output))
        .containsExactly(
            Arrays.asList("c", null, null, null, null, "d", "3"),
            List.of("Ås", "1", "0.5", "true", "2024-02-29", "a", "1"));
  }

  @Test
  void arraysKeepTheirTypes() throws Exception {
    byte[] header =
        Inputs.npyHeader(
            1, "[('a', '>i2'), ('b', '<f4'), ('c', '<u8'), ('d', '|u1')]", false, "(1,)");
    Path array =
        Inputs.npy(
            folder.resolve("in.npy"),
            header,
            HexFormat.of().parseHex("fffecdcccc3dffffffffffffffffff"));
    Path output = write(array, 0);
    assertThat(Duck.types(output))
        .extracting(column -> column.get(1))
        .startsWith("SMALLINT", "FLOAT", "UBIGINT", "UTINYINT");
    assertThat(Duck.rows(output))
        .containsExactly(List.of("-2", "0.1", "18446744073709551615", "255", "1"));
  }

  @Test
  void emptyResultKeepsTheSchema() throws Exception {
    Path output = write(Duck.write(folder.resolve("in.parquet"), "SELECT 1.5 AS x", ""));
    assertThat(Duck.types(output))
        .containsExactly(List.of("x", "DECIMAL(2,1)"), List.of("layer", "BIGINT"));
    assertThat(Duck.rows(output)).isEmpty();
    assertThat(Inputs.rows(output)).isEmpty();
  }

  @Test
  void manyPagesAndRowGroupsPassThrough() throws Exception {
    String select =
        "SELECT i, md5(i::VARCHAR) AS text, CASE WHEN i % 3 > 0 THEN i % 5 = 0 END AS flag,"
            + " range(i % 3) AS list FROM range(140000) AS t(i)";
    Path input = Duck.write(folder.resolve("in.parquet"), select, "");
    Path output = Inputs.toParquet(input, folder.resolve("out.parquet"));
    String same =
        "SELECT count(*) FROM (FROM %s INTERSECT FROM %s)"
            .formatted(Duck.quoted(input), Duck.quoted(output));
    assertThat(Duck.query(same)).containsExactly(List.of("140000"));
    try (TableFile file = Inputs.open(output)) {
      assertThat(file.rows().cells(139_997)).startsWith("139997").endsWith("false", "[0,1]");
    }
  }

  @Test
  void checksumsCatchAChangedValue() throws Exception {
    Path output = write(Files.writeString(folder.resolve("in.csv"), "name,n\nsomething,1\n"), 0);
    byte[] bytes = Files.readAllBytes(output);
    bytes[HexFormat.of().formatHex(bytes).indexOf("736f6d65") / 2]++;
    Files.write(output, bytes);
    assertThatThrownBy(() -> Inputs.rows(output)).hasMessageContaining("fails its checksum");
  }

  private Path write(Path input, long... rows) throws Exception {
    Path output = folder.resolve("out.parquet");
    try (TableFile file = Inputs.open(input);
        OutputStream out = Files.newOutputStream(output)) {
      RowWriter writer =
          RowWriter.open(file, out, WriteOptions.of(OutputFormat.PARQUET).withRankColumn("layer"));
      for (long row : rows) {
        writer.write(row, row + 1);
        writer.flush();
      }
      writer.finish();
    }
    return output;
  }
}
