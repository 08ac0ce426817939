package io.skyline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotOptionsTest {
  private static final String MODELS =
      """
      model,cost,quality,released,tier
      Alder,10,50,2024-01-05,low
      Basalt,20,70,2024-02-05,low
      Cirrus,50,84,2024-03-05,high
      Dovetail,110,100,2024-04-05,high
      Ember,900,1,2024-05-05,low
      """;

  @TempDir Path folder;

  @Test
  void bestIsPrintedAloneAndDrawnOnTheWholeFront() {
    Path picture = folder.resolve("choice.svg");
    String options = "--min cost --max quality --best 1 --label MODEL --log 2 --print ids --plot";
    assertThat(Run.query(MODELS, options, picture).cleanOutput()).isEqualTo("2\n");
    assertThat(picture)
        .content()
        .contains("4 of 5 rows in the skyline.", "cost, log scale", "bold\">Cirrus<", ">Alder<")
        .doesNotContain("Ember");
  }

  @Test
  void computedColumnsCanBeAxesAndNames() {
    Path page = folder.resolve("value.html");
    String options =
        "--let cents=cost*100 --let points=quality+1 --where cost+quality<900 --min cents"
            + " --max quality --log cents --label points --best 1 --plot";
    Run.query(MODELS, options, page).cleanOutput();
    assertThat(page)
        .content()
        .contains("4 of 4 rows in the skyline.", "\"scale\":\"log scale\"", "\"name\":\"85\"")
        .contains("\"tier\",\"cents\",\"points\"]");
  }

  @Test
  void repeatedNamesAreToldApartByPosition() {
    Path picture = folder.resolve("twins.svg");
    Run.query("n,n,v,v\nfirst,second,1,2\n", "--min 4 --label 2 --log 4 --plot", picture).output();
    assertThat(picture).content().contains(">second<", "log scale").doesNotContain("first");
  }

  @Test
  void whatAPictureCannotShowIsANotice() {
    StringBuilder input = new StringBuilder("name,x,y\n");
    for (int row = 0; row < 300; row++) {
      input
          .append("design ")
          .append(row)
          .append(',')
          .append(row)
          .append(',')
          .append(row)
          .append('\n');
    }
    Path picture = folder.resolve("crowd.svg");
    Run run = Run.query(input.toString(), "--min x --max y --label name --log x --plot", picture);
    assertThat(run.exit()).isZero();
    assertThat(run.err())
        .contains("crowd.svg: A log scale cannot show 0 or less: such values of x")
        .containsPattern("crowd.svg: Named: \\d+ of 300 result rows");
  }

  @Test
  void refusalsNameTheCauseAndComeBeforeAnyOutput() {
    assertThat(Run.query(MODELS, "--min cost --label model").refusal()).contains("Add --plot");
    assertThat(Run.query(MODELS, "--min cost --log cost").refusal()).contains("--log", "--plot");
    assertThat(refusal("--min cost --label modle")).contains("--label", "'modle'", "'model'");
    assertThat(refusal("--min cost --label model,tier")).contains("one column");
    assertThat(refusal("--min cost --log quality")).contains("'quality'", "--min or --max");
    assertThat(refusal("--order tier=high,low --log tier")).contains("'tier'", "--min or --max");
    assertThat(refusal("--max released --log released")).contains("--log", "holds dates");
  }

  private String refusal(String options) {
    Run run = Run.query(MODELS, options, "--plot", folder.resolve("refused.svg"));
    assertThat(run.out()).isEmpty();
    assertThat(folder).isEmptyDirectory();
    return run.refusal();
  }
}
