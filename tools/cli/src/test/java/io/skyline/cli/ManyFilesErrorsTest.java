package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is refused among several files, and whether the message finds the place. */
class ManyFilesErrorsTest {
  private Folder folder;

  @BeforeEach
  void writeAGoodFile(@TempDir Path root) {
    folder = new Folder(root);
    folder.write("a.csv", "x\n1\n");
  }

  @Test
  void aBadCellNamesItsFileAndItsLineThere() {
    folder.write("b.csv", "x\n2\nlots\n");
    folder.write("c.csv.gz", Folder.gzip("x\n2\n3\nlots\n"));
    folder.write("d.jsonl", "{\"x\":2}\n{\"x\":\"lots\"}\n");
    assertThat(folder.query("a.csv b.csv", "--min x").refusal()).contains("b.csv, line 3", "lots");
    assertThat(folder.query("a.csv c.csv.gz", "--min x").refusal())
        .contains("c.csv.gz, line 4", "lots");
    assertThat(folder.query("a.csv d.jsonl", "--min x").refusal())
        .contains("d.jsonl, line 2", "lots");
  }

  @Test
  void aBadCellOfAParquetFileNamesItsRowThere() throws SQLException {
    Duck.writeParquet(folder.path("b.parquet"), "FROM (VALUES (NULL), ('lots')) t(x)");
    assertThat(folder.query("a.csv b.parquet", "--min x").refusal())
        .contains("b.parquet, row 1", "lots");
  }

  @Test
  void aMalformedRowNamesItsFileAndLine() {
    folder.write("b.csv", "x,y\n1,2\n1,2\n1,2,3\n");
    folder.write("c.jsonl", "{\"x\":1}\n{\"x\":\n");
    assertThat(folder.query("a.csv b.csv", "--min x").refusal()).contains("b.csv, line 4");
    assertThat(folder.query("a.csv c.jsonl", "--min x").refusal()).contains("c.jsonl, line 2");
  }

  @Test
  void theEnginesComplaintsNameTheFileAndLine() {
    folder.write("b.csv", "x,y\n1,1\n,1\n");
    folder.write("c.csv", "x\n1\n1\n7\n");
    assertThat(folder.query("a.csv b.csv", "--min x --missing error").refusal())
        .contains("b.csv, line 3", "no value");
    assertThat(folder.query("a.csv c.csv", "--order x=1,2").refusal())
        .contains("c.csv, line 4", "'7'");
  }

  @Test
  void ofManyFaultsTheFirstIsToldOnAnyNumberOfThreads() {
    for (int part = 10; part < 50; part++) {
      folder.write("t/" + part + ".csv", part < 23 ? "x\n1\n" : "x\n1\nlots\n");
    }
    for (int threads : List.of(1, 4)) {
      assertThat(folder.query("t", "--min x --threads", threads).refusal())
          .contains("t/23.csv, line 3");
    }
  }

  @Test
  void anOutputThatIsOneOfTheInputsIsRefused() throws IOException {
    Path part = folder.write("t/k=1/b.csv", "x\n2\n");
    Path link = Files.createSymbolicLink(folder.path("link.csv"), part);
    for (String names : List.of("a.csv t/k=1/b.csv", "a.csv t", "t/**/*.csv")) {
      assertThat(folder.query(names, "--min x -o", part).refusal()).contains("is the input");
      assertThat(folder.query(names, "--min x -o", link).refusal()).contains("is the input");
    }
    assertThat(part).hasContent("x\n2\n");
  }

  @Test
  void anImportOntoOneOfItsInputsIsRefused() {
    Path data = folder.path("b.sky");
    folder.run("import", "a.csv", "-o", data).cleanOutput();
    assertThat(folder.run("import", "a.csv b.sky", "-o", data).refusal()).contains("is the input");
  }

  @Test
  void standardInputIsReadAloneAndHasNoSource() {
    assertThat(Run.query("x\n1\n", folder.path("a.csv"), "--min x").refusal())
        .contains("read alone");
    assertThat(Run.query("x\n1\n", "--min x --source").refusal())
        .contains("--source needs named files");
  }
}
