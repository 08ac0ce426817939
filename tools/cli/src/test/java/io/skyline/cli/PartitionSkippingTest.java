package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A filter on a partition key leaves out files, which a damaged one among them proves. */
class PartitionSkippingTest {
  private static final byte[] CUT_SHORT = Arrays.copyOf(Folder.gzip("x\n0\n"), 12);

  private Folder folder;

  @BeforeEach
  void writeThreeYears(@TempDir Path root) {
    folder = new Folder(root);
    folder.write("t/year=2023/city=Faro/a.csv", "x\n1\n2\n3\n");
    folder.write("t/year=2024/city=Faro/a.csv", "x\n6\n5\n");
    folder.write("t/year=2024/city=Porto/a.csv", "x\n4\n");
    folder.write("t/year=2025/city=Faro/a.csv", "x\n7\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year=2024",
        "year!=2023",
        "year>2023",
        "year>=2024",
        "city=Porto",
        "year=2024 and x<5"
      })
  void aFileThatFailsTheFilterIsNotOpened(String filter) {
    folder.write("t/year=2023/city=Faro/0.csv.gz", CUT_SHORT);
    assertThat(folder.query("t", "--min x").refusal()).contains("0.csv.gz", "damaged");
    assertThat(folder.query("t", "--min x --where", List.of(filter)).cleanOutput())
        .isEqualTo("x,year,city\n4,2024,Porto\n");
  }

  @Test
  void eachFilterSkipsItsOwnFiles() {
    folder.write("t/year=2023/city=Faro/0.csv.gz", CUT_SHORT);
    folder.write("t/year=2024/city=Porto/0.csv.gz", CUT_SHORT);
    folder.write("t/year=__HIVE_DEFAULT_PARTITION__/city=Faro/0.csv.gz", CUT_SHORT);
    String options = "--min x --where year>2023 --where city=Faro --where x>5";
    assertThat(folder.query("t", options).cleanOutput()).isEqualTo("x,year,city\n6,2024,Faro\n");
  }

  @Test
  void countsAndRankingsSkipToo() {
    folder.write("t/year=2023/city=Faro/0.csv.gz", CUT_SHORT);
    assertThat(folder.query("t", "--min x --by city --where year=2024 --print count").numbers())
        .containsExactly(2L);
    assertThat(folder.query("t", "--min x --where year=2024 --layers all").cleanOutput())
        .isEqualTo("x,year,city,layer\n6,2024,Faro,3\n5,2024,Faro,2\n4,2024,Porto,1\n");
  }

  @Test
  void idsCountTheRowsOfSkippedFiles() {
    assertThat(folder.query("t", "--min x --where year=2024 --print ids").numbers())
        .containsExactly(5L);
    assertThat(folder.query("t", "--min x --where year=2025 --print ids").numbers())
        .containsExactly(6L);
    assertThat(folder.run("explain", "t", "--min x --where year=2025 --row 6").output())
        .startsWith("Row 6 (t/year=2025/city=Faro/a.csv, line 2) is in the skyline");
  }

  @Test
  void rowsThatAreOnlyCountedMayHaveBadCellsAndQuotedLineBreaks() {
    folder.write("t/year=2023/city=Faro/b.csv", "x\nlots\n\"two\nlines\"\n");
    assertThat(folder.query("t", "--min x --where year=2024 --print ids").numbers())
        .containsExactly(7L);
  }

  @Test
  void aFilterThatNoFilePassesLeavesTheHeader() {
    assertThat(folder.query("t", "--min x --where year=1999").cleanOutput())
        .isEqualTo("x,year,city\n");
  }

  @Test
  void aValueThatDoesNotFitTheKeyIsRefused() {
    assertThat(folder.query("t", "--min x --where year>soon").refusal())
        .contains("'soon'", "'year'");
  }
}
