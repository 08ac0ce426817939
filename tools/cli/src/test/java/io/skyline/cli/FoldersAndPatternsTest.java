package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which files a folder or a pattern stands for, and in what order. */
class FoldersAndPatternsTest {
  private Folder folder;

  @BeforeEach
  void takeAFolder(@TempDir Path root) {
    folder = new Folder(root);
  }

  @Test
  void aFolderIsReadInNameOrderAtEveryDepth() {
    write("t/z.csv", "t/m/2.csv", "t/m/10.csv", "t/a.csv", "t/B.csv");
    assertThat(filesOf("t"))
        .containsExactly("t/B.csv", "t/a.csv", "t/m/10.csv", "t/m/2.csv", "t/z.csv");
  }

  @Test
  void namesThatStartWithADotOrAnUnderscoreAreLeftOut() {
    write("t/a.csv", "t/.b.csv", "t/_c.csv", "t/_temporary/d.csv", "t/.git/e.csv", "t/f_.csv");
    for (String name : List.of("t", "t/*", "t/**/*.csv")) {
      assertThat(filesOf(name)).as(name).containsExactly("t/a.csv", "t/f_.csv");
    }
  }

  @Test
  void aHiddenNameIsReadIfItIsAskedFor() {
    write("t/a.csv", "t/_b.csv", "t/_old/c.csv");
    assertThat(filesOf("t/_b.csv t/_old")).containsExactly("t/_b.csv", "t/_old/c.csv");
    assertThat(filesOf("t/_*.csv")).containsExactly("t/_b.csv");
  }

  @Test
  void aDatasetsIndexIsNotAFileOfTheTable() {
    Path csv = folder.write("a.csv", "x\n1\n");
    folder.write("t/_SUCCESS", "");
    Run.of("import", csv, "-o", folder.path("t/a.sky")).cleanOutput();
    Run.of("index", folder.path("t/a.sky")).cleanOutput();
    assertThat(filesOf("t")).containsExactly("t/a.sky");
  }

  @Test
  void aPatternReadsOnlyWhatFitsIt() {
    folder.write("r1.csv", "x\n2\n");
    folder.write("r2.csv", "x\n1\n");
    folder.write("notes.txt", "not a table");
    assertThat(folder.query("r*.csv", "--min x --print ids").cleanOutput()).isEqualTo("1\n");
  }

  @Test
  void patternsHaveSingleCharactersRangesAndChoices() {
    write("r1.csv", "r2.csv", "r3.tsv", "r10.csv");
    assertThat(filesOf("r?.csv")).containsExactly("r1.csv", "r2.csv");
    assertThat(filesOf("r[2-3].*")).containsExactly("r2.csv", "r3.tsv");
    assertThat(filesOf("r{3,10}.*")).containsExactly("r10.csv", "r3.tsv");
  }

  @Test
  void oneStarIsOneLevelAndTwoAreAny() {
    write("t/a.csv", "t/m/b.csv", "t/m/n/c.csv", "t/m/n/d.txt");
    assertThat(filesOf("t/*.csv")).containsExactly("t/a.csv");
    assertThat(filesOf("t/*/*.csv")).containsExactly("t/m/b.csv");
    assertThat(filesOf("t/**/*.csv")).containsExactly("t/a.csv", "t/m/b.csv", "t/m/n/c.csv");
    assertThat(filesOf("t/**"))
        .containsExactly("t/a.csv", "t/m/b.csv", "t/m/n/c.csv", "t/m/n/d.txt");
  }

  @Test
  void aFileWhoseNameLooksLikeAPatternIsThatFile() {
    write("r[1].csv", "r1.csv");
    assertThat(filesOf("r[1].csv")).containsExactly("r[1].csv");
  }

  @Test
  void filesFoldersAndPatternsKeepTheOrderGiven() {
    write("z.csv", "t/a.csv", "b1.csv", "b2.csv");
    assertThat(filesOf("z.csv t b*.csv")).containsExactly("z.csv", "t/a.csv", "b1.csv", "b2.csv");
  }

  @Test
  void aNameThatStandsForNoFileIsRefused() {
    write("a.csv", "t/_SUCCESS");
    assertThat(folder.query("a.csv t", "--min x").refusal()).contains("t: the folder has no files");
    assertThat(folder.query("a.csv r*.csv", "--min x").refusal()).contains("r*.csv", "none fits");
    assertThat(folder.query("a.csv r[.csv", "--min x").refusal()).contains("no valid pattern");
    assertThat(folder.query("a.csv b.csv", "--min x").refusal()).contains("no file 'b.csv'");
  }

  @Test
  void aLinkToAFolderAboveIsRefused() throws IOException {
    write("t/m/a.csv");
    Files.createSymbolicLink(folder.path("t/m/up"), folder.path("t"));
    assertThat(folder.query("t", "--min x").refusal()).contains("t/m/up", "Remove the link");
  }

  @Test
  void aDeltaLakeTableIsRefused() {
    write("t/part-0.csv", "t/_delta_log/0.json");
    assertThat(folder.query("t", "--min x").refusal()).contains("Delta Lake", "deleted rows");
  }

  /** Each file has the same one row, so all are in the result. */
  private void write(String... names) {
    for (String name : names) {
      folder.write(name, "x\n1\n");
    }
  }

  private List<String> filesOf(String names) {
    return folder
        .query(names, "--min x --source")
        .cleanOutput()
        .lines()
        .skip(1)
        .map(line -> line.substring("1,".length()))
        .toList();
  }
}
