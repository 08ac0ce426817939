package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad cells, spellings of missing, and inputs that once gave a wrong answer without a word. */
class NoSilentMisreadingTest {
  private static final String RUNS =
      "model,price,score,status\na,1,60,ok\nb,2,61,ok\nc,3,OOM,failed\n";
  private static final String CITIES = "city,price\nLisbon,1\nFaro,2\nPorto,3\nBraga,4\n";

  @ParameterizedTest
  @ValueSource(strings = {"--min 1,2", "--min 1 --max 2", "--header --min 2,1"})
  void aNumberAsANameBesideOneAsAPositionIsRefused(String options) {
    assertThat(Run.query("0,1\n0.1,0.7\n0.25,0.5\n0.64,0.2\n", options).refusal())
        .contains("'1' is the name of column 2", "'2' is a position", "--no-header");
  }

  @Test
  void aDecimalCommaAmongColumnsWithPointsGetsANotice() {
    assertThat(
            Run.query(
                    "kit,price,speed\nold,9.5,400\nmid,20.5,\"4,3200\"\n",
                    "--min price --max speed")
                .err())
        .contains("line 3", "'speed'", "'4,3200'", "--decimal");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--where status=ok",
        "--where price<3 --algorithm bnl",
        "--where score>1 --where status!=failed"
      })
  void aBadCellInARemovedRowIsNoError(String options) {
    assertThat(Run.query(RUNS, "--min price --max score --print ids", options).numbers())
        .containsExactly(0L, 1L);
  }

  @Test
  void aBadCellInAKeptRowStillIs() {
    assertThat(Run.query(RUNS + "d,4,lots,ok\n", "--max score --where status=ok").refusal())
        .contains("line 5", "'lots'", "--na");
    assertThat(Run.query(RUNS, "--min price --where score>1").refusal())
        .contains("line 4", "'OOM'");
  }

  @Test
  void aFilterCanChooseOneOfSeveralUnitsInALongFile() {
    String input =
        "fuel,economy\n" + "gas,99 km/kg\npetrol,20 kmpl\n".repeat(50_000) + "petrol,23.4 kmpl\n";
    assertThat(Run.query(input, "--max economy --where fuel=petrol --print ids").numbers())
        .containsExactly(100_000L);
  }

  @Test
  void ownSpellingsOfMissing() {
    assertThat(
            Run.query(
                    "price,score\n1,60\n2,OOM\n3,61\n",
                    "--min price --max score --na oom --print ids")
                .numbers())
        .containsExactly(0L, 2L);
    String sentinels = "t,n\n" + "5.5,1\n-999,1\n-999.0,1\n".repeat(20_000) + "2,1\n";
    Run run = Run.query(sentinels, "--min t --na -999 --print ids");
    assertThat(run.numbers()).containsExactly(60_000L);
    assertThat(run.err()).contains("40000 missing");
    assertThat(
            Run.query(
                    "on,kind\n2024-01-31,x\n0,TBD\n",
                    "--max on --by kind --na 0 --na TBD --format jsonl")
                .output())
        .isEqualTo("{\"on\":\"2024-01-31\",\"kind\":\"x\"}\n{\"on\":null,\"kind\":null}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.sky", "t.parquet"})
  void aNumberIsMissingInATypedFileToo(String name, @TempDir Path folder) throws IOException {
    Path text =
        Files.writeString(folder.resolve("t.csv"), "t,n,on\n-1,1,1900-01-01\n7,1,2024-01-31\n");
    Run.of(name.endsWith(".sky") ? "import" : "query --min n", text, "-o", folder.resolve(name))
        .output();
    assertThat(
            Run.of("query", folder.resolve(name), "--min t,on --na -1 --na 1900-01-01 --print ids")
                .numbers())
        .containsExactly(1L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "city=lisbon | no row has 'lisbon' in column 'city'. Nearest: 'Lisbon'",
        "city!=Proto | excludes no text. Nearest: 'Porto'",
        "city>Q | no row passes the filter with 'Q'"
      })
  void aTextFilterThatFindsNothingSaysSo(String filter, String notice) {
    assertThat(Run.query(CITIES, "--min price --where", filter).err()).contains(notice);
  }

  @Test
  void aValueThatOccursOnlyLateOrInASkippedFolderGetsNoNotice(@TempDir Path root) {
    Run.query(
            "city,price\n" + "Faro,2\n".repeat(200_000) + "Porto,1\n",
            "--min price --where city!=Porto")
        .cleanOutput();
    Folder folder = new Folder(root);
    folder.write("t/city=Faro/p.csv", "x\n1\n");
    folder.write("t/city=Porto/p.csv", "x\n2\n");
    assertThat(folder.query("t", "--min x --where city!=Faro").cleanOutput())
        .isEqualTo("x,city\n2,Porto\n");
    assertThat(folder.query("t", "--min x --where city=porto").err()).contains("Nearest: 'Porto'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7;2.5;1 | v>5",
        "16GB;512MB;256MB | v>=4GB",
        "350M;7B;70B | v<1B",
        "2024-01-01;2024-01-02T12:00:00;2024-01-05 | v<=2024-01-02",
        "800ms;1.5s;timeout | v<1s --where v!=timeout"
      })
  void aRemovedRowStaysOutWhenTheOthersHaveAnotherType(String cells, String filter) {
    String input = "v,p\n%s,5\n%s,1\n%s,oops\n".formatted((Object[]) cells.split(";", -1));
    for (String algorithm : List.of("auto", "bnl")) {
      Run run = Run.query(input, "--min p --print ids --algorithm", algorithm, "--where", filter);
      assertThat(run.numbers()).containsExactly(0L);
      assertThat(run.err()).doesNotContain("missing");
    }
  }

  @Test
  void aFilterCanRemoveTheWordInItsOwnCriterion() {
    assertThat(
            Run.query("t,n\n1.5s,1\ntimeout,1\n900ms,1\n", "--min t --where t!=timeout --print ids")
                .cleanOutput())
        .isEqualTo("2\n");
  }

  @Test
  void aMissingNumberIsMatchedAsTyped() {
    assertThat(
            Run.query("t,n\n2s,1\n-1.0,1\n1000ms,1\n", "--min t --na -1 --na 1 --print ids")
                .numbers())
        .containsExactly(2L);
  }

  @Test
  void aBenchmarksColumnOfUnitsGetsANoticeIfItVaries() {
    String input = "name,real_time,time_unit\na,900,ns\nb,2,ms\n";
    assertThat(Run.query(input, "--min real_time").err())
        .contains("'time_unit' has both 'ns' and 'ms'");
    assertThat(Run.query(input, "--min real_time --by time_unit --print count").cleanOutput())
        .isEqualTo("2\n");
    Run.query(input.replace("ms", "ns"), "--min real_time").cleanOutput();
  }
}
