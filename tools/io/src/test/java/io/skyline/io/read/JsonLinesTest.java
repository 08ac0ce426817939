package io.skyline.io.read;

import static io.skyline.io.read.Inputs.open;
import static io.skyline.io.read.Inputs.refusal;
import static io.skyline.io.read.Inputs.table;
import static io.skyline.io.read.Inputs.values;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.io.InputFormat;
import io.skyline.io.TableFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonLinesTest {
  @Test
  void keysBecomeColumnsInTheOrderFirstSeen() {
    String text =
        """
        {"loss":0.3,"ms":9}

        {"ms":8,"loss":NaN,"tag":"\\u00e9\\n\\"x"}
        {"loss":null,"ms":9007199254740993,"run":{"ok":true,"seeds":[1, {"a":2}]}}
        """;
    assertThat(table(text))
        .isEqualTo(
            "loss=[0.3, null, null] ms=[9, 8, 9007199254740993] tag=[null, é\n\"x, null]"
                + " run.ok=[null, null, true] run.seeds=[null, null, [1, {\"a\":2}]]");
  }

  @Test
  void commentsAndCodeFencesAreNotRows() {
    assertThat(table("```json\n// run 1\n{\"a\":1}\n# done\n```\n")).isEqualTo("a=[1]");
  }

  @Test
  void aKeyMayFirstAppearOnTheLastLine() {
    assertThat(values("{\"a\":1}\n".repeat(150_000) + "{\"b\":\"2024-01-31\"}"))
        .startsWith("DATE[null, ")
        .endsWith("null, 2024-01-31]");
  }

  @Test
  void rowsComeBackAsTyped() {
    try (TableFile file = open("\ufeff{\"a\": 1.50}\r\n\r\n{\"b\":1e3}\r\n")) {
      assertThat(file.format()).isEqualTo(InputFormat.JSON_LINES);
      assertThat(file.rows().cells(1)).containsExactly(null, "1e3");
      assertThat(new String(file.rows().source(0), UTF_8)).isEqualTo("{\"a\": 1.50}");
      assertThat(file.lineOf(1)).hasValue(3);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"a\":1",
        "{\"a\":1,}",
        "[1]",
        "{\"a\":1}{\"a\":2}",
        "{\"a\":1,\"a\":2}",
        "oops"
      })
  void aBadLineIsNamed(String line) {
    assertThat(refusal(() -> table("{\"a\":1}\n" + line + "\n"))).contains("line 2");
  }
}
