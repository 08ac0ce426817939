package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ExplainCommandTest {
  private static final String OFFERS =
      "name,price,rating\nA,80,9\nB,90,8\nC,100,8\nD,80,9\nE,70,\n";

  @Test
  void comparesARowWithThoseThatBeatIt() {
    assertThat(explain("--row 2 --closest 2").output())
        .isEqualTo(
            """
            Row 2 (line 4) is not in the skyline: 3 rows beat it. Shown: the closest 2.

            column  role  row 2  row 1        row 0
            ------  ----  -----  -----------  -----------
            price   min   100    90 (better)  80 (better)
            rating  max   8      8 (equal)    9 (better)
            name          C      B            A
            """);
  }

  @Test
  void givesEveryOtherVerdict() {
    assertThat(explain("--row 0").output()).contains("is in the skyline");
    assertThat(explain("--row 3 --distinct").output()).contains("equals row 0");
    assertThat(explain("--row 0 --where price>85").output()).contains("--where", "min, where");
    assertThat(explain("--row 4 --missing skip").output()).contains("--missing skip", "missing\n");
    assertThat(explain("--row 2 --by name").output()).contains("no row of its group");
  }

  @Test
  void refusesWhatItCannotExplain() {
    assertThat(explain("--row 5").refusal()).contains("no row 5", "0 to 4");
    assertThat(explain("").refusal()).contains("--row");
    assertThat(explain("--row 1 --top 3").refusal()).contains("plain skyline");
    assertThat(explain("--row 1 --missing error").refusal()).contains("line 6", "'rating'");
  }

  private static Run explain(String options) {
    return Run.execute(OFFERS, false, "explain - --min price --max rating", options);
  }
}
