package io.skyline.cli;

import static io.skyline.cli.QueryCommandTest.lines;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables of cases, a slash ends a line of the input. */
class RankingCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b/1,3/3,1/4,4/0,9/0,10 | --min a,b --layers all | layer 1 1 2 1 2
          v/1/1/2/3/5 | --min v --layers all | layer 1 1 2 3 4
          score,team/2,x/1,x/0,y | --max score --by team --layers all | layer 1 2 1
          a,b/1,3/3,1/4,4/0,9/0,10 | --min a,b --skyband 3 | dominators 0 0 2 0 1
          a,b/2,2/1,1/3,3 | --min a,b --top 2 | layer 2 1
          a,Layer/2,7/1,7 | --min a --layers 2 | layer_2 2 1
          """)
  void addsAColumn(String input, String options, String column) {
    String printed = Run.query(lines(input), options).cleanOutput();
    assertThat(printed.lines().map(line -> line.substring(line.lastIndexOf(',') + 1)))
        .containsExactly(column.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b/3,3/1,1/2,2 | --min a,b --layers 2 | 1 2
          a,b/1,1/1,1/2,2 | --min a,b --skyband 2 | 0 1
          a,b/0,10/1,9/5,5/9,1/10,0/20,20 | --min a,b --top 3 | 0 2 4
          a,b,c/1,4,7/2,3,7/3,2,7/9,0,7 | --min a,b,c --top 3 | 0 2 3
          a,b/1,1/2,2 | --min a,b --top 5 | 0 1
          a,b/0.9,5.9/0.1,5.2/3.5,1.5/1.05,5.0 | --min a,b --epsilon a=1,b=1 | 1 2
          a,b/0.9,5.9/0.1,5.2/3.5,1.5/1.05,5.0 | --min a,b --epsilon 1-2=1 | 1 2
          """)
  void selects(String input, String options, String ids) {
    assertThat(Run.query(lines(input), options, "--print ids").cleanOutput().lines())
        .containsExactly(ids.split(" "));
    assertThat(Run.query(lines(input), options, "--print ids --progressive").cleanOutput().lines())
        .containsExactlyInAnyOrder(ids.split(" "));
  }

  @Test
  void layersOfDuplicates() {
    String input = "a,b,c,d,e\n" + "1,1,1,1,1\n2,2,2,2,2\n3,3,3,3,3\n".repeat(20_000);
    assertThat(Run.query(input, "--min 1-5 --layers 2 --print count").numbers())
        .containsExactly(40_000L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --layers 2 --top 3 | both layers and top
          --skyband 2 --epsilon a=1 | both epsilon and skyband
          --top 0 | at least 1
          --layers some | whole number
          --epsilon a=0 | above 0
          --epsilon a | COL=E
          --epsilon a=wide | a width
          --epsilon b=1 | only a column of --min or --max
          """)
  void refusesWithTheReason(String options, String reason) {
    assertThat(Run.query("a,b\n1,2\n", "--min a", options).refusal()).contains(reason);
  }
}
