package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OddPartsTest {
  private Folder folder;

  @BeforeEach
  void makeFolder(@TempDir Path root) {
    folder = new Folder(root);
  }

  @Test
  void aJsonNumberIsNotReadWithAnotherFilesDecimalComma() {
    folder.write("b.csv", "x;y\n1,5;2\n");
    folder.write("c.jsonl", "{\"x\":1.250,\"y\":1}\n");
    assertThat(folder.query("b.csv c.jsonl", "--min x").refusal())
        .contains("c.jsonl", "'1.250' has another decimal mark");
  }

  @Test
  void aPatternBelowAFolderWithBracketsFindsItsFiles() {
    folder.write("br[1]/a.csv", "x\n1\n");
    assertThat(folder.query("br[1]/*.csv", "--min x").output()).isEqualTo("x\n1\n");
  }

  @Test
  void aPatternDoesNotGetPastADeltaLog() {
    folder.write("t/a.csv", "x\n1\n");
    folder.write("t/_delta_log/0.json", "{}");
    assertThat(folder.query("t/*.csv", "--min x").refusal()).contains("Delta Lake");
  }

  @Test
  void aPartWithOnlyAByteOrderMarkIsEmpty() {
    folder.write("a.csv", "x\n1\n");
    folder.write("b.csv", "\uFEFF");
    assertThat(folder.query("a.csv b.csv", "--min x").output()).isEqualTo("x\n1\n");
  }
}
