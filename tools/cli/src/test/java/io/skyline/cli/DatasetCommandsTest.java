package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatasetCommandsTest {
  private static final String OFFERS =
      """
      name,price,seats,day,open
      "Zürich, Bahnhof",80.5,2,2024-03-01,true
      b,,9007199254740993,2024-02-29,false
      ,60.25,,,
      d,90.5,1,2024-01-01,true
      """;

  @TempDir Path folder;
  private Path csv;
  private Path data;

  @BeforeEach
  void importOffers() throws IOException {
    csv = Files.writeString(folder.resolve("offers.csv"), OFFERS);
    data = folder.resolve("offers.sky");
    assertThat(Run.of("import", csv, "-o", data).cleanOutput()).isEmpty();
  }

  @Test
  void aDatasetAnswersAsItsSourceDoes() {
    String criteria = "--min price --max seats";
    String expected = OFFERS.substring(0, OFFERS.indexOf("d,90.5"));
    assertThat(Run.of("query", data, criteria).output()).isEqualTo(expected);
    assertThat(Run.of("index", data).cleanOutput()).isEmpty();
    assertThat(Run.of("query", data, criteria).output()).isEqualTo(expected);
  }

  @Test
  void aCategoryMatchesANumberThatADatasetPrintsWithIdleZeros() throws IOException {
    Path stars = Files.writeString(folder.resolve("stars.csv"), "stars\n4.5\n5\n");
    assertThat(Run.of("import", stars, "-o", data).cleanOutput()).isEmpty();
    for (Path input : List.of(stars, data)) {
      assertThat(Run.of("query", input, "--order stars=5,4.5 --print ids").numbers())
          .containsExactly(1L);
    }
  }

  @Test
  void importsStandardInputAndSpillsToTheSameFile() {
    Path other = folder.resolve("other.sky");
    Run.execute(OFFERS, false, "import - --memory 0 -o", other).cleanOutput();
    assertThat(other).hasSameBinaryContentAs(data);
  }

  @Test
  void infoListsColumnsAndIndexes() {
    String columns =
        """
        #  name   type     missing  indexed
        1  name   text     1        no
        2  price  double   1        %s
        3  seats  integer  1        no
        4  day    date     1        %<s
        5  open   boolean  1        no
        """;
    assertThat(Run.of("info", csv).cleanOutput())
        .containsPattern("rows +4\n")
        .containsPattern("delimiter +,\n")
        .endsWith(columns.formatted("no"));
    Run.of("index", data, "--columns PRICE").cleanOutput();
    Run.of("index", data, "--columns 4").cleanOutput();
    assertThat(Run.of("info", data).cleanOutput())
        .containsPattern("rows +4\n")
        .endsWith(columns.formatted("yes"));
    assertThat(Run.of("verify", data).cleanOutput())
        .endsWith("OK (rows: 4, columns: 5, indexes: 2)\n");
  }

  @Test
  void infoKeepsControlCharactersOffTheTerminal() {
    assertThat(Run.execute("a\033[2Jb,c\n1,2\n", true, "info -").output())
        .contains("[2Jb")
        .doesNotContain("\033");
  }

  @Test
  void aStaleIndexIsRefusedWithTheFix() throws IOException {
    Run.of("index", data).cleanOutput();
    Files.writeString(csv, OFFERS.replace("90.5", "10.5"));
    String fix = "skyline index " + data;
    assertThat(Run.of("import", csv, "-o", data).err()).contains(fix);
    assertThat(Run.of("query", data, "--min price").refusal()).contains("other data", fix);
    assertThat(Run.of("verify", data).refusal()).contains(fix);
    assertThat(Run.of("info", data).err()).contains(fix);
    Run.of("index", data).cleanOutput();
    assertThat(Run.of("query", data, "--min price --print ids").numbers()).containsExactly(3L);
  }

  @Test
  void refusesWhatCannotBeDone() {
    assertThat(Run.of("index", data, "--columns name").refusal()).contains("'name' holds text");
    assertThat(Run.of("index", data, "--columns cost").refusal()).contains("cost");
    assertThat(Run.of("index", csv).refusal()).contains("not a Skyline dataset", "skyline import");
    assertThat(Run.of("verify", folder.resolve("absent.sky")).refusal()).contains("No such file");
    assertThat(Run.of("import", data, "-o", csv).refusal()).contains("writes a .sky file");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("offers.csv", "offers.sky");
  }
}
