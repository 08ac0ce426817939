package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Dropping dominated rows while reading must not hide what the end of a long input says. */
class LateRowsTest {
  @TempDir Path root;

  @Test
  void aBadCellInADominatedRowIsStillAnError() {
    String input = "x,y\n0,0\n" + "5,5\n".repeat(2_000_000) + "9,lots\n";
    for (Run run : fromFileAndPipe(input, "--min x,y")) {
      assertThat(run.refusal()).contains("line 2000003", "lots");
    }
  }

  @Test
  void theLastLineSettlesTheDateOrder() {
    String input =
        "on,price\n02/03/2024,1\n03/02/2024,1\n"
            + "01/01/2020,9\n".repeat(1_000_000)
            + "25/01/2020,9\n";
    for (Run run : fromFileAndPipe(input, "--max on --min price --print ids")) {
      assertThat(run.numbers()).containsExactly(0L);
    }
  }

  @Test
  void theLastFileSettlesTheDateOrder() {
    Folder folder = new Folder(root);
    folder.write(
        "a.csv", "on,price\n02/03/2024,1\n03/02/2024,1\n" + "01/01/2020,9\n".repeat(50_000));
    folder.write("dmy.csv", "on,price\n25/01/2020,9\n");
    folder.write("mdy.csv", "on,price\n01/25/2020,9\n");
    String options = "--max on --min price --print ids";
    assertThat(folder.query("a.csv dmy.csv", options).numbers()).containsExactly(0L);
    assertThat(folder.query("a.csv mdy.csv", options).numbers()).containsExactly(1L);
  }

  private List<Run> fromFileAndPipe(String input, String options) {
    Path file = new Folder(root).write("in.csv", input);
    return List.of(Run.of("query", file, options), Run.query(input, options));
  }
}
