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
      {"640<br>320", "640<br>320"},
      {"**640** <br/> <b>320</b>", "640<br>320"},
      {"Foo<U> Box<A> Vec<u> <b><i>x</i></b>", "Foo<U> Box<A> Vec<u> x"},
      {"__init__ and **a.__call__**", "__init__ and a.__call__"},
      {"x 1.5<sub>\u00b10.2</sub> H<sub>2</sub>", "x 1.5 \u00b10.2 H<sub>2</sub>"},
      {"x <!-- a | b --> `<!-- c -->`", "x  <!-- c -->"},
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
  void commentsHoldNoRows() {
    String text =
        "|__id__|v|\n|-|-|\n|a|2|\n<!-- | z | 1 | -->\n<!-- slow -->\n|b|3| <!-- new -->\n";
    assertThat(table(text)).isEqualTo("id=[a, b] v=[2, 3]");
    assertThat(notices(text)).isEmpty();
    String block = "|v|\n|-|\n|2|\n<!-- |1|\n|0| -->\n|3|\n";
    assertThat(table(block)).isEqualTo("v=[2]");
    assertThat(notices(block)).contains("line 6", "not read");
    String old = "<!--\n|v|\n|-|\n|1|\n-->\n";
    assertThat(table(old + "|v|\n|-|\n|2|\n")).isEqualTo("v=[2]");
    assertThat(refusal(() -> table(old))).contains("inside a comment");
  }

  @Test
  void aHeaderMustFitItsRule() {
    assertThat(refusal(() -> table("|a|b|c|\n|-|-|\n|1|2|\n"))).contains("line 1", "3 cells");
    assertThat(refusal(() -> table("|a|b|\n|-|-|-|\n|1|2|\n"))).contains("line 1", "has 3");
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
