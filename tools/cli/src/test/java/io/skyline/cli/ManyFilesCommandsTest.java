package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every output format and every command on a table of several files. */
class ManyFilesCommandsTest {
  private static final String BEST = "name,x,y,k\n\"Inn, the\",1,5.50,7\nHut,2,2,8\n";

  private Folder folder;

  @BeforeEach
  void writeTwoPartitions(@TempDir Path root) {
    folder = new Folder(root);
    folder.write("t/k=7/a.csv", "name,x,y\n\"Inn, the\",1,5.50\nLodge,3,3\n");
    folder.write("t/k=8/b.csv", "y,x,name\n2,2,Hut\n6,6,\n");
  }

  @Test
  void delimitedCellsComeBackAsTyped() {
    assertThat(best("")).isEqualTo(BEST);
    assertThat(best("--format csv")).isEqualTo(BEST);
    assertThat(best("--format tsv"))
        .isEqualTo("name\tx\ty\tk\nInn, the\t1\t5.50\t7\nHut\t2\t2\t8\n");
  }

  @Test
  void jsonLinesHaveTheTypesOfAllFiles() {
    assertThat(best("--format jsonl"))
        .isEqualTo(
            """
            {"name":"Inn, the","x":1,"y":5.5,"k":7}
            {"name":"Hut","x":2,"y":2.0,"k":8}
            """);
  }

  @Test
  void aTableIsAligned() {
    assertThat(best("--format table"))
        .isEqualTo(
            """
            name      x     y  k
            --------  -  ----  -
            Inn, the  1  5.50  7
            Hut       2     2  8
            """);
  }

  @Test
  void parquetHasTheTypesOfAllFiles() throws SQLException {
    Path output = folder.path("best.parquet");
    folder.query("t", "--min y -o", output).cleanOutput();
    assertThat(Duck.readParquet(output)).containsExactly("{'name': Hut, 'x': 2, 'y': 2.0, 'k': 8}");
  }

  @Test
  void progressiveOutputHasTheSameRows() {
    assertThat(best("--progressive").lines())
        .containsExactlyInAnyOrderElementsOf(BEST.lines().toList());
  }

  @Test
  void aPlotShowsTheRowsOfEveryFile() {
    Path page = folder.path("front.html");
    assertThat(folder.query("t", "--min x,y --plot", page).cleanOutput()).isEqualTo(BEST);
    assertThat(page).content().contains("Inn, the", "Hut");
  }

  @Test
  void explainNamesTheFileAndFindsADominatorInAnother() {
    assertThat(folder.run("explain", "t", "--min x,y --row 1").cleanOutput())
        .isEqualTo(
            """
            Row 1 (t/k=7/a.csv, line 3) is not in the skyline: 1 row beats it.

            column  role  row 1  row 2
            ------  ----  -----  ----------
            x       min   3      2 (better)
            y       min   3      2 (better)
            name          Lodge  Hut
            k             7      8
            """);
  }

  @Test
  void infoDescribesTheWholeTable() {
    assertThat(folder.run("info", "t", "--source").cleanOutput())
        .containsPattern("rows +4\n")
        .endsWith(
            """
            #  name    type     missing  indexed
            1  name    text     1        no
            2  x       integer  0        no
            3  y       double   0        no
            4  k       integer  0        no
            5  source  text     0        no
            """);
  }

  @Test
  void infoSaysWhenFormatsDiffer() {
    folder.write("c.jsonl", "{\"x\":1}\n");
    assertThat(folder.run("info", "t c.jsonl").output())
        .containsPattern("format +several\n")
        .containsPattern("rows +5\n");
  }

  @Test
  void importKeepsTheKeysAndTheSource() {
    folder.run("import", "t", "--source -o", folder.path("all.sky")).cleanOutput();
    assertThat(folder.query("all.sky", "--min x,y").cleanOutput())
        .isEqualTo(
            "name,x,y,k,source\n\"Inn, the\",1,5.5,7,t/k=7/a.csv\nHut,2,2.0,8,t/k=8/b.csv\n");
  }

  private String best(String options) {
    return folder.query("t", "--min x,y", options).cleanOutput();
  }
}
