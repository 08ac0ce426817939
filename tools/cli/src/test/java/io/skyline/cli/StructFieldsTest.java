package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fields of a Parquet struct can be named, while rows and positions stay those of columns. */
class StructFieldsTest {
  @TempDir static Path folder;
  private static Path file;

  @BeforeAll
  static void write() throws Exception {
    file = folder.resolve("runs.parquet");
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duck.createStatement()) {
      statement.execute(
          """
          COPY (FROM (VALUES ({'a': 1, 'in': {'k': 'x', 'v': 5}}, 1), ({'a': 3, 'in': {'k': 'y', 'v': 6}}, 2),
            ({'a': 2, 'in': NULL}, 3), (NULL, 4)) AS t(s, n)) TO '%s'
          """
              .formatted(file));
    }
  }

  @Test
  void aFieldIsACriterionAGroupOrAFilter() {
    assertThat(Run.of("query", file, "--max S.a --print ids").numbers()).containsExactly(1L);
    assertThat(Run.of("query", file, "--max 2 --by s.in.k --print ids").numbers())
        .containsExactly(0L, 1L, 3L);
    assertThat(Run.of("query", file, "--max n --where s.a<3 --format jsonl").cleanOutput())
        .isEqualTo("{\"s\":{\"a\":2,\"in\":null},\"n\":3}\n");
  }

  @Test
  void outputKeepsTheStruct() throws Exception {
    Path best = folder.resolve("best.parquet");
    Path plot = folder.resolve("best.html");
    Run.of("query", file, "--max s.a,s.in.v -o", best, "--plot", plot).output();
    assertThat(Files.readString(plot)).contains("s.in.v");
    assertThat(Run.of("query", best, "--min s.in.v --format jsonl").cleanOutput())
        .isEqualTo("{\"s\":{\"a\":3,\"in\":{\"k\":\"y\",\"v\":6}},\"n\":2}\n");
  }

  @Test
  void aFieldNamesThePointsOfAPlot() {
    Path plot = folder.resolve("named.svg");
    Run.of("query", file, "--max s.a --log s.a --label s.in.k --plot", plot).output();
    assertThat(plot).content().contains(">y<", "s.a, log scale");
  }

  @Test
  void anExplanationShowsTheField() {
    assertThat(Run.of("explain", file, "--max s.a --row 0").output())
        .containsPattern("s\\.a +max +1 +2 \\(better\\) +3 \\(better\\)")
        .containsPattern("\nn +1 +3 +2");
  }

  @Test
  void refusalsNameTheFields() {
    assertThat(Run.of("query", file, "--max s").refusal()).contains("such as 's.a'");
    assertThat(Run.of("query", file, "--max 3").refusal()).contains("from 1 to 2", "'s.in.v'");
  }
}
