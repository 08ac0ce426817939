package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the rows and columns of several files make one table. */
class ManyFilesTest {
  private Folder folder;

  @BeforeEach
  void writeTheFirstFile(@TempDir Path root) {
    folder = new Folder(root);
    folder.write("a.csv", "x,y\n1,5\n3,3\n");
  }

  @Test
  void columnsMatchByNameInTheFirstFilesOrder() {
    folder.write("b.csv", "y,x\n2,2\n6,6\n");
    assertThat(folder.query("a.csv b.csv", "--min x,y").cleanOutput()).isEqualTo("x,y\n1,5\n2,2\n");
    assertThat(folder.query("b.csv a.csv", "--min x,y").cleanOutput()).isEqualTo("y,x\n2,2\n5,1\n");
  }

  @Test
  void idsRunThroughTheFilesInTheOrderGiven() {
    folder.write("b.csv", "x,y\n2,2\n6,6\n");
    assertThat(folder.query("b.csv a.csv", "--min x,y --print ids").numbers())
        .containsExactly(0L, 2L);
    assertThat(folder.query("b.csv a.csv", "--max x,y --print ids").numbers()).containsExactly(1L);
    assertThat(folder.query("a.csv b.csv", "--max x,y --print ids").numbers()).containsExactly(3L);
  }

  @Test
  void aColumnThatAFileLacksIsMissingThereWithANotice() {
    folder.write("b.csv", "x,note\n0,new\n2,old\n");
    Run run = folder.query("a.csv b.csv", "--min x,y");
    assertThat(run.output()).isEqualTo("x,y,note\n1,5,\n3,3,\n0,,new\n");
    assertThat(run.err())
        .contains("a.csv: there is no column 'note'", "b.csv: there is no column 'y'", "2 in 'y'")
        .hasLineCount(3);
    assertThat(folder.query("a.csv b.csv", "--min x,y --missing skip --print ids").numbers())
        .containsExactly(0L, 1L);
  }

  @Test
  void manyFilesThatLackAColumnShareOneNotice() {
    for (int part = 0; part < 5; part++) {
      folder.write("old/" + part + ".csv", "x\n9\n");
    }
    assertThat(folder.query("a.csv old", "--min x").err())
        .contains("old/0.csv and 4 other files: there is no column 'y'")
        .hasLineCount(1);
  }

  @Test
  void repeatedNamesMatchInTheirOrder() {
    folder.write("b.csv", "n,x,n\nfirst,1,second\n");
    folder.write("c.csv", "n,n,x\nthird,fourth,1\n");
    assertThat(folder.query("b.csv c.csv", "--min x").cleanOutput())
        .isEqualTo("n,x,n\nfirst,1,second\nthird,1,fourth\n");
  }

  @Test
  void emptyAndHeaderOnlyFilesAddNoRows() {
    folder.write("empty.csv", "");
    folder.write("blank.csv", "\n\n");
    folder.write("empty.csv.gz", Folder.gzip(""));
    folder.write("header.csv", "x,y\n");
    folder.write("b.csv", "x,y\n2,2\n");
    String names = "empty.csv header.csv a.csv blank.csv header.csv empty.csv.gz b.csv empty.csv";
    assertThat(folder.query(names, "--min x,y").cleanOutput()).isEqualTo("x,y\n1,5\n2,2\n");
    assertThat(folder.query(names, "--min x,y --print ids").numbers()).containsExactly(0L, 2L);
    assertThat(folder.query("empty.csv header.csv", "--min x").cleanOutput()).isEqualTo("x,y\n");
    assertThat(folder.query("empty.csv blank.csv", "--min x").refusal()).contains("is empty");
  }

  @Test
  void filesWithoutHeadersMatchByPosition() {
    folder.write("b.txt", "1,5\n3,3\n");
    folder.write("c.txt", "2,2\n");
    assertThat(folder.query("b.txt c.txt", "--min 1,2").cleanOutput()).isEqualTo("1,5\n2,2\n");
  }

  @Test
  void aFirstRowWithoutNumbersIsDataBesideAFileWithoutAHeader() {
    folder.write("b.txt", "inn,1\nhut,2\n");
    folder.write("c.txt", "lodge,\ntent,0\n");
    assertThat(folder.query("b.txt c.txt", "--min 2 --print ids").numbers()).containsExactly(3L);
  }

  @Test
  void aFileWithAHeaderAndOneWithoutAreRefused() {
    folder.write("b.csv", "2,2\n");
    assertThat(folder.query("a.csv b.csv", "--min 1").refusal())
        .contains("b.csv: it seems to have no header", "a.csv");
    assertThat(folder.query("b.csv a.csv", "--min 1").refusal())
        .contains("a.csv: it seems to have a header", "b.csv");
  }

  @Test
  void sourceNamesEachRowsFile() {
    folder.write("sub/b.csv", "y,x\n2,2\n");
    assertThat(folder.query("a.csv sub", "--source --min x,y").cleanOutput())
        .isEqualTo("x,y,source\n1,5,a.csv\n2,2,sub/b.csv\n");
    assertThat(folder.query("a.csv", "--source --min x").cleanOutput())
        .isEqualTo("x,y,source\n1,5,a.csv\n");
  }

  @Test
  void bySourceGivesOneFrontPerFile() {
    folder.write("a.csv", "x,y\n1,1\n3,3\n");
    folder.write("b.csv", "x,y\n7,7\n6,6\n");
    assertThat(folder.query("a.csv b.csv", "--source --by source --min x,y --print ids").numbers())
        .containsExactly(0L, 3L);
  }

  @Test
  void sourceCanBeFiltered() {
    Path second = folder.write("b.csv", "x,y\n7,7\n6,6\n");
    assertThat(
            folder
                .query(
                    "a.csv b.csv",
                    "--source --min x,y --print ids --where",
                    List.of("source=" + second))
                .numbers())
        .containsExactly(3L);
  }

  @Test
  void sourceGivesWayToAColumnOfThatName() {
    folder.write("b.csv", "x,source\n1,web\n");
    assertThat(folder.query("b.csv", "--source --min x").output())
        .isEqualTo("x,source,source_2\n1,web,b.csv\n");
  }
}
