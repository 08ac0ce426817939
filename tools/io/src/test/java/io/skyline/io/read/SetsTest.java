package io.skyline.io.read;

import static io.skyline.io.read.Inputs.open;
import static io.skyline.io.read.Inputs.refusal;
import static io.skyline.io.read.Inputs.table;
import static io.skyline.io.read.Inputs.values;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import io.skyline.io.Tunings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetsTest {
  private static final ReadOptions SETS = ReadOptions.builder().addSets().build();

  @TempDir Path folder;

  @Test
  void setsRiseAtEachRunOfOtherLines() {
    String runs = "# first\n1 3\n2 4\n\n\n5 5\n6 4\n# third run\n0 0\n#\n";
    assertThat(values(runs, SETS)).isEqualTo("LONG[1, 1, 2, 2, 3]");
    assertThat(Printed.asInput(open(runs, SETS))).isEqualTo("1 3 1\n2 4 1\n5 5 2\n6 4 2\n0 0 3\n");
    assertThat(Printed.asInput(open("a,set\n\n1,2\n//x\n3\n", SETS)))
        .isEqualTo("a,set,set_2\n1,2,1\n3,,2\n");
    assertThat(refusal(() -> open("{\"a\":1}\n", SETS))).contains("--sets");
  }

  @Test
  void setsRunOnThroughFiles() throws IOException {
    Files.writeString(folder.resolve("a"), "1 2\n\n3 4\n");
    Files.writeString(folder.resolve("b"), "5 6\n#\n7 8\n");
    assertThat(table(TableFile.open(folder, SETS))).endsWith("set=[1, 2, 3, 4]");
    assertThat(Printed.asInput(TableFile.open(folder, SETS))).endsWith("5 6 3\n7 8 4\n");
  }

  @Test
  void threadsAndSlicesChangeNoSet() {
    SplittableRandom random = new SplittableRandom(13);
    String[] rows = {"1,a\n", "2,\"b\n\n# c\n\"\r\n", "3\n"};
    String[] gaps = {"\n", "# run\n", "//run\r\n\n", "\n".repeat(700)};
    for (int round = 0; round < 20; round++) {
      StringBuilder text = new StringBuilder("v,name\n");
      List<Integer> expected = new ArrayList<>();
      for (int set = 1; set <= 100; set++) {
        for (int row = random.nextInt(30); row >= 0; row--) {
          text.append(rows[random.nextInt(rows.length)]);
          expected.add(set);
        }
        text.append(gaps[random.nextInt(gaps.length)]);
      }
      ReadOptions options =
          Tunings.builder(Tunings.shrunk(random), 1 + round % 4).addSets().build();
      assertThat(values(text.toString(), options)).isEqualTo("LONG" + expected);
    }
  }
}
