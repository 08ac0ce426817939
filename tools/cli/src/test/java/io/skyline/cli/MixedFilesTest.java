package io.skyline.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files of one table that differ in format, encoding or type. */
class MixedFilesTest {
  private Folder folder;

  @BeforeEach
  void writeTheFirstFile(@TempDir Path root) {
    folder = new Folder(root);
    folder.write("a.csv", "x,y\n1,9\n8,8\n");
  }

  @Test
  void everyFormatJoinsOneTable() throws SQLException {
    folder.write("b.csv.gz", Folder.gzip("y,x\n7,2\n8,8\n"));
    folder.write("c.jsonl", "{\"y\":8,\"x\":8}\n{\"x\":3,\"y\":6}\n");
    Duck.writeParquet(folder.path("d.parquet"), "FROM (VALUES (5, 4), (8, 8)) t(y, x)");
    folder.write("e.jsonl.gz", Folder.gzip("{\"x\":5,\"y\":4}\n"));
    Run.execute("x,y\n8,8\n6,3\n", false, "import - -o", folder.path("f.sky")).cleanOutput();
    folder.write("g.tsv", "x\ty\n7\t2\n");

    assertThat(folder.query(".", "--min x,y").output())
        .isEqualTo("x,y\n1,9\n2,7\n3,6\n4,5\n5,4\n6,3\n7,2\n");
    assertThat(folder.query(".", "--min x,y --print ids").numbers())
        .containsExactly(0L, 2L, 5L, 6L, 8L, 10L, 11L);
  }

  @Test
  void integersInOneFileAndDoublesInAnotherAreDoubles() throws SQLException {
    folder.write("b.csv", "x,y\n0.5,9\n");
    Duck.writeParquet(folder.path("whole.parquet"), "SELECT 2 AS x, 3 AS y");
    Duck.writeParquet(folder.path("real.parquet"), "SELECT 2.5::DOUBLE AS x, 2 AS y");
    assertThat(
            folder
                .query("a.csv whole.parquet real.parquet b.csv", "--min x,y --format jsonl")
                .cleanOutput())
        .isEqualTo(
            """
            {"x":2.0,"y":3}
            {"x":2.5,"y":2}
            {"x":0.5,"y":9}
            """);
  }

  @Test
  void integersStayExactAcrossFormats() throws SQLException {
    folder.write("b.csv", "x\n9007199254740993\n");
    Duck.writeParquet(folder.path("c.parquet"), "SELECT 9007199254740992 AS x");
    assertThat(folder.query("b.csv c.parquet", "--max x").cleanOutput())
        .isEqualTo("x\n9007199254740993\n");
  }

  @Test
  void anIntegerThatAnotherFilesDoublesRoundGetsANotice() {
    folder.write("b.csv", "x\n9007199254740993\n");
    folder.write("c.csv", "x\n0.5\n");
    assertThat(folder.query("b.csv c.csv", "--max x").err()).contains("b.csv", "line 2", "rounded");
  }

  @Test
  void datesAndInstantsCompareAsInstants() throws SQLException {
    Duck.writeParquet(folder.path("days.parquet"), "SELECT DATE '2024-01-02' AS t");
    folder.write("times.csv", "t\n2024-01-01T23:00:00Z\n2024-01-02T01:00:00Z\n");
    assertThat(folder.query("days.parquet times.csv", "--min t --layers 2 --print ids").numbers())
        .containsExactly(0L, 1L);
  }

  @Test
  void aGroupIsTheSameInEveryFormat() throws SQLException {
    folder.write("b.csv", "city,x\nFaro,3\nPorto,1\n");
    Duck.writeParquet(
        folder.path("c.parquet"), "FROM (VALUES ('Porto', 2), ('Faro', 2)) t(city, x)");
    assertThat(folder.query("b.csv c.parquet", "--min x --by city").cleanOutput())
        .isEqualTo("city,x\nPorto,1\nFaro,2\n");
  }

  @Test
  void eachFileHasItsOwnEncodingAndLineEnds() {
    folder.write("b.csv", "n,x\nété,1");
    folder.write("c.csv", "\uFEFFn,x\r\n東京,1\r\n".getBytes(UTF_16LE));
    folder.write("d.csv", "n,x\nØ,1\n".getBytes(ISO_8859_1));
    assertThat(folder.query("b.csv c.csv d.csv", "--min x").output())
        .isEqualTo("n,x\nété,1\n東京,1\nØ,1\n");
  }

  @Test
  void anotherDelimiterIsRewrittenAsTheFirstFilesWithANotice() {
    folder.write("b.csv", "n,x\ninn,1\n");
    folder.write("c.csv", "n;x\nhut, the;1\n");
    Run run = folder.query("b.csv c.csv", "--min x");
    assertThat(run.output()).isEqualTo("n,x\ninn,1\n\"hut, the\",1\n");
    assertThat(run.err()).contains("c.csv: the delimiter is not that of b.csv");
  }

  @Test
  void jsonLinesPassThroughWithTheAddedColumns() {
    folder.write("t/year=2024/a.jsonl", "{\"x\": 1.50, \"y\": 2}\n{\"x\": 9, \"y\": 9}\n");
    folder.write("t/year=2025/a.jsonl.gz", Folder.gzip("{\"y\":1,\"x\":2}\n"));
    assertThat(folder.query("t", "--min x,y --source").cleanOutput())
        .isEqualTo(
            """
            {"x": 1.50, "y": 2,"year":2024,"source":"t/year=2024/a.jsonl"}
            {"y":1,"x":2,"year":2025,"source":"t/year=2025/a.jsonl.gz"}
            """);
  }

  @Test
  void aKeyThatOnlyTheLastObjectHasIsAColumn() {
    folder.write("b.jsonl", "{\"x\":1}\n");
    folder.write("c.jsonl", "{\"x\":2}\n".repeat(50_000) + "{\"x\":3,\"y\":0}\n");
    assertThat(folder.query("b.jsonl c.jsonl", "--min x,y --print ids").numbers())
        .containsExactly(0L, 50_001L);
  }
}
