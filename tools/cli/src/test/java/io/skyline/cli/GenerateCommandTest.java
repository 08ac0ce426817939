package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          indep | 0.5665615,0.7457817,0.9710027/0.4443592,0.4442647,0.7628943
          corr | 0.7568609,0.6913794,0.8351056/0.7746737,0.7195049,0.7444022
          anti | 0.5760683,0.6255700,0.4764051/0.8023410,0.1931835,0.3312958
          """)
  void aSeedFixesTheRows(String kind, String rows) {
    assertThat(Run.of("generate", kind, "--rows 2 --dims 3").cleanOutput())
        .isEqualTo(QueryCommandTest.lines(rows))
        .isNotEqualTo(Run.of("generate", kind, "--rows 2 --dims 3 --seed 2").output());
  }

  /** The sizes are those of the paper's table for 100,000 rows of 8 dimensions. */
  @ParameterizedTest
  @CsvSource({"indep, 9282, 0.15", "anti, 55969, 0.05", "corr, 135, 0.6"})
  void skylineSizesAreInLineWithThePaper(String kind, double size, double tolerance) {
    String rows = Run.of("generate", kind, "--rows 100000 --dims 8").output();
    double found = Run.query(rows, "--min 1-8 --print count").numbers().get(0).doubleValue();
    assertThat(found).isBetween(size * (1 - tolerance), size * (1 + tolerance));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rows.sky", "rows.tsv", "rows.csv.gz"})
  void everyFormHoldsTheSameValues(String name, @TempDir Path folder) {
    String command = "generate anti --rows 70001 --dims 3";
    assertThat(Run.of(command, "-o", folder.resolve(name)).cleanOutput()).isEmpty();
    String options = "--min 1-3 --format jsonl";
    assertThat(Run.of("query", folder.resolve(name), options).cleanOutput())
        .isEqualTo(Run.query(Run.of(command).output(), options).output());
  }

  @ParameterizedTest
  @ValueSource(strings = {"indep", "corr", "anti"})
  void theWidestRowsComeToAnEnd(String kind) {
    assertThat(Run.of("generate", kind, "--rows 20 --dims 1024").output().lines())
        .hasSize(20)
        .allMatch(line -> line.length() == 1024 * 10 - 1 && line.matches("[0-9.,]+"));
  }

  @Test
  void refusesWhatItCannotWrite() {
    assertThat(Run.of("generate flat --rows 1 --dims 1").refusal()).contains("'flat'", "indep");
    assertThat(Run.of("generate anti --rows -1 --dims 1").refusal()).contains("--rows");
    assertThat(Run.of("generate anti --rows 1 --dims 0").refusal()).contains("--dims");
    assertThat(Run.of("generate anti --rows 1 --dims 1 -o x.xlsx").refusal()).contains(".sky");
  }
}
