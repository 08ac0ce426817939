package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders named {@code key=value} as columns. */
class PartitionsTest {
  private static final String NULL = "__HIVE_DEFAULT_PARTITION__";

  private Folder folder;

  @BeforeEach
  void takeAFolder(@TempDir Path root) {
    folder = new Folder(root);
  }

  @Test
  void aKeyBecomesTheLastColumn() {
    folder.write("t/_SUCCESS", "");
    folder.write("t/.part-0.csv.crc", "x");
    folder.write("t/city=Faro/part-0.csv", "price\n5\n4\n");
    folder.write("t/city=Porto/part-0.csv", "price\n9\n");
    folder.write("t/city=Porto/part-1.csv", "price\n8\n");
    assertThat(folder.query("t", "--min price --by city").cleanOutput())
        .isEqualTo("price,city\n4,Faro\n8,Porto\n");
  }

  @Test
  void nestedKeysComeFromTheTopAndBeforeTheSource() {
    folder.write("t/year=2024/plain/_c0=Faro/a.csv", "x\n1\n");
    assertThat(folder.query("t", "--min x --source").cleanOutput())
        .isEqualTo("x,year,_c0,source\n1,2024,Faro,t/year=2024/plain/_c0=Faro/a.csv\n");
  }

  @Test
  void onlyFoldersBelowWhatWasNamedAreKeys() {
    folder.write("run=7/k=a/n=1.csv", "x\n1\n");
    folder.write("run=7/k=b/n=2.csv", "x\n1\n");
    for (String names : List.of("run=7", "run=7/*/*.csv", "run=7/k=a run=7/k=b")) {
      assertThat(folder.query(names, "--min x").cleanOutput())
          .as(names)
          .isEqualTo("x,k\n1,a\n1,b\n");
    }
    assertThat(folder.query("run=7/k=a", "--min x").cleanOutput()).isEqualTo("x\n1\n");
  }

  @ParameterizedTest
  @CsvSource({
    "a%2Fb%3Dc, a/b=c",
    "10%3a30, 10:30",
    "S%C3%A3o%20Paulo, São Paulo",
    "a+b c, a+b c",
    "%2541, %41",
    "5%, 5%",
    "%zz, %zz",
    "a=b, a=b"
  })
  void escapesAreUndoneInKeysAndValues(String written, String meant) {
    folder.write("t/the%20key=" + written + "/a.csv", "x\n1\n");
    folder.write("t/the%20key=other/a.csv", "x\n0\n");
    assertThat(folder.query("t", "--min x --where", List.of("the key=" + meant)).cleanOutput())
        .isEqualTo("x,the key\n1," + meant + "\n");
  }

  @Test
  void aValueIsQuotedWhereNeeded() {
    folder.write("t/k=a,%22b%22/a.csv", "x\n1\n");
    assertThat(folder.query("t", "--min x").cleanOutput()).isEqualTo("x,k\n1,\"a,\"\"b\"\"\"\n");
  }

  @Test
  void theNullPartitionIsMissing() {
    folder.write("t/k=1/a.csv", "x\n5\n");
    folder.write("t/k=" + NULL + "/a.csv", "x\n2\n1\n");
    assertThat(folder.query("t", "--min x --by k --format jsonl").cleanOutput())
        .isEqualTo("{\"x\":5,\"k\":1}\n{\"x\":1,\"k\":null}\n");
    assertThat(folder.query("t", "--min x --where k!=2").cleanOutput()).isEqualTo("x,k\n5,1\n");
    Run run = folder.query("t", "--max k");
    assertThat(run.output()).isEqualTo("x,k\n5,1\n");
    assertThat(run.err()).contains("2 in 'k'");
  }

  @Test
  void numericKeysCompareAsNumbers() {
    for (String key : List.of("-2", "9", "10", "9.5")) {
      folder.write("t/k=" + key + "/a.csv", "x\n1\n");
    }
    assertThat(folder.query("t", "--max k").cleanOutput()).isEqualTo("x,k\n1,10\n");
    assertThat(folder.query("t", "--min k --where k>9").cleanOutput()).isEqualTo("x,k\n1,9.5\n");
  }

  @Test
  void keysMayBeDatesOrCategories() {
    folder.write("t/day=2024-02-29/size=small/a.csv", "x\n1\n");
    folder.write("t/day=2024-03-01/size=large/a.csv", "x\n2\n");
    assertThat(folder.query("t", "--max day --print ids").numbers()).containsExactly(1L);
    assertThat(folder.query("t", "--order size=small,large --print ids").numbers())
        .containsExactly(0L);
  }

  @Test
  void aFileOutsideThePartitionsLacksTheKey() {
    folder.write("t/k=1/a.csv", "x\n1\n");
    folder.write("t/loose.csv", "x\n1\n");
    Run run = folder.query("t", "--min x");
    assertThat(run.output()).isEqualTo("x,k\n1,1\n1,\n");
    assertThat(run.err()).contains("t/loose.csv: there is no column 'k'");
  }

  @Test
  void aFilesOwnColumnCountsAndNotItsFoldersName() {
    folder.write("t/k=a/a.csv", "k,x\nb,1\n");
    folder.write("t/k=b/a.csv", "k,x\nb,2\na,0\n");
    assertThat(folder.query("t", "--min x --where k=b").cleanOutput()).isEqualTo("k,x\nb,1\n");
  }

  @Test
  void aBadKeyIsBlamedOnThePath() {
    folder.write("t/k=1/a.csv", "x\n1\n");
    folder.write("t/k=many/a.csv", "x\n1\n");
    assertThat(folder.query("t", "--min k").refusal())
        .contains("t/k=many/a.csv, its path", "'many'");
  }

  @Test
  void aColumnThatOnlySkippedFilesHaveCanBeNamed() {
    folder.write("u/k=a/p.csv", "x,only\n5,1\n");
    folder.write("u/k=b/p.csv", "x\n4\n");
    assertThat(folder.query("u", "--min x,only --where k=b").output())
        .isEqualTo("x,only,k\n4,,b\n");
  }

  @Test
  void aKeyHasOneTypeInJsonLines() {
    folder.write("j/k=1.5/t=1/p.jsonl", "{\"x\":1}\n");
    folder.write("j/k=__HIVE_DEFAULT_PARTITION__/t=b/p.jsonl", "{\"x\":1}\n");
    assertThat(folder.query("j", "--min x").output())
        .isEqualTo("{\"x\":1,\"k\":1.5,\"t\":\"1\"}\n{\"x\":1,\"k\":null,\"t\":\"b\"}\n");
  }
}
