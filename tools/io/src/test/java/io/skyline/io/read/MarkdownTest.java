package io.skyline.io.read;

import static io.skyline.io.read.Inputs.notices;
import static io.skyline.io.read.Inputs.open;
import static io.skyline.io.read.Inputs.refusal;
import static io.skyline.io.read.Inputs.table;
import static io.skyline.io.read.Inputs.values;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.io.InputFormat;
import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
  private static final String TWO_TABLES =
      "# Small\n\n| v |\n|---|\n| 1 |\n\n# Large\n| v |\n|---|\n| 2 |\n| w |\n|---|\n| 3 |\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "| model | cost | score |\n|:---|---:|---:|\n| a | 1 | **5** |\n| b | 2 | 4 |\n",
        "model | cost | score\r\n--- | --- | ---\r\na | 1 | 5\r\nb | 2 | 4",
        """
        # Runs, "all" 5" of them

        Lower is better:
        |**model**|cost|score|
        |-|-|-|
        |[a](http://x/y_(z))|`1`|_5_|
        | | | |
        |<b>b</b>|2|4|
        That is all.
        """,
        """
        ```
          | model | cost | score |
          |---|---|---|
          | a | 1 | 5 |
          |---|---|---|
          | b | 2 | 4 | |
        ```
        """,
      })
  void findsTheTable(String text) {
    TableFile file = open(text);
    assertThat(file.format()).isEqualTo(InputFormat.MARKDOWN);
    assertThat(table(file)).isEqualTo("model=[a, b] cost=[1, 2] score=[5, 4]");
    assertThat(notices(text)).isEmpty();
  }

  static String[][] cells() {
    return new String[][] {
      {"a \\| b", "a | b"},
      {"`a\\|*b*`", "a|*b*"},
      {"***x*** and __y__", "x and y"},
      {"**[x](u)** ![y](v) [z][1]", "x y z"},
      {"snake_case_name 2*3*4 a[0][1]", "snake_case_name 2*3*4 a[0][1]"},
      {"\\*x\\* &lt;y&gt;<br>z", "*x* <y> z"},
      {"~~5~~ 4<sup>2</sup>", "~~5~~ 4<sup>2</sup>"},
    };
  }

  @ParameterizedTest
  @MethodSource
  void cells(String typed, String text) {
    assertThat(table("| v |\n|---|\n| " + typed + " |\n")).isEqualTo("v=[" + text + "]");
  }

  @Test
  void severalTablesAreNeverMerged() {
    assertThat(table(TWO_TABLES)).isEqualTo("v=[1]");
    assertThat(notices(TWO_TABLES)).contains("3 tables", "--sheet", "2 'Large' at line 8");
    assertThat(sheet("2")).isEqualTo("v=[2]");
    assertThat(sheet("3")).isEqualTo("w=[3]");
    assertThat(sheet("small")).isEqualTo("v=[1]");
    assertThat(refusal(() -> sheet("Large"))).contains("3 'Large' at line 11");
    assertThat(refusal(() -> sheet("4"))).contains("1 'Small'");
  }

  @Test
  void oddRowsAreNamed() {
    assertThat(refusal(() -> table("|a|\n|-|\n|1|2|\n"))).contains("line 3", "\\|");
    assertThat(refusal(() -> values("Text\n\n|a|\n|-|\n|1|\n|x|\n"))).contains("line 6");
    assertThat(notices("|a|\n|-|\n|1|\n\n|2|\n")).contains("line 5", "not read");
    assertThat(table("|a|b|\n|-|-|\n|-|-|\n|1|\n|2|3|\n"))
        .isEqualTo("a=[null, 1, 2] b=[null, null, 3]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a|b\n-|-\n1|2\n",
        "a|b\nx|y\n---|---\n",
        "answer,v\n\"So \"\"x\"\":\n| a | b |\n|---|---|\n| 1 | 2 |\",3\n"
      })
  void delimitedTextStaysDelimited(String text) {
    try (TableFile file = open(text)) {
      assertThat(file.format()).isEqualTo(InputFormat.DELIMITED);
    }
  }

  private static String sheet(String name) {
    return table(open(TWO_TABLES, ReadOptions.builder().sheet(name).build()));
  }
}
